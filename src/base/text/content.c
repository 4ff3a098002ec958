#include "base/text/content.h"

#include "base/text/utf8.h"

static uint64_t count_range(const uint64_t counts[256], size_t first, size_t last)
{
    uint64_t sum = 0;

    for (size_t byte = first; byte <= last; byte++)
        sum += counts[byte];
    return sum;
}

/* A text has no NUL, and at most 1% of it is control characters that texts seldom use. */
static bool looks_like_text(const uint64_t counts[256])
{
    uint64_t rare_controls = count_range(counts, 0x01, 0x07) + count_range(counts, 0x0E, 0x1F);

    return counts[0] == 0 && rare_controls <= count_range(counts, 0, 255) / 100;
}

/* In UTF-8, the first byte of a character says how many continuation bytes (0x80 to 0xBF) follow.
 * So the counts of the first bytes give the count of the continuation bytes. */
static bool counts_fit_utf8(const uint64_t counts[256])
{
    uint64_t forbidden = count_range(counts, 0xC0, 0xC1) + count_range(counts, 0xF5, 0xFF);
    uint64_t continuations_needed = count_range(counts, 0xC2, 0xDF) +
                                    2 * count_range(counts, 0xE0, 0xEF) +
                                    3 * count_range(counts, 0xF0, 0xF4);

    return forbidden == 0 && continuations_needed == count_range(counts, 0x80, 0xBF);
}

Content guess_content(const uint64_t counts[256], const char *start, size_t start_size)
{
    if (!looks_like_text(counts))
        return CONTENT_BINARY;

    /* The start of a longer file may end inside a character. */
    size_t cut_allowance = start_size < count_range(counts, 0, 255) ? UTF8_MAX - 1 : 0;
    if (counts_fit_utf8(counts) &&
        utf8_valid_length(start, start_size) + cut_allowance >= start_size)
        return CONTENT_UTF8_TEXT;
    return CONTENT_SINGLE_BYTE_TEXT;
}
