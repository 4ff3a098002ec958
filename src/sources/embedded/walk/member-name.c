#include "sources/embedded/walk/member-name.h"

#include "base/memory.h"
#include "base/text/utf8.h"

#include <uchar.h>

/* These are the bytes from 128 up in code page 437. */
static const char16_t dos_characters[] = u"ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ"
                                         u"áíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐"
                                         u"└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀"
                                         u"αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00A0";
_Static_assert(LENGTH_OF(dos_characters) == 128 + 1, "a character for each byte, and a NUL");

char *member_name(Bytes name, ForeignFormat format)
{
    bool is_utf8 = utf8_valid_length((const char *)name.data, name.size) == name.size;
    size_t first = name.size > MAX_NAME_BYTES ? name.size - MAX_NAME_BYTES : 0;
    char text[(MAX_NAME_BYTES + 1) * UTF8_MAX + 1] = "";
    size_t size = first > 0 ? utf8_encode(u'…', text) : 0;

    while (is_utf8 && first < name.size && (name.data[first] & 0xC0) == 0x80)
        first++;
    for (size_t i = first; i < name.size; i++) {
        uint8_t byte = name.data[i];

        if (is_utf8 || byte < 0x80)
            text[size++] = (char)(byte ? byte : ' ');
        else
            size += utf8_encode(format == FOREIGN_ZIP ? dos_characters[byte - 0x80] : byte,
                                text + size);
    }
    return size > 0 ? utf8_printable(text) : NULL;
}
