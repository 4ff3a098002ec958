#include "study/text/label.h"

#include "study/base/i18n.h"
#include "study/base/memory.h"
#include "study/text/encoding.h"

#include <string.h>

typedef struct {
    uint32_t character;
    const char *label;
    const char *name;
} Invisible;

static const Invisible invisibles[] = {
    {0x00, "NUL", N_("null")},
    {0x09, "TAB", N_("tab")},
    {0x0A, "LF", N_("line feed")},
    {0x0D, "CR", N_("carriage return")},
    {0x20, "␣", N_("space")},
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

static const Invisible *find_invisible(uint32_t character)
{
    for (size_t i = 0; i < LENGTH_OF(invisibles); i++)
        if (invisibles[i].character == character)
            return &invisibles[i];
    return NULL;
}

/* Spaces, joiners, marks of direction, variation selectors, and the two signs that labels use. */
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
    const Invisible *invisible = find_invisible(character);
    if (invisible)
        return copy_string(invisible->label);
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
    const Invisible *invisible = find_invisible(character);
    return invisible ? _(invisible->name) : NULL;
}

char *word_label(const char *text)
{
    uint32_t character = 0;
    size_t size = strlen(text);
    if (utf8_decode(text, size, &character) == size && character != U'␣')
        return character_label(character);
    return utf8_printable(text);
}

char *quote_name(const char *name)
{
    AUTO_FREE char *printable = utf8_printable(name);

    return format(_("“%s”"), printable);
}

char *block_label(const char *const *labels, size_t count)
{
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);
    bool has_words = false;
    for (size_t i = 0; i < count; i++)
        has_words |= utf8_count(labels[i]) > 1;
    for (size_t i = 0; i < count; i++)
        fprintf(out, "%s%s", i > 0 && has_words ? "·" : "", labels[i]);
    return string_builder_close(&builder);
}

static bool is_character(uint8_t byte, Content content)
{
    if (byte >= 0x80)
        return content == CONTENT_SINGLE_BYTE_TEXT &&
               (byte >= 0xA0 || single_byte_character(byte) != byte);

    /* In binary data the rarer control names mean nothing. */
    return content != CONTENT_BINARY || byte >= 0x20 || find_invisible(byte);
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
