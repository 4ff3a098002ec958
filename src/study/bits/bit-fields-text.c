#include "study/bits/bit-fields-text.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/direction.h"
#include "base/text/label.h"
#include "base/text/numbers.h"
#include "base/text/text-table.h"
#include "huf/huf-internal.h"
#include "sources/courses/course-text.h"
#include "sources/courses/course.h"

#define MAX_UNREAD_SHOWN 64

/* Texas's counts follow its two signatures. */
#define FIRST_COUNT_BIT 64

/* The words are not translated yet. A name and a sentence take the field's label. */
static const struct {
    const char *section;
    const char *name; /* NULL to give the section and the label */
    const char *sentence;
} field_words[] = {
    /* Translators: names a field of a file. %s is the number of padding bits. */
    [FIELD_PADDING_COUNT] = {NULL, N_("padding count: %s"), NULL},
    /* Translators: labels the bits of a file that store its Huffman tree. Keep it short. */
    [FIELD_INNER] = {N_("tree"), N_("inner node"),
                     N_("0 is an inner node. Its left subtree follows, then its right.")},
    /* Translators: names a field of a file. %s is the symbol on the leaf. */
    [FIELD_LEAF] = {N_("tree"), N_("leaf %s"), NULL},
    /* Translators: labels the bits of a file that hold the codes. Keep it short. */
    [FIELD_CODE] = {N_("data"), N_("code of %s"), NULL},
    /* Translators: labels the bits that fill up the last byte. Keep it short. */
    [FIELD_PADDING] = {N_("padding"), N_("padding"),
                       N_("Padding fills the last byte. It is not decoded.")},
    /* Translators: labels bits that could not be decoded. Keep it short. */
    [FIELD_UNREAD] = {N_("unread"), N_("unread"),
                      N_("This bit comes after the fault, and cannot be read.")},
    /* Translators: this and the next label parts of a file’s header. Keep them short. */
    [FIELD_SIGNATURE] = {N_("signature"), NULL,
                         N_("These 32 bits, %s, tell which format this is.")},
    [FIELD_LENGTH] = {N_("length"), NULL,
                      N_("These 32 bits give the number of bytes to decode: %s.")},
    [FIELD_TREE_SIZE] = {N_("tree size"), NULL,
                         N_("These 32 bits give the number of bits in the tree: %s.")},
    /* Translators: these two take a byte, then how often it occurs. */
    [FIELD_COUNT] =
        {N_("counts"), N_("count of %s: %s"),
         N_("These 32 bits give the count of %s: %s. The tree is built from the counts.")},
    [FIELD_LEAF_COUNT] = {N_("leaves"), NULL,
                          N_("This byte, plus 1, gives the number of leaves: %s.")},
    [FIELD_LEAF_BYTE] = {N_("leaves"), N_("byte of a leaf: %s"),
                         N_("The leaves’ bytes are listed from left to right. This one is %s.")},
    [FIELD_LAST_BITS] = {N_("last bits"), NULL,
                         N_("This byte gives the number of bits used in the last byte: %s.")},
};

const char *field_section(FieldKind kind)
{
    /* Translators: labels the 3 bits that count the padding bits. Keep it very short. */
    return kind == FIELD_PADDING_COUNT ? C_("of the padding bits; short", "count")
                                       : _(field_words[kind].section);
}

/* Returns the symbol that a field stores, counts or codes, or else its number. */
static char *format_subject(const BitFields *bit_fields, const Field *field)
{
    const Symbol *symbol = code_symbol_at(bit_fields->code, field->node);
    uint32_t value =
        field->kind == FIELD_COUNT ? (field->start - FIRST_COUNT_BIT) / 32 : field->value;

    switch (field->kind) {
    case FIELD_PADDING_COUNT:
        return format("%u", huf_classic_padding(bit_fields->bytes.data));
    case FIELD_LEAF:
    case FIELD_CODE:
        return copy_string(symbol ? symbol->label : "∅");
    case FIELD_COUNT:
    case FIELD_LEAF_BYTE:
        return symbol ? copy_string(symbol->label) : byte_label((uint8_t)value, CONTENT_UTF8_TEXT);
    case FIELD_SIGNATURE:
        return format("%08X", value);
    default:
        return format_count((uint64_t)value + (field->kind == FIELD_LEAF_COUNT));
    }
}

