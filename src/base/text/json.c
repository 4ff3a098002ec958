#include "base/text/json.h"

#include "base/memory.h"
#include "base/text/numbers.h"
#include "base/text/utf8.h"

#include <string.h>

static void print_character(uint32_t character, FILE *out)
{
    if (character == '"' || character == '\\')
        fprintf(out, "\\%c", (char)character);
    else if (character >= 0x20 && character < 0x7F)
        fputc((int)character, out);
    else if (character < 0x10000)
        fprintf(out, "\\u%04x", character);
    else /* an escape holds 16 bits, so this takes two: a UTF-16 surrogate pair */
        fprintf(out, "\\u%04x\\u%04x", 0xD800 + ((character - 0x10000) >> 10),
                0xDC00 + (character & 0x3FF));
}

void json_print_bytes(const char *bytes, size_t size, FILE *out)
{
    fputc('"', out);
    for (size_t i = 0; i < size;) {
        uint32_t character = 0xFFFD;
        size_t length = utf8_decode(bytes + i, size - i, &character);

        print_character(character, out);
        i += length > 0 ? length : 1;
    }
    fputc('"', out);
}

void json_print_string(const char *text, FILE *out)
{
    json_print_bytes(text, strlen(text), out);
}

void json_print_number(double value, FILE *out)
{
    AUTO_FREE char *number = format_plain_number(value);

    fputs(number, out);
}
