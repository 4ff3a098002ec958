#include "study/compare/comparison-text.h"

#include "study/base/i18n.h"
#include "study/base/memory.h"
#include "study/text/json.h"
#include "study/text/numbers.h"

#include <inttypes.h>

const char *size_column_title(SizeColumn column)
{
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

    return _(titles[column]);
}

static char *mark_if_raw(const MethodSize *size, const char *title)
{
    /* Translators: %s is a method that stored the bytes as they are, uncompressed. */
    return size->is_raw ? format(_("%s (raw)"), title) : copy_string(title);
}

const char *comparison_footnote(const Comparison *comparison)
{
    for (size_t i = 0; i < comparison->size_count; i++)
        if (comparison->sizes[i].is_raw)
            return _(
                "Raw: the bytes are stored as they are, since that method would make them longer.");
    return NULL;
}

char *size_cell(const Comparison *comparison, size_t row, SizeColumn column)
{
    const MethodSize *size = &comparison->sizes[row];

    if (column == SIZE_TITLE)
        return mark_if_raw(size, size->title);
    if (column == SIZE_SHARE)
        return comparison->plain_size > 0
                   ? format_percent(share_of(size->header + size->data, comparison->plain_size), 1)
                   : copy_string("–");
    return format_count((column != SIZE_DATA ? size->header : 0) +
                        (column != SIZE_HEADER ? size->data : 0));
}

static void print_text(const Comparison *comparison, FILE *out)
{
    TextTable sizes = {.column_count = SIZE_COLUMNS, .is_numeric = {false, true, true, true, true}};

    for (SizeColumn column = 0; column < SIZE_COLUMNS && comparison->size_count > 0; column++)
        text_table_add(&sizes, copy_string(size_column_title(column)));
    for (size_t row = 0; row < comparison->size_count; row++) {
        /* A blank row separates the methods from the references. */
        for (SizeColumn column = 0; row == METHODS && column < SIZE_COLUMNS; column++)
            text_table_add(&sizes, copy_string(""));
        for (SizeColumn column = 0; column < SIZE_COLUMNS; column++)
            text_table_add(&sizes,
                           row < METHODS && column == SIZE_TITLE
                               ? mark_if_raw(&comparison->sizes[row], comparison->sizes[row].name)
                               : size_cell(comparison, row, column));
    }
    text_table_flush(&sizes, FORMAT_TEXT, out);
    if (comparison_footnote(comparison))
        fprintf(out, "\n%s\n", comparison_footnote(comparison));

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
}

static void print_json_sizes(const char *key, const MethodSize *sizes, size_t count, FILE *out)
{
    fprintf(out, "  \"%s\": [", key);
    for (const MethodSize *size = sizes; size < sizes + count; size++)
        fprintf(out,
                "%s\n    {\"name\": \"%s\", \"bytes\": %" PRIu64 ", \"header\": %" PRIu64
                ", \"data\": %" PRIu64 "}",
                size > sizes ? "," : "", size->name, size->header + size->data, size->header,
                size->data);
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
        print_json_sizes("methods", comparison->sizes, has_sizes ? METHODS : 0, out);
        print_json_sizes("references", comparison->sizes + METHODS, has_sizes ? REFERENCES : 0,
                         out);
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
