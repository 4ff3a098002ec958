#include "study/compare/comparison-text.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/json.h"
#include "base/text/numbers.h"

#include <inttypes.h>

#define WHOLE_BLOCKS_OF_EVERY_SIZE 12 /* the fewest bytes that 2, 3 and 4 all divide */

SizeParts size_parts(const Comparison *comparison, size_t row)
{
    const MethodSize *size = &comparison->sizes[row];

    return comparison->is_short ? (SizeParts){size->tree_bits, size->code_bits}
                                : (SizeParts){size->header, size->data};
}

static uint64_t total_of(const Comparison *comparison, size_t row)
{
    SizeParts parts = size_parts(comparison, row);

    return parts.header + parts.data;
}

static uint64_t file_size_of(const Comparison *comparison, size_t row)
{
    return comparison->sizes[row].header + comparison->sizes[row].data;
}

bool size_is_smallest(const Comparison *comparison, size_t row)
{
    for (size_t other = 0; other < METHODS; other++)
        if (file_size_of(comparison, other) < file_size_of(comparison, row))
            return false;
    return row < METHODS;
}

uint64_t largest_size(const Comparison *comparison)
{
    uint64_t largest = 1;

    for (size_t row = 0; row < comparison->size_count; row++)
        if (total_of(comparison, row) > largest)
            largest = total_of(comparison, row);
    return largest;
}

const char *size_part_name(const Comparison *comparison, SizeColumn column)
{
    /* Translators: in a legend, the two parts of a compressed file: its codes, and the rest. */
    const char *const file_parts[] = {_("data"), _("header")};
    /* Translators: in a legend, the bits of a coded text, and those that store its tree. */
    const char *const code_parts[] = {_("codes"), _("tree")};

    return (comparison->is_short ? code_parts : file_parts)[column == SIZE_HEADER];
}

const char *size_column_title(const Comparison *comparison, SizeColumn column)
{
    static const char *const short_titles[] = {
        N_("Method"),
        /* Translators: a column title, for the bits that store a tree. Keep it short. */
        N_("Tree bits"),
        /* Translators: a column title, for the bits of the coded text. Keep it short. */
        N_("Code bits"),
        /* Translators: a column title, for the sum of the two before. */
        N_("Total"),
        /* Translators: a column title, for the size of a file. Keep it short. */
        N_("File bytes"),
    };
    static const char *const titles[] = {
        N_("Method"),
        /* Translators: a column title, for the size of a file’s trees, tables and checksums. */
        N_("Header"),
        /* Translators: a column title, for the size of a file’s codes. */
        N_("Data"),
        /* Translators: a column title, for the total size. */
        N_("Bytes"),
        /* Translators: a column title, for a size as a percentage of the original size. */
        N_("Of the original"),
    };

    return _(comparison->is_short ? short_titles[column] : titles[column]);
}

static char *mark_if_raw(const MethodSize *size, const char *title)
{
    /* Translators: %s is a method, or the size of its file, that stored the bytes as they are,
     * uncompressed. */
    return size->is_raw ? format(_("%s (raw)"), title) : copy_string(title);
}

char *comparison_footnote(const Comparison *comparison)
{
    char *note = NULL;

    for (size_t i = 0; i < comparison->size_count && !note; i++)
        if (comparison->sizes[i].is_raw)
            note = copy_string(_("Raw: the bytes are stored as they are, since that method would "
                                 "make them longer."));
    if (comparison->is_short)
        append_sentence(
            &note,
            copy_string(_("Every file but Classic’s also holds 38 bytes of checksums and sizes.")));
    if (comparison->size_count > 0 &&
        file_size_of(comparison, HUF_METHOD_CLASSIC) < file_size_of(comparison, HUF_METHOD_BEST))
        append_sentence(
            &note,
            copy_string(_("Best chooses among the checked methods only, so Classic can beat it.")));
    if (comparison->is_short && comparison->plain_size % WHOLE_BLOCKS_OF_EVERY_SIZE != 0)
        append_sentence(&note, copy_string(_("The bytes after the last whole block take 8 bits "
                                             "each here, but not on the curve.")));
    if (comparison->is_short && comparison->has_wide_characters)
        append_sentence(
            &note, copy_string(
                       _("The methods code bytes, and this text has more bytes than characters.")));
    if (comparison->size_count > 0)
        append_sentence(&note, copy_string(_("Macintosh is an old code for texts: 4 bits for each "
                                             "of the 15 commonest bytes, and 12 for any other.")));
    return note;
}

const char *comparison_explain_curve(const Comparison *comparison)
{
    if (comparison->is_of_rows)
        return _(
            "The symbols of a table are independent, so the curve stays between H and H + 1/n.");
    if (comparison->is_short)
        return _("The curve can go under H, which counts each symbol alone. A short text has few "
                 "different blocks, so their codes are short; the cost moves into the tree, which "
                 "the curve leaves out.");
    return _("The curve can go under H, which counts each symbol alone. Blocks gain from the way a "
             "symbol depends on those before it; the curve leaves out their larger tree.");
}

