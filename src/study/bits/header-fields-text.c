#include "study/bits/header-fields-text.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "base/text/numbers.h"

/* Texas's counts follow its two signatures. */
#define FIRST_COUNT_BIT 64

const char *header_field_section(FieldKind kind)
{
    switch (kind) {
    case FIELD_SIGNATURE:
        /* Translators: this and the next label parts of a file’s header. Keep them short. */
        return _("signature");
    case FIELD_LENGTH:
        return _("length");
    case FIELD_TREE_SIZE:
        return _("tree size");
    case FIELD_COUNT:
        return _("counts");
    case FIELD_LAST_BITS:
        return _("last bits");
    default:
        return _("leaves");
    }
}

/* Returns the label of the byte that a field counts or stores. */
static char *label_byte(const BitFields *bit_fields, const Field *field)
{
    const Symbol *symbol = analysis_symbol_at(bit_fields->analysis, field->node);
    uint32_t byte =
        field->kind == FIELD_COUNT ? (field->start - FIRST_COUNT_BIT) / 32 : field->value;

    return symbol ? copy_string(symbol->label) : byte_label((uint8_t)byte, CONTENT_BINARY);
}

static char *format_value(const Field *field)
{
    if (field->kind == FIELD_SIGNATURE)
        return format("%08X", field->value);
    return format_count((uint64_t)field->value + (field->kind == FIELD_LEAF_COUNT));
}

char *header_field_label(const BitFields *bit_fields, const Field *field)
{
    AUTO_FREE char *byte = label_byte(bit_fields, field);
    AUTO_FREE char *value = format_value(field);

    if (field->kind == FIELD_COUNT)
        return format("%s × %s", byte, value);
    return copy_string(field->kind == FIELD_LEAF_BYTE ? byte : value);
}

char *name_header_field(const BitFields *bit_fields, const Field *field)
{
    AUTO_FREE char *byte = label_byte(bit_fields, field);
    AUTO_FREE char *value = format_value(field);

    if (field->kind == FIELD_COUNT)
        /* Translators: names a field of a file: a byte, then how often it occurs. */
        return format(_("count of %s: %s"), byte, value);
    if (field->kind == FIELD_LEAF_BYTE)
        /* Translators: names a field of a file. %s is the symbol on the leaf. */
        return format(_("byte of a leaf: %s"), byte);
    return format(_("%s: %s"), header_field_section(field->kind), value);
}

char *describe_header_field(const BitFields *bit_fields, const Field *field)
{
    AUTO_FREE char *byte = label_byte(bit_fields, field);
    AUTO_FREE char *value = format_value(field);

    switch (field->kind) {
    case FIELD_SIGNATURE:
        /* Translators: %s is a number in hexadecimal. */
        return format(_("These 32 bits, %s, tell which format this is."), value);
    case FIELD_LENGTH:
        return format(_("These 32 bits give the number of bytes to decode: %s."), value);
    case FIELD_TREE_SIZE:
        return format(_("These 32 bits give the number of bits in the tree: %s."), value);
    case FIELD_COUNT:
        /* Translators: a byte, then a number. */
        return format(
            _("These 32 bits give the count of %s: %s. The tree is built from the counts."), byte,
            value);
    case FIELD_LEAF_COUNT:
        return format(_("This byte, plus 1, gives the number of leaves: %s."), value);
    case FIELD_LEAF_BYTE:
        return format(_("The leaves’ bytes are listed from left to right. This one is %s."), byte);
    case FIELD_LAST_BITS:
        return format(_("This byte gives the number of bits used in the last byte: %s."), value);
    case FIELD_INNER:
        return copy_string(_("1 is an inner node. Its left subtree follows, then its right."));
    default:
        return format(_("0 is a leaf. It takes the next byte of the list, which is %s."), byte);
    }
}
