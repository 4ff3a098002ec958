#include "study/label.h"

#include "study/i18n.h"
#include "study/memory.h"
#include "study/utf8.h"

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

static char *character_label(uint32_t character)
{
    const Invisible *invisible = find_invisible(character);
    if (invisible)
        return copy_string(invisible->label);
    if (character < LENGTH_OF(control_labels))
        return copy_string(control_labels[character]);

    char text[UTF8_MAX + 1];
    utf8_encode(character, text);
    return copy_string(text);
}

static bool is_character(uint8_t byte, Content content)
{
    if (byte >= 0x80)
        return content == CONTENT_SINGLE_BYTE_TEXT && single_byte_character(byte) != 0;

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
    const Invisible *invisible = is_character(byte, content) ? find_invisible(byte) : NULL;

    return invisible ? _(invisible->name) : NULL;
}
