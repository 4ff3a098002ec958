/* UTF-8, and texts in each encoding that Ramure reads. */
#include "analyses.h"
#include "characters.h"

#include "base/text/encoding.h"

#include <string.h>

#define MAX_CHARACTERS 40

TEST(the_first_and_last_character_of_each_length_are_encoded)
{
    static const struct {
        uint32_t character;
        const char *bytes;
    } cases[] = {
        {0x7F, "\x7F"},
        {0x80, "\xC2\x80"},
        {0x7FF, "\xDF\xBF"},
        {0x800, "\xE0\xA0\x80"},
        {0xD7FF, "\xED\x9F\xBF"},
        {0xE000, "\xEE\x80\x80"},
        {0xFFFF, "\xEF\xBF\xBF"},
        {0x10000, "\xF0\x90\x80\x80"},
        {0x10FFFF, "\xF4\x8F\xBF\xBF"},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        char bytes[UTF8_MAX + 1];
        CHECK_INT(utf8_encode(cases[i].character, bytes), strlen(cases[i].bytes));
        CHECK_TEXT(bytes, cases[i].bytes);
    }
}

TEST(every_character_but_the_surrogates_comes_back)
{
    for (uint32_t character = 0; character <= 0x110000; character++) {
        char bytes[UTF8_MAX + 1];
        uint32_t decoded = UINT32_MAX;
        size_t length = utf8_encode(character, bytes);
        bool is_valid = character < 0xD800 || (character > 0xDFFF && character < 0x110000);

        CHECK_INT(utf8_decode(bytes, length - 1, &decoded), 0);
        CHECK_INT(utf8_decode(bytes, length, &decoded), is_valid ? length : 0);
        CHECK(!is_valid || decoded == character);
    }
}

TEST(malformed_bytes_end_the_valid_part)
{
    static const char *const malformed[] = {
        "\x80",         "\xC0\x80",         "\xC1\xBF",         "\xC3z",
        "\xC3\xC3",     "\xE0\x9F\xBF",     "\xE2\x82z",        "\xED\xA0\x80",
        "\xFF\x80\x80", "\xF0\x8F\xBF\xBF", "\xF4\x90\x80\x80", "\xF8\x88\x80\x80\x80",
    };
    for (size_t i = 0; i < LENGTH_OF(malformed); i++) {
        AUTO_FREE char *text = format("aé%sz", malformed[i]);
        check_note("case %zu", i);
        CHECK_INT(utf8_valid_length(text, strlen(text)), 3);
    }
}

TEST(a_text_is_counted_and_shortened_by_characters)
{
    uint64_t seed = 1;

    for (size_t round = 0; round < 300; round++) {
        uint32_t characters[MAX_CHARACTERS];
        size_t count = 2 + random_below(&seed, MAX_CHARACTERS - 1);
        size_t kept = 1 + random_below(&seed, count - 1);
        random_characters(characters, count, ENCODING_UTF8, &seed);
        AUTO_BYTES whole = encode_characters(characters, count, ENCODING_UTF8);
        characters[kept - 1] = U'…';
        AUTO_BYTES shortened = encode_characters(characters, kept, ENCODING_UTF8);
        const char *text = (const char *)whole.data;

        CHECK_INT(utf8_count(text), count);
        CHECK_TAKEN(utf8_shorten(text, count), text);
        CHECK_TAKEN(utf8_shorten(text, kept), (const char *)shortened.data);
    }
}

#define DECODE(literal) decode_text(literal, sizeof(literal) - 1)

TEST(the_encoding_of_a_text_is_recognised)
{
    CHECK_TAKEN(DECODE(""), "");
    CHECK_TAKEN(DECODE("\xEF\xBB\xBFé\r\n\r\r\n\r"), "é\n\r\n\r");
    CHECK_TAKEN(DECODE("a\xEF\xBB\xBF"), "a\uFEFF");
    CHECK_TAKEN(DECODE("\xFF\xFE\xAC\x20\x34\xD8\x1E\xDD"), "€𝄞");
    CHECK_TAKEN(DECODE("\xFE\xFF\x20\xAC\xD8\x34\xDD\x1E"), "€𝄞");
    CHECK_TAKEN(DECODE("h\0\xE9\0"), "hé");
    CHECK_TAKEN(DECODE("\0h\0\xE9"), "hé");
    CHECK(!DECODE("a\0\0b"));
    CHECK(!DECODE("one\0NUL."));
    CHECK(!DECODE("one \0NUL"));
}

TEST(what_is_not_unicode_is_read_as_windows_1252)
{
    CHECK_TAKEN(DECODE("caf\xE9"), "café");
    CHECK_TAKEN(DECODE("\xC3\xA9\xE9 or more"), "Ã©é or more");
    CHECK_TAKEN(DECODE("\xFF\xFE\x34\xD8zz"), "ÿþ4Øzz");
    CHECK_TAKEN(DECODE("\x80\x82\x83\x84\x85\x86\x87\x88\x89\x8A\x8B\x8C\x8E\x91\x92\x93\x94\x95"
                       "\x96\x97\x98\x99\x9A\x9B\x9C\x9E\x9F\xA0\x81"),
                "€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ\u00A0\xC2\x81");
}

typedef struct {
    uint32_t characters[MAX_CHARACTERS];
    size_t count;
} Received;

static void receive(void *context, uint32_t character)
{
    Received *received = context;

    CHECK(received->count < MAX_CHARACTERS);
    received->characters[received->count++] = character;
}

TEST(a_text_comes_back_from_each_encoding_in_pieces_of_any_size)
{
    uint64_t seed = 2;

    for (size_t round = 0; round < 1000; round++) {
        Encoding encoding = (Encoding)(round % 4);
        uint32_t characters[MAX_CHARACTERS];
        size_t count = random_below(&seed, MAX_CHARACTERS + 1);
        random_characters(characters, count, encoding, &seed);
        AUTO_BYTES file = save_characters(characters, count, encoding, &seed);
        Received received = {0};
        TextDecoder decoder = {.encoding = encoding, .take = receive, .context = &received};

        check_note("round %zu", round);
        for (size_t done = 0, piece = 0; done < file.size; done += piece) {
            piece = random_piece(file.size - done, &seed);
            text_decoder_feed(&decoder, file.data + done, piece);
        }
        text_decoder_finish(&decoder);
        CHECK(!decoder.has_failed);
        CHECK_INT(received.count, count);
        CHECK(memcmp(received.characters, characters, count * sizeof *characters) == 0);
    }
}
