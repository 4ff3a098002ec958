#include "study/report.h"

#include "study/code-table.h"
#include "study/grid.h"
#include "study/i18n.h"
#include "study/json.h"
#include "study/memory.h"
#include "study/summary.h"
#include "study/utf8.h"

#include <inttypes.h>

static void print_codes(const Analysis *analysis, FILE *out)
{
    Grid grid = {.column_count = CODE_COLUMNS};

    for (CodeColumn column = 0; column < CODE_COLUMNS; column++) {
        grid.is_numeric[column] = code_column_is_numeric(column);
        grid_add(&grid, copy_string(code_column_title(column)));
    }
    for (uint32_t i = 0; i < analysis->leaf_count; i++)
        for (CodeColumn column = 0; column < CODE_COLUMNS; column++)
            grid_add(&grid, code_cell(analysis, analysis->ranked[i], column));
    grid_print(&grid, out);
    grid_clear(&grid);
}

static void print_figures(const Analysis *analysis, FILE *out)
{
    Figures figures = summary_figures(analysis);
    Grid grid = {.column_count = 2};

    for (size_t i = 0; i < figures.count; i++) {
        grid_add(&grid, copy_string(figures.items[i].term));
        grid_add(&grid, copy_string(figures.items[i].value));
    }
    grid_print(&grid, out);
    grid_clear(&grid);
    figures_clear(&figures);
}

void report_text(const Analysis *analysis, FILE *out)
{
    if (analysis->leaf_count == 0) {
        fprintf(out, "%s\n", _("The file is empty: it has no symbols, so no tree and no codes."));
        return;
    }

    if (analysis->is_stored)
        fprintf(out, "%s\n\n", _("This is the code that the .HUF file stores."));
    print_codes(analysis, out);
    fputc('\n', out);
    print_figures(analysis, out);

    const char *remark = summary_remark(analysis);
    if (remark)
        fprintf(out, "\n%s\n", remark);
}

static void print_json_symbol(const Symbol *symbol, FILE *out)
{
    char character[UTF8_MAX + 1];
    size_t size = utf8_encode(symbol->value, character);

    fputs("{\"symbol\": ", out);
    json_print_bytes(character, size, out);
    fputs(", \"label\": ", out);
    json_print_string(symbol->label, out);
    fprintf(out, ", \"weight\": %" PRIu64 ", \"code\": \"%s\"}", symbol->weight, symbol->code);
}

void report_json(const Analysis *analysis, FILE *out)
{
    fprintf(out, "{\n  \"total\": %" PRIu64, analysis->total);
    fprintf(out, ",\n  \"bits\": %" PRIu64, huf_tree_bits(analysis->tree));
    fputs(",\n  \"entropy\": ", out);
    json_print_number(huf_tree_entropy(analysis->tree), out);
    fputs(",\n  \"mean_length\": ", out);
    json_print_number(huf_tree_mean_length(analysis->tree), out);
    fprintf(out, ",\n  \"compressed_bytes\": %" PRIu64, analysis->compressed_size);

    fputs(",\n  \"symbols\": [", out);
    for (uint32_t i = 0; i < analysis->leaf_count; i++) {
        fputs(i > 0 ? ",\n    " : "\n    ", out);
        print_json_symbol(analysis->ranked[i], out);
    }
    fputs(analysis->leaf_count > 0 ? "\n  ]\n}\n" : "]\n}\n", out);
}
