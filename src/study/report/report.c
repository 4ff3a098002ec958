#include "study/report/report.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/latex.h"
#include "base/text/numbers.h"
#include "code/code-columns.h"
#include "code/figures.h"
#include "code/weight-text.h"
#include "study/report/problem-text.h"
#include "study/report/report-json.h"
#include "study/report/tree-text.h"
#include "study/steps/steps.h"

#include <string.h>

static TextTable csv_code_table(const Analysis *analysis)
{
    static const char *const keys[] = {"symbol", "weight", "share", "code", "length"};
    TextTable table = {.column_count = LENGTH_OF(keys)};

    text_table_add_titles(&table, keys);
    for (uint32_t i = 0; i < analysis->listed_count; i++) {
        const Symbol *symbol = analysis->ranked[i];

        text_table_add(&table, copy_string(symbol_plain_label(symbol)));
        text_table_add(&table, format_plain_weight(analysis, symbol->weight));
        text_table_add(&table, format_plain_number(share_of(symbol->weight, analysis->total)));
        text_table_add(&table, copy_string(symbol->code));
        text_table_add(&table, format("%u", symbol->length));
    }
    return table;
}

static TextTable code_table(const Analysis *analysis)
{
    TextTable table = {0};
    CodeColumn shown[CODE_COLUMNS];

    for (CodeColumn column = 0; column < CODE_COLUMNS; column++) {
        if (!code_column_title(analysis, column))
            continue;
        text_table_add(&table, copy_string(code_column_title(analysis, column)));
        table.is_numeric[table.column_count] = code_column_is_numeric(column);
        shown[table.column_count++] = column;
    }
    for (uint32_t i = 0; i < analysis->listed_count; i++)
        for (size_t column = 0; column < table.column_count; column++)
            text_table_add(&table, code_cell(analysis, analysis->ranked[i], shown[column]));
    return table;
}

static TextTable node_table(const Analysis *analysis, bool is_csv)
{
    static const char *const keys[] = {"index", "symbol", "weight", "parent", "left", "right"};
    TextTable table = {.column_count = NODE_COLUMNS};
    uint32_t count = huf_tree_node_count(analysis->construction);

    for (NodeColumn column = 0; column < NODE_COLUMNS; column++) {
        table.is_numeric[column] = column != NODE_SYMBOL;
        text_table_add(&table, copy_string(is_csv ? keys[column] : node_column_title(column)));
    }
    for (uint32_t node = 0; node < count; node++) {
        const huf_node *found = huf_tree_node(analysis->construction, node);

        for (NodeColumn column = 0; column < NODE_COLUMNS; column++)
            if (is_csv && column == NODE_WEIGHT)
                text_table_add(&table, format_plain_weight(analysis, found->weight));
            else if (is_csv && column == NODE_SYMBOL && found->symbol != HUF_NONE)
                text_table_add(&table,
                               copy_string(symbol_plain_label(&analysis->symbols[found->symbol])));
            else
                text_table_add(&table,
                               node_cell(analysis, analysis->construction, count, node, column));
    }
    return table;
}

static TextTable step_table(const Analysis *analysis, bool is_csv)
{
    TextTable table = {.column_count = 2, .is_numeric = {true}, .is_prose = {false, true}};

    /* Translators: a column title, for the number of a step in building the tree. */
    text_table_add(&table, copy_string(is_csv ? "step" : _("Step")));
    text_table_add(&table, copy_string(is_csv ? "text" : _("What happens")));
    for (uint32_t step = 0; step <= steps_last(analysis) && analysis->distinct > 0; step++) {
        AUTO_FREE char *text = steps_describe(analysis, step);

        /* Each line of the text takes a row. Only CSV repeats the step's number on them all. */
        for (char *rest = text; rest;) {
            text_table_add(&table, rest == text || is_csv ? format("%u", step) : copy_string(""));
            text_table_add(&table, copy_string(strsep(&rest, "\n")));
        }
    }
    return table;
}

static void print_figures(const Analysis *analysis, FILE *out)
{
    Figures figures = summary_figures(analysis);
    TextTable table = {.column_count = 2};
    AUTO_FREE char *remark = summary_remark(analysis);

    for (size_t i = 0; i < figures.count; i++) {
        text_table_add(&table, copy_string(figures.items[i].term));
        text_table_add(&table, copy_string(figures.items[i].value));
    }
    fputc('\n', out);
    if (analysis->is_foreign && analysis->block == 1 && analysis->total > 0) {
        AUTO_FREE char *comparison = summary_against_optimum(analysis);

        fprintf(out, "%s\n\n", comparison);
    }
    text_table_flush(&table, FORMAT_TEXT, out);
    figures_clear(&figures);
    if (remark)
        fprintf(out, "\n%s\n", remark);
}

static void print_table(const Analysis *analysis, ReportKind kind, Format form, FILE *out)
{
    bool is_csv = form == FORMAT_CSV;
    TextTable table;

    if (kind == REPORT_CODES)
        table = is_csv ? csv_code_table(analysis) : code_table(analysis);
    else
        table = kind == REPORT_NODES ? node_table(analysis, is_csv) : step_table(analysis, is_csv);
    text_table_flush(&table, form, out);
}

static void print_text(const Analysis *analysis, ReportKind kind, FILE *out)
{
    if (analysis->distinct == 0 && !analysis->is_foreign) {
        AUTO_FREE char *sentence = describe_problem(&(Problem){.code = PROBLEM_SOURCE_EMPTY});

        fprintf(out, "%s\n", sentence);
        return;
    }
    if (analysis->is_stored && kind == REPORT_CODES)
        fprintf(out, "%s\n\n", _("This is the code that the file stores."));
    print_table(analysis, kind, FORMAT_TEXT, out);
    if (kind == REPORT_CODES)
        print_figures(analysis, out);
}

void report_print(const Analysis *analysis, ReportKind kind, Format form, FILE *out)
{
    switch (form) {
    case FORMAT_TEXT:
        print_text(analysis, kind, out);
        break;
    case FORMAT_JSON:
        fputc('{', out);
        report_json_members(analysis, kind, out);
        fputs("\n}\n", out);
        break;
    case FORMAT_DOT:
        tree_print_dot(analysis, out);
        break;
    case FORMAT_LATEX:
        latex_begin(out);
        print_table(analysis, kind, form, out);
        if (kind == REPORT_CODES && analysis->leaf_count <= MAX_LATEX_LEAVES) {
            fputc('\n', out);
            tree_print_latex(analysis, out);
        }
        latex_end(out);
        break;
    default:
        print_table(analysis, kind, form, out);
    }
}
