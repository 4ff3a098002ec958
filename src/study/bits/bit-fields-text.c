#include "study/bits/bit-fields-text.h"

#include "study/base/i18n.h"
#include "study/base/memory.h"
#include "study/convert/status-text.h"
#include "study/text/numbers.h"
#include "study/text/text-table.h"

#define MAX_UNREAD_SHOWN 64

const char *field_section(FieldKind kind)
{
    switch (kind) {
    case FIELD_PADDING_COUNT:
        return C_("of the padding bits; short", "count");
    case FIELD_INNER:
    case FIELD_LEAF:
        return _("tree");
    case FIELD_CODE:
        return _("data");
    case FIELD_PADDING:
        return _("padding");
    default:
        return _("unread");
    }
}

static unsigned padding_count(const Dissection *dissection)
{
    return dissection->bytes.data[0] >> 5;
}

char *field_label(const Dissection *dissection, const Field *field)
{
    switch (field->kind) {
    case FIELD_PADDING_COUNT:
        return format("%u", padding_count(dissection));
    case FIELD_INNER:
        return copy_string("○");
    case FIELD_LEAF:
    case FIELD_CODE:
        return copy_string(analysis_symbol_at(dissection->analysis, field->node)->label);
    default:
        return copy_string(field->kind == FIELD_UNREAD ? "?" : "");
    }
}

static char *describe_code_bit(const Dissection *dissection, const Field *field, uint32_t position)
{
    AUTO_FREE char *label = field_label(dissection, field);
    AUTO_FREE char *code = analysis_path(dissection->analysis, field->node);
    if (field->kind == FIELD_CODE && position + 1 == field->start + field->length)
        return format(_("%s reaches a leaf: write %s, and go back to the root."), code, label);
    return copy_string(dissection_bit(dissection, position) ? _("Read 1: go right.")
                                                            : _("Read 0: go left."));
}

char *dissection_describe_bit(const Dissection *dissection, uint32_t position)
{
    const Field *field = dissection_field_at(dissection, position);
    const Symbol *symbol = analysis_symbol_at(dissection->analysis, field->node);
    unsigned padding = padding_count(dissection);
    switch (field->kind) {
    case FIELD_PADDING_COUNT:
        return format(plural("The first 3 bits say that %u padding bit ends the file.",
                             "The first 3 bits say that %u padding bits end the file.", padding),
                      padding);
    case FIELD_INNER:
        return copy_string(_("0 is an inner node. Its left subtree follows, then its right."));
    case FIELD_LEAF:
        return format(_("1 is a leaf. The next 8 bits are its byte: %u, which is %s."),
                      symbol->value, symbol->label);
    case FIELD_PADDING:
        return copy_string(_("Padding fills the last byte. It is not decoded."));
    default:
        if (field->node == HUF_NONE)
            return copy_string(_("This bit comes after the fault, and cannot be read."));
        return describe_code_bit(dissection, field, position);
    }
}

static void print_straying(const Dissection *dissection, FILE *out)
{
    uint32_t wrong = 0;
    const Field *last = NULL;
    for (const Field *field = dissection->fields;
         field < dissection->fields + dissection->field_count; field++) {
        wrong += field->is_astray && field->kind == FIELD_CODE;
        last = field->is_astray ? field : last;
    }
    if (wrong == 0)
        return;
    fprintf(out, plural("%u symbol comes out wrong.", "%u symbols come out wrong.", wrong), wrong);
    if (last + 1 < dissection->fields + dissection->field_count && last[1].kind == FIELD_CODE) {
        fputc(' ', out);
        fprintf(out, _("Decoding is back in step at bit %u."), last[1].start);
    }
    fputc(' ', out);
}

char *dissection_remark(const Dissection *dissection)
{
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);
    print_straying(dissection, out);
    if (dissection->damage != HUF_OK) {
        fprintf(out, _("It goes wrong at bit %u, in byte %u: %s."), dissection->fault,
                dissection->fault / 8, describe_damage(dissection->damage));
        fputc(' ', out);
    }
    if (dissection_is_partial(dissection)) {
        AUTO_FREE char *shown = format_count(dissection->bytes.size);
        AUTO_FREE char *all = format_bytes(dissection->file_size);
        fprintf(out, _("Only the start is shown: %s of %s."), shown, all);
        fputc(' ', out);
    }
    AUTO_FREE char *remark = string_builder_close(&builder);
    return builder.size > 0 ? format("%.*s", (int)builder.size - 1, remark) : NULL;
}

static char *name_field(const Dissection *dissection, const Field *field)
{
    AUTO_FREE char *label = field_label(dissection, field);
    switch (field->kind) {
    case FIELD_PADDING_COUNT:
        return format(_("padding count: %s"), label);
    case FIELD_INNER:
        return copy_string(_("inner node"));
    case FIELD_LEAF:
        return format(_("leaf %s"), label);
    case FIELD_CODE:
        return format(_("code of %s"), label);
    default:
        return copy_string(field_section(field->kind));
    }
}

static void add_row(Grid *grid, const Dissection *dissection, const Field *field)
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
                    dissection->bytes.data[bit / 8]);
        }
        fprintf(bits.stream, "%u", dissection_bit(dissection, bit));
    }
    fputs(is_cut ? "…" : "", bits.stream);
    AUTO_FREE char *name = name_field(dissection, field);
    bool has_fault = dissection->damage != HUF_OK && dissection->fault >= field->start &&
                     dissection->fault < end;
    grid_add(grid, format("%u", field->start));
    grid_add(grid, format("%u.%u", field->start / 8, field->start % 8));
    grid_add(grid, string_builder_close(&hex));
    grid_add(grid, string_builder_close(&bits));
    grid_add(grid, has_fault ? format("%s  ← %s", name, _("fault")) : copy_string(name));
}

void dissection_print(const Dissection *dissection, FILE *out)
{
    const char *const titles[] = {_("Bit"), _("Byte"), _("Hex"), _("Bits"), _("Field")};
    Grid grid = {.column_count = LENGTH_OF(titles), .is_numeric = {true, true}};
    for (size_t i = 0; i < LENGTH_OF(titles); i++)
        grid_add(&grid, copy_string(titles[i]));
    for (uint32_t i = 0; i < dissection->field_count; i++)
        add_row(&grid, dissection, &dissection->fields[i]);
    grid_flush(&grid, FORMAT_TEXT, out);
}
