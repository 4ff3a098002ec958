#include "study/bits/bit-fields-text.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/direction.h"
#include "base/text/numbers.h"
#include "base/text/text-table.h"
#include "huf/huf-internal.h"
#include "sources/courses/course-text.h"
#include "study/bits/header-fields-text.h"

#define MAX_UNREAD_SHOWN 64

const char *field_section(FieldKind kind)
{
    switch (kind) {
    case FIELD_PADDING_COUNT:
        /* Translators: labels the 3 bits that count the padding bits. Keep it very short. */
        return C_("of the padding bits; short", "count");
    case FIELD_INNER:
    case FIELD_LEAF:
        /* Translators: labels the bits of a file that store its Huffman tree. Keep it short. */
        return _("tree");
    case FIELD_CODE:
        /* Translators: labels the bits of a file that hold the codes. Keep it short. */
        return _("data");
    case FIELD_PADDING:
        /* Translators: labels the bits that fill up the last byte. Keep it short. */
        return _("padding");
    case FIELD_UNREAD:
        /* Translators: labels bits that could not be decoded. Keep it short. */
        return _("unread");
    default:
        return header_field_section(kind);
    }
}

char *field_label(const BitFields *bit_fields, const Field *field)
{
    switch (field->kind) {
    case FIELD_PADDING_COUNT:
        return format("%u", huf_classic_padding(bit_fields->bytes.data));
    case FIELD_INNER:
        return copy_string("○");
    case FIELD_LEAF:
    case FIELD_CODE:
        return copy_string(analysis_leaf_label(bit_fields->analysis,
                                               analysis_node(bit_fields->analysis, field->node)));
    case FIELD_PADDING:
    case FIELD_UNREAD:
        return copy_string(field->kind == FIELD_UNREAD ? "?" : "");
    default:
        return header_field_label(bit_fields, field);
    }
}

static char *describe_code_bit(const BitFields *bit_fields, const Field *field, uint32_t position)
{
    AUTO_FREE char *symbol = field_label(bit_fields, field);
    AUTO_FREE char *label = isolate(symbol);
    AUTO_FREE char *code = analysis_path(bit_fields->analysis, field->node);

    const Symbol *reached = analysis_symbol_at(bit_fields->analysis, field->node);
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
    const Symbol *symbol = analysis_symbol_at(bit_fields->analysis, field->node);
    unsigned padding = huf_classic_padding(bit_fields->bytes.data);

    if (field->kind >= FIELD_SIGNATURE ||
        (bit_fields->course == COURSE_STANFORD &&
         (field->kind == FIELD_INNER || field->kind == FIELD_LEAF)))
        return describe_header_field(bit_fields, field);

    switch (field->kind) {
    case FIELD_PADDING_COUNT:
        return format(plural("The first 3 bits say that %u padding bit ends the file.",
                             "The first 3 bits say that %u padding bits end the file.", padding),
                      padding);
    case FIELD_INNER:
        return copy_string(_("0 is an inner node. Its left subtree follows, then its right."));
    case FIELD_LEAF:
        if (course_has_end_symbol(bit_fields->course))
            /* Translators: %u is the value of a byte, and %s its character; or 256 and EOF. */
            return format(_("1 is a leaf. The next 9 bits are its symbol: %u, which is %s."),
                          symbol->value, symbol->label);
        /* Translators: %u is the value of a byte, and %s its character. */
        return format(_("1 is a leaf. The next 8 bits are its byte: %u, which is %s."),
                      symbol->value, symbol->label);
    case FIELD_PADDING:
        return copy_string(_("Padding fills the last byte. It is not decoded."));
    default:
        if (field->node == HUF_NONE)
            return copy_string(_("This bit comes after the fault, and cannot be read."));
        return describe_code_bit(bit_fields, field, position);
    }
}

static void print_effect_of_flips(const BitFields *bit_fields, FILE *out)
{
    uint32_t wrong_count = 0;
    const Field *last_changed = NULL;

    for (const Field *field = bit_fields->fields;
         field < bit_fields->fields + bit_fields->field_count; field++) {
        wrong_count += field->is_changed && field->kind == FIELD_CODE;
        last_changed = field->is_changed ? field : last_changed;
    }
    if (wrong_count == 0)
        return;
    fprintf(out, plural("%u symbol comes out wrong.", "%u symbols come out wrong.", wrong_count),
            wrong_count);
    if (last_changed + 1 < bit_fields->fields + bit_fields->field_count &&
        last_changed[1].kind == FIELD_CODE) {
        fputc(' ', out);
        /* Translators: after a flipped bit, the symbols come out right again from here. */
        fprintf(out, _("Decoding is back in step at bit %u."), last_changed[1].start);
    }
    fputc(' ', out);
}

char *bit_fields_remark(const BitFields *bit_fields)
{
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);

    if (is_other_course(bit_fields->course)) {
        /* Translators: %s is “Duke’s format” or the like. */
        fprintf(out, _("These are the fields of %s."), course_title(bit_fields->course));
        fputc(' ', out);
    }
    if (bit_fields->first_reversed_byte < bit_fields->bytes.size) {
        fprintf(out,
                _("From byte %zu on, the bits of each byte are shown as they are read: the least "
                  "significant first."),
                bit_fields->first_reversed_byte);
        fputc(' ', out);
    }
    print_effect_of_flips(bit_fields, out);
    if (bit_fields->damage != HUF_OK) {
        /* Translators: two positions, then a cause such as “its padding bits are not all zero”. */
        fprintf(out, _("It goes wrong at bit %u, in byte %u: %s."), bit_fields->fault,
                bit_fields->fault / 8,
                describe_course_damage(bit_fields->course, bit_fields->damage));
        fputc(' ', out);
    }
    if (bit_fields_is_partial(bit_fields)) {
        AUTO_FREE char *shown = format_count(bit_fields->bytes.size);
        AUTO_FREE char *all = format_bytes(bit_fields->file_size);

        /* Translators: “65,536 of 595,725 bytes”. The unit is part of the second %s. */
        fprintf(out, _("Only the start is shown: %s of %s."), shown, all);
        fputc(' ', out);
    }

    AUTO_FREE char *remark = string_builder_close(&builder);

    /* Each sentence ends with a space, and the last of those is dropped. */
    return builder.size > 0 ? format("%.*s", (int)builder.size - 1, remark) : NULL;
}

static char *name_field(const BitFields *bit_fields, const Field *field)
{
    AUTO_FREE char *label = field_label(bit_fields, field);

    switch (field->kind) {
    case FIELD_PADDING_COUNT:
        /* Translators: names a field of a file. %s is the number of padding bits. */
        return format(_("padding count: %s"), label);
    case FIELD_INNER:
        return copy_string(_("inner node"));
    case FIELD_LEAF:
        /* Translators: names a field of a file. %s is the symbol on the leaf. */
        return format(_("leaf %s"), label);
    case FIELD_CODE:
        /* Translators: names a field of a file. %s is a symbol. */
        return format(_("code of %s"), label);
    case FIELD_PADDING:
    case FIELD_UNREAD:
        return copy_string(field_section(field->kind));
    default:
        return name_header_field(bit_fields, field);
    }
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

    AUTO_FREE char *name = name_field(bit_fields, field);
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
