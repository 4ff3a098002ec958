#include "base/text/utf8.h"

#include "base/memory.h"

#include <langinfo.h>
#include <locale.h>
#include <pthread.h>
#include <string.h>
#include <wchar.h>

static size_t encoded_length(uint32_t character)
{
    if (character < 0x80)
        return 1;
    if (character < 0x800)
        return 2;
    return character < 0x10000 ? 3 : 4;
}

size_t utf8_decode(const char *bytes, size_t size, uint32_t *character)
{
    if (size == 0)
        return 0;

    uint8_t lead = (uint8_t)bytes[0];
    if (lead < 0x80) {
        *character = lead;
        return 1;
    }

    /* The lead byte starts with as many 1 bits as the character has bytes. */
    size_t length = 0;
    while (lead & 0x80U >> length)
        length++;
    if (length < 2 || length > UTF8_MAX || length > size)
        return 0;

    uint32_t value = lead & 0x7FU >> length;
    for (size_t i = 1; i < length; i++) {
        if (((uint8_t)bytes[i] & 0xC0) != 0x80)
            return 0;
        value = value << 6 | ((uint8_t)bytes[i] & 0x3FU);
    }

    /* UTF-8 forbids a longer form than is needed, and the values of UTF-16's surrogate pairs. */
    bool is_surrogate = value >= 0xD800 && value <= 0xDFFF;
    if (encoded_length(value) != length || is_surrogate || value > 0x10FFFF)
        return 0;
    *character = value;
    return length;
}

size_t utf8_encode(uint32_t character, char bytes[UTF8_MAX + 1])
{
    static const uint8_t leads[] = {0, 0x00, 0xC0, 0xE0, 0xF0};
    size_t length = encoded_length(character);

    bytes[length] = '\0';
    for (size_t i = length - 1; i > 0; i--) {
        bytes[i] = (char)(0x80 | (character & 0x3F));
        character >>= 6;
    }
    bytes[0] = (char)(leads[length] | character);
    return length;
}

size_t utf8_valid_length(const char *bytes, size_t size)
{
    size_t valid = 0;
    size_t length = 0;
    uint32_t character = 0;

    while ((length = utf8_decode(bytes + valid, size - valid, &character)) > 0)
        valid += length;
    return valid;
}

static bool starts_character(char byte)
{
    return ((uint8_t)byte & 0xC0) != 0x80;
}

size_t utf8_count(const char *text)
{
    size_t count = 0;

    for (; *text; text++)
        count += starts_character(*text);
    return count;
}

char *utf8_shorten(const char *text, size_t characters)
{
    int size = 0;

    if (utf8_count(text) <= characters)
        return copy_string(text);
    for (size_t count = 1; count < characters; count += starts_character(text[size]))
        size++;
    return format("%.*s…", size, text);
}

/* wcwidth() needs a UTF-8 locale. If the user's is one, this stays null, and uselocale() then
 * changes nothing. */
static locale_t unicode_locale;

static void open_unicode_locale(void)
{
    if (strcmp(nl_langinfo(CODESET), "UTF-8") != 0)
        unicode_locale = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
}

int character_width(uint32_t character)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;

    pthread_once(&once, open_unicode_locale);

    locale_t users_locale = uselocale(unicode_locale);
    int width = wcwidth((wchar_t)character);
    uselocale(users_locale);
    return width;
}

size_t utf8_width(const char *text)
{
    return utf8_width_of_bytes(text, strlen(text));
}

size_t utf8_width_of_bytes(const char *bytes, size_t size)
{
    size_t width = 0;
    uint32_t character = 0;

    for (size_t i = 0, length = 0; (length = utf8_decode(bytes + i, size - i, &character));
         i += length)
        width += character < 0x80 ? 1 : (size_t)abs(character_width(character));
    return width;
}

/* These are the control characters, the line and paragraph separators, and the characters that
 * override the direction of the text. */
static bool is_unsafe_to_show(uint32_t character)
{
    return character < 0x20 || (character >= 0x7F && character < 0xA0) ||
           (character >= 0x2028 && character <= 0x202E) ||
           (character >= 0x2066 && character <= 0x2069);
}

char *utf8_printable(const char *bytes)
{
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);

    for (const char *end = bytes + strlen(bytes); bytes < end;) {
        uint32_t character = 0;
        size_t length = utf8_decode(bytes, (size_t)(end - bytes), &character);

        if (length == 0 || is_unsafe_to_show(character))
            fputs("\uFFFD", out);
        else
            fwrite(bytes, 1, length, out);
        bytes += length > 0 ? length : 1;
    }
    return string_builder_close(&builder);
}