static char *fill_in(const char *pattern, const BitFields *bit_fields, const Field *field)
{
    AUTO_FREE char *subject = format_subject(bit_fields, field);
    AUTO_FREE char *count = format_count(field->value);

    return pattern ? format_unchecked(pattern, subject, count)
                   : format(_("%s: %s"), field_section(field->kind), subject);
}

char *field_label(const BitFields *bit_fields, const Field *field)
{
    static const char *const labels[LENGTH_OF(field_words)] = {
        [FIELD_INNER] = "○", [FIELD_PADDING] = "", [FIELD_UNREAD] = "?", [FIELD_COUNT] = "%s × %s"};

    return fill_in(labels[field->kind] ? labels[field->kind] : "%s", bit_fields, field);
}

static char *describe_code_bit(const BitFields *bit_fields, const Field *field, uint32_t position)
{
    AUTO_FREE char *symbol = field_label(bit_fields, field);
    AUTO_FREE char *label = isolate(symbol);
    AUTO_FREE char *code = tree_path(bit_fields->code->tree, field->node);

    const Symbol *reached = code_symbol_at(bit_fields->code, field->node);
    bool is_last_bit = field->kind == FIELD_CODE && position + 1 == field->start + field->length;

    if (is_last_bit && course_has_end_symbol(bit_fields->course) && reached->value == END_SYMBOL)
        /* Translators: %s is the bits of a code. */
        return format(_("%s reaches EOF: stop, and write nothing."), code);
    if (is_last_bit)
        /* Translators: the bits of a code, then its symbol. */
        return format(_("%s reaches a leaf: write %s, and go back to the root."), code, label);
    return copy_string(bit_fields_bit(bit_fields, position) ? _("Read 1: go right.")
                                                            : _("Read 0: go left."));
}

char *bit_fields_describe_bit(const BitFields *bit_fields, uint32_t position)
{
    const Field *field = bit_fields_field_at(bit_fields, position);
    const Symbol *symbol = code_symbol_at(bit_fields->code, field->node);
    unsigned padding = huf_classic_padding(bit_fields->bytes.data);
    bool lists_symbols = bit_fields->course && bit_fields->course->tree_form == TREE_AFTER_SYMBOLS;

    if (field->kind == FIELD_PADDING_COUNT)
        return format(plural("The first 3 bits say that %u padding bit ends the file.",
                             "The first 3 bits say that %u padding bits end the file.", padding),
                      padding);
    if (field->kind == FIELD_INNER && lists_symbols)
        return copy_string(_("1 is an inner node. Its left subtree follows, then its right."));
    if (field->kind == FIELD_LEAF && lists_symbols)
        return format(_("0 is a leaf. It takes the next byte of the list, which is %s."),
                      symbol->label);
    if (field->kind == FIELD_LEAF)
        return format(
            course_has_end_symbol(bit_fields->course)
                /* Translators: %u is the value of a byte, and %s its character; or 256 and EOF. */
                ? _("1 is a leaf. The next 9 bits are its symbol: %u, which is %s.")
                /* Translators: %u is the value of a byte, and %s its character. */
                : _("1 is a leaf. The next 8 bits are its byte: %u, which is %s."),
            symbol->value, symbol->label);
    if (field->kind == FIELD_CODE || (field->kind == FIELD_UNREAD && field->node != HUF_NONE))
        return describe_code_bit(bit_fields, field, position);
    return fill_in(_(field_words[field->kind].sentence), bit_fields, field);
}

static char *describe_flips(const BitFields *bit_fields)
{
    uint32_t wrong_count = 0;
    const Field *last_changed = NULL;

    for (const Field *field = bit_fields->fields;
         field < bit_fields->fields + bit_fields->field_count; field++) {
        wrong_count += field->is_changed && field->kind == FIELD_CODE;
        last_changed = field->is_changed ? field : last_changed;
    }
    if (wrong_count == 0)
        return NULL;

    char *text =
        format(plural("%u symbol comes out wrong.", "%u symbols come out wrong.", wrong_count),
               wrong_count);
    if (last_changed + 1 < bit_fields->fields + bit_fields->field_count &&
        last_changed[1].kind == FIELD_CODE)
        /* Translators: after a flipped bit, the symbols come out right again from here. */
        append_sentence(&text,
                        format(_("Decoding is back in step at bit %u."), last_changed[1].start));
    return text;
}

