#include "base/text/encoding.h"

#include "base/memory.h"

#include <string.h>

#define BYTE_ORDER_MARK 0xFEFF

Encoding guess_encoding(const uint8_t *start, size_t size)
{
    if (size >= 2 && start[0] == 0xFF && start[1] == 0xFE)
        return ENCODING_UTF16_LITTLE;
    if (size >= 2 && start[0] == 0xFE && start[1] == 0xFF)
        return ENCODING_UTF16_BIG;

    /* Without a BOM, UTF-16 in the Latin alphabet can be told by the zero in every other byte. */
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < size; i++)
        zeros[i % 2] += start[i] == 0;
    if (zeros[0] == 0 && zeros[1] > size / 4)
        return ENCODING_UTF16_LITTLE;
    return zeros[1] == 0 && zeros[0] > size / 4 ? ENCODING_UTF16_BIG : ENCODING_UTF8;
}

uint32_t single_byte_character(uint8_t byte)
{
    /* Only these bytes differ from Latin-1. A table is safer than iconv, whose modules a small
     * system or a sandbox may lack. */
    static const uint16_t from_0x80[32] = {
        u'€', 0x81, u'‚', u'ƒ', u'„', u'…', u'†', u'‡', u'ˆ', u'‰', u'Š',
        u'‹', u'Œ', 0x8D, u'Ž', 0x8F, 0x90, u'‘', u'’', u'“', u'”', u'•',
        u'–', u'—', u'˜', u'™', u'š', u'›', u'œ', 0x9D, u'ž', u'Ÿ',
    };

    return byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : byte;
}

/* Passes a character on, unless it is the BOM. A CR waits until the next character shows whether it
 * starts a CR LF. */
static void deliver_character(TextDecoder *decoder, uint32_t character)
{
    bool is_byte_order_mark = !decoder->has_started && character == BYTE_ORDER_MARK;

    if (decoder->has_pending_return && character != '\n')
        decoder->take(decoder->context, '\r');
    decoder->has_started = true;
    decoder->has_pending_return = character == '\r';
    decoder->pending_size = 0;
    if (!is_byte_order_mark && !decoder->has_pending_return)
        decoder->take(decoder->context, character);
}

static uint32_t utf16_unit(const TextDecoder *decoder, size_t index)
{
    const uint8_t *pair = (const uint8_t *)decoder->pending + 2 * index;
    bool is_big_endian = decoder->encoding == ENCODING_UTF16_BIG;

    return (uint32_t)pair[!is_big_endian] << 8 | pair[is_big_endian];
}

/* Says whether the pending bytes make a whole character, and if so sets *character. */
static bool decode_pending(const TextDecoder *decoder, uint32_t *character)
{
    size_t size = decoder->pending_size;

    if (decoder->encoding == ENCODING_WINDOWS_1252) {
        *character = single_byte_character((uint8_t)decoder->pending[0]);
        return true;
    }
    if (decoder->encoding == ENCODING_UTF8)
        return utf8_decode(decoder->pending, size, character) > 0;

    /* UTF-16 writes a character above U+FFFF as a surrogate pair: a 16-bit unit from 0xD800, then
     * one from 0xDC00, each with 10 bits of the character. */
    uint32_t first = utf16_unit(decoder, 0);
    uint32_t second = utf16_unit(decoder, 1);
    *character = size == 2 ? first : 0x10000 + ((first & 0x3FF) << 10 | (second & 0x3FF));
    if (size == 2)
        return (first & 0xF800) != 0xD800;
    return size == 4 && (first & 0xFC00) == 0xD800 && (second & 0xFC00) == 0xDC00;
}

void text_decoder_feed(TextDecoder *decoder, const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size && !decoder->has_failed; i++) {
        uint32_t character = 0;

        decoder->pending[decoder->pending_size++] = (char)bytes[i];
        if (decode_pending(decoder, &character))
            deliver_character(decoder, character);
        else
            decoder->has_failed = decoder->pending_size == UTF8_MAX;
    }
}

void text_decoder_finish(TextDecoder *decoder)
{
    decoder->has_failed |= decoder->pending_size > 0;
    if (decoder->has_pending_return)
        decoder->take(decoder->context, '\r');
}

static void print_character(void *out, uint32_t character)
{
    char bytes[UTF8_MAX + 1];

    fwrite(bytes, 1, utf8_encode(character, bytes), out);
}

/* Returns NULL if the bytes are not of this encoding, or if they hold a NUL character. */
static char *decode_as(Encoding encoding, const uint8_t *bytes, size_t size)
{
    StringBuilder builder;
    TextDecoder decoder = {
        .encoding = encoding, .take = print_character, .context = string_builder_open(&builder)};

    text_decoder_feed(&decoder, bytes, size);
    text_decoder_finish(&decoder);

    char *text = string_builder_close(&builder);
    if (!decoder.has_failed && strlen(text) == builder.size)
        return text;
    free(text);
    return NULL;
}

char *decode_text(const void *bytes, size_t size)
{
    char *text = decode_as(guess_encoding(bytes, size), bytes, size);

    return text ? text : decode_as(ENCODING_WINDOWS_1252, bytes, size);
}
