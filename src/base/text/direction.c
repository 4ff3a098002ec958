#include "base/text/direction.h"

#include "base/memory.h"
#include "base/text/utf8.h"

#include <string.h>

#define MARK_SIZE 3 /* in bytes of UTF-8 */

/* These are the blocks that Unicode keeps for such scripts, and the right-to-left mark. */
static bool is_right_to_left(uint32_t character)
{
    static const uint32_t ranges[][2] = {
        {0x0590, 0x08FF}, {0x200F, 0x200F},   {0xFB1D, 0xFDFF},
        {0xFE70, 0xFEFE}, {0x10800, 0x10FFF}, {0x1E800, 0x1EFFF},
    };

    for (size_t i = 0; i < LENGTH_OF(ranges); i++)
        if (character >= ranges[i][0] && character <= ranges[i][1])
            return true;
    return false;
}

static bool has_right_to_left(const char *text)
{
    uint32_t character = 0;

    for (; *text; text++)
        if (utf8_decode(text, strnlen(text, UTF8_MAX), &character) > 1 &&
            is_right_to_left(character))
            return true;
    return false;
}

char *isolate(const char *text)
{
    return has_right_to_left(text) ? format(ISOLATE_START "%s" ISOLATE_END, text)
                                   : copy_string(text);
}

char *isolate_cell(const char *text)
{
    return strstr(text, ISOLATE_START) ? copy_string(text) : isolate(text);
}

char *start_left_to_right(const char *text)
{
    if (!strstr(text, ISOLATE_START))
        return copy_string(text);

    StringBuilder builder;
    FILE *out = string_builder_open(&builder);
    for (const char *next = text; *next; next++)
        fprintf(out, "%s%c", next == text || next[-1] == '\n' ? LEFT_TO_RIGHT_MARK : "", *next);
    return string_builder_close(&builder);
}

static bool is_mark(const char *bytes)
{
    uint32_t character = 0;

    utf8_decode(bytes, MARK_SIZE, &character);
    return character == 0x200E || character == 0x200F ||
           (character >= 0x202A && character <= 0x202E) ||
           (character >= 0x2066 && character <= 0x2069);
}

void trim_direction_marks(const char **text, size_t *size)
{
    for (; *size > MARK_SIZE && is_mark(*text); *size -= MARK_SIZE)
        *text += MARK_SIZE;
    while (*size > MARK_SIZE && is_mark(*text + *size - MARK_SIZE))
        *size -= MARK_SIZE;
}
