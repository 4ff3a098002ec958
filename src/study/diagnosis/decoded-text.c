#include "study/diagnosis/decoded-text.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/streams.h"
#include "base/text/direction.h"
#include "base/text/label.h"
#include "base/text/numbers.h"
#include "base/text/utf8.h"

#include <errno.h>
#include <string.h>

/* A file decodes to more than this many times its size only by repeating one symbol, for no bit. */
#define MAX_GROWTH 32

typedef struct {
    DecodedText *result;
    Bytes original;
    uint64_t size;
    uint64_t limit;
} Comparer;

static size_t count_same(const uint8_t *a, const uint8_t *b, size_t size)
{
    size_t same = 0;

    if (size == 0 || memcmp(a, b, size) == 0)
        return size;
    while (a[same] == b[same])
        same++;
    return same;
}

static int compare(void *context, const void *data, size_t size, size_t *written)
{
    Comparer *comparer = context;
    DecodedText *text = comparer->result;
    size_t left = comparer->original.size - text->same_size;
    size_t used = 0;

    if (text->next_size == 0 && left > 0) {
        used =
            count_same(data, comparer->original.data + text->same_size, size < left ? size : left);
        text->same_size += used;
    }
    while (used < size && text->next_size < CONTEXT_SIZE)
        text->next[text->next_size++] = ((const uint8_t *)data)[used++];
    comparer->size += size;
    *written = size;
    return comparer->size > comparer->limit ? EFBIG : 0;
}

DecodedText decode_and_compare(Bytes file, const Course *course, const Original *original)
{
    DecodedText text = {0};
    Comparer comparer = {&text, original->bytes, 0,
                         original->bytes.size + CONTEXT_SIZE + MAX_GROWTH * (uint64_t)file.size};
    huf_source source = memory_source(&file);

    text.decoding = decode_stream(&source, NULL, &(huf_sink){compare, &comparer}, course,
                                  original->options, NULL);
    text.is_original =
        text.decoding.status >= 0 && text.same_size == original->bytes.size && text.next_size == 0;
    text.is_sound = text.decoding.status == HUF_OK || comparer.size > comparer.limit;
    return text;
}

/* Whatever does not print is given by its label, as in ‹LF›. */
static char *quote_bytes(const uint8_t *bytes, size_t size, Content content)
{
    char *text = copy_string("");

    for (size_t i = 0; i < size;) {
        uint32_t character = 0;
        size_t length =
            content == CONTENT_UTF8_TEXT || (content != CONTENT_BINARY && bytes[i] < 128)
                ? utf8_decode((const char *)bytes + i, size - i, &character)
                : 0;
        bool prints = length > 0 && character_width(character) > 0;
        AUTO_FREE char *label = byte_label(bytes[i], content);

        append_part(&text, content == CONTENT_BINARY && i > 0 ? " " : "",
                    prints ? format("%.*s", (int)length, (const char *)bytes + i)
                    : content == CONTENT_BINARY || utf8_count(label) == 1 ? copy_string(label)
                                                                          : format("‹%s›", label));
        i += prints ? length : 1;
    }

    AUTO_FREE char *whole = text;
    return quote_name(whole);
}

/* Says whether a byte is inside a character of UTF-8, where a quotation must not start or end. */
static bool continues_character(uint8_t byte, Content content)
{
    return content == CONTENT_UTF8_TEXT && (byte & 0xC0) == 0x80;
}

/* Quotes the bytes that both have before the difference, and then these. */
static char *quote_around(const Original *original, size_t same_size, Bytes next)
{
    size_t context = original->content == CONTENT_BINARY ? 4 : CONTEXT_SIZE - UTF8_MAX;
    size_t start = same_size > context ? same_size - context : 0;
    size_t after = next.size < context ? next.size : context;
    uint8_t bytes[2 * CONTEXT_SIZE];
    size_t size = 0;

    while (start < same_size && continues_character(original->bytes.data[start], original->content))
        start++;
    while (after < next.size && after < CONTEXT_SIZE &&
           continues_character(next.data[after], original->content))
        after++;
    for (size_t i = start; i < same_size; i++)
        bytes[size++] = original->bytes.data[i];
    for (size_t i = 0; i < after; i++)
        bytes[size++] = next.data[i];
    return quote_bytes(bytes, size, original->content);
}

char *describe_other_text(const DecodedText *text, const Original *original)
{
    size_t same = text->same_size;
    size_t left = original->bytes.size - same;
    AUTO_FREE char *place = format_count(same);
    AUTO_FREE char *found =
        quote_around(original, same, (Bytes){(uint8_t *)text->next, text->next_size});
    AUTO_FREE char *wanted =
        quote_around(original, same, (Bytes){left > 0 ? original->bytes.data + same : NULL, left});

    if (text->next_size == 0)
        /* Translators: a position in a text, then two quotations from around it. */
        return format(_("That text ends at byte %s, with %s, where the original goes on: %s."),
                      place, found, wanted);
    if (left == 0)
        /* Translators: a position in a text, then two quotations from around it. */
        return format(_("That text goes on at byte %s, with %s, where the original ends: %s."),
                      place, found, wanted);
    /* Translators: a position in a text, then two quotations from around it. */
    return format(_("That text first differs at byte %s: it has %s, where the original has %s."),
                  place, found, wanted);
}