char *size_cell(const Comparison *comparison, size_t row, SizeColumn column)
{
    const MethodSize *size = &comparison->sizes[row];

    if (column == SIZE_TITLE)
        return comparison->is_short ? copy_string(size->title) : mark_if_raw(size, size->title);
    if (column == SIZE_SHARE && comparison->is_short) {
        AUTO_FREE char *bytes = format_count(file_size_of(comparison, row));

        return mark_if_raw(size, bytes);
    }
    if (column == SIZE_SHARE)
        return comparison->plain_size > 0
                   ? format_percent(share_of(file_size_of(comparison, row), comparison->plain_size),
                                    1)
                   : copy_string("–");

    SizeParts parts = size_parts(comparison, row);
    return format_count((column != SIZE_DATA ? parts.header : 0) +
                        (column != SIZE_HEADER ? parts.data : 0));
}

/* In a terminal, a method goes by the name that --method takes. */
static char *name_cell(const Comparison *comparison, size_t row)
{
    const MethodSize *size = &comparison->sizes[row];

    return comparison->is_short ? copy_string(size->name) : mark_if_raw(size, size->name);
}

static void print_text(const Comparison *comparison, FILE *out)
{
    TextTable sizes = {.column_count = SIZE_COLUMNS, .is_numeric = {false, true, true, true, true}};

    for (SizeColumn column = 0; column < SIZE_COLUMNS && comparison->size_count > 0; column++)
        text_table_add(&sizes, copy_string(size_column_title(comparison, column)));
    for (size_t row = 0; row < comparison->size_count; row++) {
        /* A blank row separates the methods from the references. */
        for (SizeColumn column = 0; row == METHODS && column < SIZE_COLUMNS; column++)
            text_table_add(&sizes, copy_string(""));
        for (SizeColumn column = 0; column < SIZE_COLUMNS; column++)
            text_table_add(&sizes, row < METHODS && column == SIZE_TITLE
                                       ? name_cell(comparison, row)
                                       : size_cell(comparison, row, column));
    }
    text_table_flush(&sizes, FORMAT_TEXT, out);

    AUTO_FREE char *footnote = comparison_footnote(comparison);
    if (footnote)
        fprintf(out, "\n%s\n", footnote);

    const char *const titles[] = {_("Block size"), _("Bits per symbol"), _("Entropy H"), "H + 1/n"};
    TextTable blocks = {.column_count = LENGTH_OF(titles), .is_numeric = {true, true, true, true}};
    if (comparison->block_count > 0)
        text_table_add_titles(&blocks, titles);
    for (unsigned i = 0; i < comparison->block_count; i++) {
        text_table_add(&blocks, format_count(i + 1));
        text_table_add(&blocks, format_decimal(comparison->block_means[i], 4));
        text_table_add(&blocks, format_decimal(comparison->entropy, 4));
        text_table_add(&blocks, format_decimal(comparison->entropy + 1.0 / (i + 1), 4));
    }
    fputs(comparison->size_count > 0 && comparison->block_count > 0 ? "\n" : "", out);
    text_table_flush(&blocks, FORMAT_TEXT, out);
    if (comparison->block_count > 0)
        fprintf(out, "\n%s\n", comparison_explain_curve(comparison));
}

static void print_json_sizes(const char *key, const MethodSize *sizes, size_t count, bool is_short,
                             FILE *out)
{
    fprintf(out, "  \"%s\": [", key);
    for (const MethodSize *size = sizes; size < sizes + count; size++) {
        fprintf(out,
                "%s\n    {\"name\": \"%s\", \"bytes\": %" PRIu64 ", \"header\": %" PRIu64
                ", \"data\": %" PRIu64,
                size > sizes ? "," : "", size->name, size->header + size->data, size->header,
                size->data);
        if (is_short)
            fprintf(out, ", \"tree_bits\": %" PRIu64 ", \"code_bits\": %" PRIu64, size->tree_bits,
                    size->code_bits);
        fputc('}', out);
    }
    fputs("\n  ],\n", out);
}

void comparison_print(const Comparison *comparison, Format form, FILE *out)
{
    bool has_sizes = comparison->size_count > 0;

    if (form == FORMAT_TEXT) {
        print_text(comparison, out);
    } else if (form == FORMAT_CSV) {
        fputs("name,bytes,header,data\n", out);
        for (const MethodSize *size = comparison->sizes;
             size < comparison->sizes + comparison->size_count; size++)
            fprintf(out, "%s,%" PRIu64 ",%" PRIu64 ",%" PRIu64 "\n", size->name,
                    size->header + size->data, size->header, size->data);
    } else {
        fputs("{\n", out);
        print_json_sizes("methods", comparison->sizes, has_sizes ? METHODS : 0,
                         comparison->is_short, out);
        print_json_sizes("references", comparison->sizes + METHODS, has_sizes ? REFERENCES : 0,
                         comparison->is_short, out);
        fputs("  \"entropy\": ", out);
        json_print_number(comparison->entropy, out);
        fputs(",\n  \"block_means\": [", out);
        for (unsigned i = 0; i < comparison->block_count; i++) {
            fputs(i > 0 ? ", " : "", out);
            json_print_number(comparison->block_means[i], out);
        }
        fputs("]\n}\n", out);
    }
}
