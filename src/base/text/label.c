#include "base/text/label.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/direction.h"
#include "base/text/encoding.h"

#include <string.h>

typedef struct {
    uint32_t character;
    const char *label;
    const char *name;
} NamedCharacter;

static const NamedCharacter named_characters[] = {
    /* Translators: the name of the character NUL. */
    {0x00, "NUL", N_("null")},
    /* Translators: the name of the tabulation character. */
    {0x09, "TAB", N_("tab")},
    {0x0A, "LF", N_("line feed")},
    {0x0D, "CR", N_("carriage return")},
    /* Translators: the name of the character between two words. */
    {0x20, "␣", N_("space")},
    /* Translators: the name of the character DEL, not a verb. */
    {0x7F, "DEL", N_("delete")},
    {0xA0, "NBSP", N_("no-break space")},
    {0xAD, "SHY", N_("soft hyphen")},
};

/* Form feed is ^L, since its usual FF would read as the byte 255. */
static const char *const control_labels[0x20] = {
    "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS",  "TAB", "LF",
    "VT",  "^L",  "CR",  "SO",  "SI",  "DLE", "DC1", "DC2", "DC3", "DC4", "NAK",
    "SYN", "ETB", "CAN", "EM",  "SUB", "ESC", "FS",  "GS",  "RS",  "US",
};

static const NamedCharacter *find_named(uint32_t character)
{
    for (size_t i = 0; i < LENGTH_OF(named_characters); i++)
        if (named_characters[i].character == character)
            return &named_characters[i];
    return NULL;
}

/* Says whether a character is labelled by its number. The ranges hold those that cannot be seen
 * (spaces, joiners, marks of direction, variation selectors), and also ␣ and ◌, which would be
 * confused with the labels that use them. */
static bool shows_as_number(uint32_t character)
{
    static const uint32_t ranges[][2] = {
        {0x034F, 0x034F}, {0x061C, 0x061C}, {0x115F, 0x1160},   {0x1680, 0x1680}, {0x180B, 0x180F},
        {0x2000, 0x200F}, {0x2028, 0x202F}, {0x205F, 0x206F},   {0x2423, 0x2423}, {0x25CC, 0x25CC},
        {0x2800, 0x2800}, {0x3000, 0x3000}, {0x3164, 0x3164},   {0xFE00, 0xFE0F}, {0xFEFF, 0xFEFF},
        {0xFFA0, 0xFFA0}, {0xFFF9, 0xFFFB}, {0xE0000, 0xE01EF},
    };

    for (size_t i = 0; i < LENGTH_OF(ranges); i++)
        if (character >= ranges[i][0] && character <= ranges[i][1])
            return true;
    return character_width(character) < 0;
}

char *character_label(uint32_t character)
{
    const NamedCharacter *named = find_named(character);

    if (named)
        return copy_string(named->label);
    if (character < LENGTH_OF(control_labels))
        return copy_string(control_labels[character]);

    if (shows_as_number(character))
        return format("U+%04X", character);

    char text[UTF8_MAX + 1];
    utf8_encode(character, text);

    /* A combining accent needs something to sit on. */
    return format("%s%s", character_width(character) == 0 ? "◌" : "", text);
}

const char *character_name(uint32_t character)
{
    const NamedCharacter *named = find_named(character);

    return named ? _(named->name) : NULL;
}

/* A space between two words can be seen, but not one at either end, nor a line feed. */
static bool has_hidden_characters(const char *text)
{
    for (const char *c = text; *c; c++)
        if ((uint8_t)*c < ' ' || (*c == ' ' && (c == text || !c[1] || c[1] == ' ')))
            return true;
    return false;
}

static char *label_each_character(const char *text)
{
    AUTO_FREE char **labels = allocate(strlen(text), sizeof(char *));
    size_t count = 0;

    for (size_t length = 0; *text; text += length > 0 ? length : 1) {
        uint32_t character = 0xFFFD;

        length = utf8_decode(text, strnlen(text, UTF8_MAX), &character);
        labels[count++] = character_label(character);
    }

    char *label = block_label((const char *const *)labels, count);
    while (count > 0)
        free(labels[--count]);
    return label;
}