char *bit_fields_remark(const BitFields *bit_fields)
{
    AUTO_FREE char *shown = format_count(bit_fields->bytes.size);
    AUTO_FREE char *all = format_bytes(bit_fields->file_size);
    char *text = NULL;

    if (is_other_course(bit_fields->course))
        /* Translators: %s is “Duke’s format” or the like. */
        text = format(_("These are the fields of %s."), course_title(bit_fields->course));
    if (bit_fields->first_reversed_byte < bit_fields->bytes.size)
        append_sentence(&text, format(_("From byte %zu on, the bits of each byte are shown as they "
                                        "are read: the least significant first."),
                                      bit_fields->first_reversed_byte));
    append_sentence(&text, describe_flips(bit_fields));
    if (bit_fields->damage != HUF_OK)
        append_sentence(&text,
                        /* Translators: two positions, then a cause such as “its padding bits are
                           not all zero”. */
                        format(_("It goes wrong at bit %u, in byte %u: %s."), bit_fields->fault,
                               bit_fields->fault / 8,
                               describe_course_damage(bit_fields->course, bit_fields->damage)));
    if (bit_fields_is_partial(bit_fields))
        /* Translators: “65,536 of 595,725 bytes”. The unit is part of the second %s. */
        append_sentence(&text, format(_("Only the start is shown: %s of %s."), shown, all));
    return text;
}

static void add_row(TextTable *table, const BitFields *bit_fields, const Field *field)
{
    StringBuilder bits;
    StringBuilder hex;
    uint32_t end = field->start + field->length;
    bool is_cut = field->node == HUF_NONE && field->length > MAX_UNREAD_SHOWN;

    string_builder_open(&bits);
    string_builder_open(&hex);
    for (uint32_t bit = field->start; bit < (is_cut ? field->start + MAX_UNREAD_SHOWN : end);
         bit++) {
        if (bit % 8 == 0) {
            fputs(bit > field->start ? "|" : "", bits.stream);
            fprintf(hex.stream, "%s%02x", ftell(hex.stream) > 0 ? " " : "",
                    bit_fields->bytes.data[bit / 8]);
        }
        fprintf(bits.stream, "%u", bit_fields_bit(bit_fields, bit));
    }
    fputs(is_cut ? "…" : "", bits.stream);

    const char *pattern = field_words[field->kind].name;
    AUTO_FREE char *name = fill_in(pattern ? _(pattern) : NULL, bit_fields, field);
    bool has_fault = bit_fields->damage != HUF_OK && bit_fields->fault >= field->start &&
                     bit_fields->fault < end;
    text_table_add(table, format("%u", field->start));
    text_table_add(table, format("%u.%u", field->start / 8, field->start % 8));
    text_table_add(table, string_builder_close(&hex));
    text_table_add(table, string_builder_close(&bits));
    /* Translators: marks the line on which a damaged file goes wrong. */
    text_table_add(table, has_fault ? format("%s  ← %s", name, _("fault")) : copy_string(name));
}

void bit_fields_print(const BitFields *bit_fields, FILE *out)
{
    const char *const titles[] = {
        /* Translators: a column title, for a position in a file, counted in bits. */
        _("Bit"),
        /* Translators: a column title, for a position in a file, counted in bytes. */
        _("Byte"),
        /* Translators: a column title, short for hexadecimal. */
        _("Hex"),
        _("Bits"),
        /* Translators: a column title, for what a run of bits in a file means. */
        _("Field"),
    };
    TextTable table = {.column_count = LENGTH_OF(titles), .is_numeric = {true, true}};

    text_table_add_titles(&table, titles);
    for (uint32_t i = 0; i < bit_fields->field_count; i++)
        add_row(&table, bit_fields, &bit_fields->fields[i]);
    text_table_flush(&table, FORMAT_TEXT, out);
}
