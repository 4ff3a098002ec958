#include "characters.h"

#include "samples.h"

#include "base/memory.h"

void random_characters(uint32_t *characters, size_t count, Encoding encoding, uint64_t *seed)
{
    static const uint32_t latin[] = {'a', 'b', ' ', '\n', U'é', U'€'};
    static const uint32_t unicode[] = {'a', 'b', '\n', U'é', U'Ā', U'€', U'𝄞', 0x10FFFD};

    for (size_t i = 0; i < count; i++)
        characters[i] = encoding == ENCODING_WINDOWS_1252 ? RANDOM_CHOICE(seed, latin)
                                                          : RANDOM_CHOICE(seed, unicode);
}

static void add_byte(Bytes *bytes, uint32_t byte)
{
    bytes->data[bytes->size++] = (uint8_t)byte;
}

static void add_utf8(Bytes *bytes, uint32_t character)
{
    static const uint32_t leads[] = {0x00, 0xC0, 0xE0, 0xF0};
    int following = (character > 0x7F) + (character > 0x7FF) + (character > 0xFFFF);

    add_byte(bytes, leads[following] + (character >> 6 * following));
    while (following-- > 0)
        add_byte(bytes, 0x80 + (character >> 6 * following) % 64);
}

static void add_utf16(Bytes *bytes, uint32_t character, bool is_big)
{
    if (character > 0xFFFF) {
        add_utf16(bytes, 0xD800 + (character - 0x10000) / 1024, is_big);
        add_utf16(bytes, 0xDC00 + (character - 0x10000) % 1024, is_big);
    } else {
        add_byte(bytes, is_big ? character / 256 : character % 256);
        add_byte(bytes, is_big ? character % 256 : character / 256);
    }
}

Bytes encode_characters(const uint32_t *characters, size_t count, Encoding encoding)
{
    Bytes bytes = {allocate(4 * count + 1, 1), 0};

    for (size_t i = 0; i < count; i++) {
        if (encoding == ENCODING_WINDOWS_1252)
            add_byte(&bytes, characters[i] == U'€' ? 0x80 : characters[i]);
        else if (encoding == ENCODING_UTF8)
            add_utf8(&bytes, characters[i]);
        else
            add_utf16(&bytes, characters[i], encoding == ENCODING_UTF16_BIG);
    }
    return bytes;
}

Bytes save_characters(const uint32_t *characters, size_t count, Encoding encoding, uint64_t *seed)
{
    AUTO_FREE uint32_t *saved = allocate(2 * count + 1, sizeof *saved);
    size_t size = 0;

    if (encoding != ENCODING_WINDOWS_1252)
        saved[size++] = 0xFEFF;
    for (size_t i = 0; i < count; i++) {
        if (characters[i] == '\n' && random_below(seed, 2) == 0)
            saved[size++] = '\r';
        saved[size++] = characters[i];
    }
    return encode_characters(saved, size, encoding);
}

size_t random_piece(size_t left, uint64_t *seed)
{
    return 1 + random_below(seed, left < 9 ? left : 9);
}