char *word_label(const char *text)
{
    uint32_t character = 0;
    size_t size = strlen(text);

    /* A typed ␣ is kept as it is, so that it matches the label of a space. */
    if (utf8_decode(text, size, &character) == size && character != U'␣')
        return character_label(character);
    return has_hidden_characters(text) ? label_each_character(text) : utf8_printable(text);
}

bool character_of_label(const char *label, uint32_t *character)
{
    for (size_t i = 0; i < LENGTH_OF(named_characters); i++) {
        *character = named_characters[i].character;
        if (strcmp(label, named_characters[i].label) == 0)
            return true;
    }

    const char *mark = strncmp(label, "◌", strlen("◌")) == 0 ? label + strlen("◌") : "";
    if (*mark)
        return utf8_decode(mark, strlen(mark), character) == strlen(mark);
    if (strncmp(label, "U+", 2) != 0)
        return false;

    size_t digits = strspn(label + 2, "0123456789ABCDEF");
    *character = (uint32_t)strtoul(label + 2, NULL, 16);
    return digits >= 4 && digits <= 5 && !label[2 + digits] && *character >> 11 != 0xD800 >> 11;
}

const char *name_or_standard_input(const char *name)
{
    return name ? name : _("standard input");
}

const char *name_or_standard_output(const char *name)
{
    return name ? name : _("standard output");
}

char *quote_name(const char *name)
{
    AUTO_FREE char *printable = utf8_printable(name);
    AUTO_FREE char *isolated = isolate(printable);

    /* Translators: puts a name or a symbol in your language’s quotation marks. */
    return format(_("“%s”"), isolated);
}

char *block_label(const char *const *labels, size_t count)
{
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);
    bool has_words = false;

    for (size_t i = 0; i < count; i++)
        has_words |= utf8_count(labels[i]) > 1;
    for (size_t i = 0; i < count; i++)
        fprintf(out, "%s%s", i > 0 && has_words ? BLOCK_DOT : "", labels[i]);
    return string_builder_close(&builder);
}

static bool is_character(uint8_t byte, Content content)
{
    /* In UTF-8 such a byte is only part of a character. Windows-1252 leaves five undefined. */
    if (byte >= 0x80)
        return content == CONTENT_SINGLE_BYTE_TEXT &&
               (byte >= 0xA0 || single_byte_character(byte) != byte);
    return content != CONTENT_BINARY;
}

char *byte_label(uint8_t byte, Content content)
{
    if (!is_character(byte, content))
        return format("%02X", byte);
    return character_label(single_byte_character(byte));
}

const char *byte_name(uint8_t byte, Content content)
{
    return is_character(byte, content) ? character_name(byte) : NULL;
}

static bool is_readable_ascii(uint8_t byte)
{
    return byte < 0x80 && (byte >= 0x20 || find_named(byte));
}

Content content_for_labels(Content content, const uint64_t counts[256])
{
    for (unsigned byte = 0; byte < 256; byte++)
        if (counts[byte] > 0 && !is_readable_ascii((uint8_t)byte))
            return content;
    return CONTENT_UTF8_TEXT;
}

char *hexadecimal_label_as_ascii(const char *label)
{
    AUTO_FREE char **parts = allocate(strlen(label), sizeof(char *));
    size_t count = 0;

    for (char *end = NULL; *label; label = *end ? end + strlen(BLOCK_DOT) : end) {
        uint8_t byte = (uint8_t)strtoul(label, &end, 16);

        parts[count++] =
            byte_label(byte, is_readable_ascii(byte) ? CONTENT_UTF8_TEXT : CONTENT_BINARY);
    }

    char *joined = block_label((const char *const *)parts, count);
    while (count > 0)
        free(parts[--count]);
    return joined;
}
