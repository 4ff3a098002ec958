#include "study/text/encoding.h"

#include "study/base/memory.h"

#include <string.h>

#define BYTE_ORDER_MARK 0xFEFF

Encoding guess_encoding(const uint8_t *start, size_t size)
{
    if (size >= 2 && start[0] == 0xFF && start[1] == 0xFE)
        return ENCODING_UTF16_LITTLE;
    if (size >= 2 && start[0] == 0xFE && start[1] == 0xFF)
        return ENCODING_UTF16_BIG;

    /* Without a BOM, a Latin text shows by a zero in every other byte. */
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < size; i++)
        zeros[i % 2] += start[i] == 0;
    if (zeros[0] == 0 && zeros[1] > size / 4)
        return ENCODING_UTF16_LITTLE;
    return zeros[1] == 0 && zeros[0] > size / 4 ? ENCODING_UTF16_BIG : ENCODING_UTF8;
}

uint32_t single_byte_character(uint8_t byte)
{
    /* Not through iconv, whose modules a small system or a sandbox may lack. */
    static const uint16_t from_0x80[32] = {
        u'€', 0x81, u'‚', u'ƒ', u'„', u'…', u'†', u'‡', u'ˆ', u'‰', u'Š',
        u'‹', u'Œ', 0x8D, u'Ž', 0x8F, 0x90, u'‘', u'’', u'“', u'”', u'•',
        u'–', u'—', u'˜', u'™', u'š', u'›', u'œ', 0x9D, u'ž', u'Ÿ',
    };
    return byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : byte;
}

static void emit(Decoder *decoder, uint32_t character)
{
    bool is_mark = !decoder->has_started && character == BYTE_ORDER_MARK;
    if (decoder->has_pending_return && character != '\n')
        decoder->take(decoder->context, '\r');
    decoder->has_started = true;
    decoder->has_pending_return = character == '\r';
    decoder->pending_size = 0;
    if (!is_mark && !decoder->has_pending_return)
        decoder->take(decoder->context, character);
}

static uint32_t utf16_unit(const Decoder *decoder, size_t index)
{
    const uint8_t *pair = (const uint8_t *)decoder->pending + 2 * index;
    bool is_big = decoder->encoding == ENCODING_UTF16_BIG;
    return (uint32_t)pair[!is_big] << 8 | pair[is_big];
}

static bool pending_character(const Decoder *decoder, uint32_t *character)
{
    size_t size = decoder->pending_size;
    if (decoder->encoding == ENCODING_WINDOWS_1252) {
        *character = single_byte_character((uint8_t)decoder->pending[0]);
        return true;
    }
    if (decoder->encoding == ENCODING_UTF8)
        return utf8_decode(decoder->pending, size, character) > 0;

    uint32_t first = utf16_unit(decoder, 0);
    uint32_t second = utf16_unit(decoder, 1);
    *character = size == 2 ? first : 0x10000 + ((first & 0x3FF) << 10 | (second & 0x3FF));
    if (size == 2)
        return (first & 0xF800) != 0xD800;
    return size == 4 && (first & 0xFC00) == 0xD800 && (second & 0xFC00) == 0xDC00;
}

void decoder_feed(Decoder *decoder, const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size && !decoder->has_failed; i++) {
        uint32_t character = 0;
        decoder->pending[decoder->pending_size++] = (char)bytes[i];
        if (pending_character(decoder, &character))
            emit(decoder, character);
        else
            decoder->has_failed = decoder->pending_size == UTF8_MAX;
    }
}

void decoder_finish(Decoder *decoder)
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

static char *decode_as(Encoding encoding, const uint8_t *bytes, size_t size)
{
    StringBuilder builder;
    Decoder decoder = {
        .encoding = encoding, .take = print_character, .context = string_builder_open(&builder)};
    decoder_feed(&decoder, bytes, size);
    decoder_finish(&decoder);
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
