#include "study/report/report-tables.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/numbers.h"
#include "code/code-columns.h"
#include "code/steps/node-columns.h"
#include "code/steps/reduction.h"
#include "code/weight-text.h"
#include "code/working/working-figures.h"
#include "code/working/working-table.h"

#include <math.h>
#include <string.h>

static void add_column(TextTable *table, const char *title, bool is_numeric)
{
    table->is_numeric[table->column_count++] = is_numeric;
    text_table_add(table, copy_string(title));
}

static bool has_plain_numbers(Format form)
{
    return form == FORMAT_CSV || form == FORMAT_ODS;
}

static char *plain_code_cell(const Code *code, const Symbol *symbol, CodeColumn column, Format form)
{
    switch (column) {
    case COLUMN_SYMBOL:
        return form == FORMAT_CSV ? symbol_plain_label(symbol) : copy_string(symbol->label);
    case COLUMN_BYTE:
        return format("%u", symbol->value);
    case COLUMN_COUNT:
        return format_plain_weight(code->weights, symbol->weight);
    case COLUMN_SHARE:
        return format_plain_number(share_of(symbol->weight, code->weights->total));
    case COLUMN_CODE:
        return copy_string(codeword_of(code, symbol));
    default:
        return format("%u", code_length_of(code, symbol));
    }
}

static TextTable code_table(const Code *code, Format form)
{
    static const char *const keys[CODE_COLUMNS] = {"symbol", NULL,   "weight",
                                                   "share",  "code", "length"};
    TextTable table = {0};
    CodeColumn shown[CODE_COLUMNS];

    for (CodeColumn column = 0; column < CODE_COLUMNS; column++) {
        const char *title = code_column_title(code, column);

        title = title && form == FORMAT_CSV ? keys[column] : title;
        shown[table.column_count] = column;
        if (title)
            add_column(&table, title, code_column_is_numeric(column));
    }
    for (uint32_t rank = 0; rank < code->listed_count; rank++)
        for (size_t i = 0; i < table.column_count; i++)
            text_table_add(&table, has_plain_numbers(form)
                                       ? plain_code_cell(code, code->ranked[rank], shown[i], form)
                                       : code_cell(code, code->ranked[rank], shown[i]));
    return table;
}

static char *plain_node_cell(const Code *code, uint32_t node, NodeColumn column)
{
    const Node *found = &code->joins->nodes[node];

    if (column == NODE_WEIGHT)
        return format_plain_weight(code->weights, found->weight);
    if (column == NODE_SYMBOL && found->symbol != HUF_NONE)
        return symbol_plain_label(&code->weights->symbols[found->symbol]);
    if (column == NODE_CHILDREN && !node_is_leaf(found)) {
        char *list = NULL;

        FOR_EACH_CHILD (child, code->joins, node)
            append_part(&list, " ", format("%u", child));
        return list;
    }
    return node_cell(code, code->joins, code->joins->node_count, node, column);
}

static TextTable node_table(const Code *code, Format form)
{
    static const char *const keys[NODE_COLUMNS] = {"index", "symbol", "weight",  "parent",
                                                   "left",  "right",  "children"};
    TextTable table = {0};
    uint32_t count = code->joins->node_count;

    for (NodeColumn column = 0; column < NODE_COLUMNS; column++)
        if (node_column_title(code, column))
            add_column(&table, form == FORMAT_CSV ? keys[column] : node_column_title(code, column),
                       column != NODE_SYMBOL);
    for (uint32_t node = 0; node < count; node++)
        for (NodeColumn column = 0; column < NODE_COLUMNS; column++)
            if (node_column_title(code, column))
                text_table_add(&table, form == FORMAT_CSV
                                           ? plain_node_cell(code, node, column)
                                           : node_cell(code, code->joins, count, node, column));
    return table;
}

static TextTable step_table(const Code *code, Format form)
{
    TextTable table = {.is_prose = {false, true}};
    bool is_csv = form == FORMAT_CSV;

    /* Translators: a column title, for the number of a step in building the tree. */
    add_column(&table, is_csv ? "step" : _("Step"), true);
    add_column(&table, is_csv ? "text" : _("What happens"), false);
    for (uint32_t step = 0; step <= steps_last(code) && code->weights->distinct > 0; step++) {
        AUTO_FREE char *text = steps_describe(code, step);

        /* Each line of the text takes a row. Only CSV repeats the step's number on them all. */
        for (char *rest = text; rest;) {
            text_table_add(&table, rest == text || is_csv ? format("%u", step) : copy_string(""));
            text_table_add(&table, copy_string(strsep(&rest, "\n")));
        }
    }
    return table;
}

static char *plain_working_cell(const Working *working, uint32_t row, WorkingColumn column,
                                Format form)
{
    double number = working_number(working, row, column);

    if (column == WORKING_SYMBOL && form == FORMAT_CSV)
        return symbol_plain_label(working->code->ranked[row]);
    return isnan(number) ? working_cell(working, row, column) : format_plain_number(number);
}

/* A script gets the same columns for every source, and no row of sums to leave out. */
static TextTable working_table(const Code *code, Format form)
{
    static const char *const keys[WORKING_COLUMNS] = {"symbol",      "weight",       "probability",
                                                      "information", "entropy_term", "code",
                                                      "length",      "length_term"};
    Working working = working_of(code, UINT32_MAX);
    TextTable table = {0};

    for (WorkingColumn column = 0; form == FORMAT_CSV && column < WORKING_COLUMNS; column++)
        working.columns[column] = column;
    working.column_count = form == FORMAT_CSV ? WORKING_COLUMNS : working.column_count;
    for (size_t i = 0; i < working.column_count; i++)
        add_column(&table, form == FORMAT_CSV ? keys[i] : working_title(code, working.columns[i]),
                   working_column_is_numeric(working.columns[i]));
    for (uint32_t row = 0; row < (form == FORMAT_CSV ? working.symbol_rows : working.row_count);
         row++)
        for (size_t i = 0; i < working.column_count; i++)
            text_table_add(&table, has_plain_numbers(form)
                                       ? plain_working_cell(&working, row, working.columns[i], form)
                                       : working_cell(&working, row, working.columns[i]));
    return table;
}

/* A star marks the new node, and a root that is about to be joined has its digit in brackets. */
static char *reduction_cell(const Code *code, uint32_t column, uint32_t node, Format form)
{
    const Node *found = &code->joins->nodes[node];

    if (form == FORMAT_CSV)
        return format_plain_weight(code->weights, found->weight);

    char *text = format_weight(code->weights, found->weight);
    append_part(&text, "", node == reduction_new_node(code, column) ? copy_string("*") : NULL);
    append_sentence(&text,
                    reduction_joins(code, column, node) ? format("[%u]", found->digit) : NULL);
    return text;
}

static TextTable reduction_table(const Code *code, Format form)
{
    uint32_t count = reduction_column_count(code);
    AUTO_FREE ReductionColumn *columns = allocate(count + 1, sizeof *columns);
    TextTable table = {0};

    add_column(&table, form == FORMAT_CSV ? "symbol" : _("Symbol"), false);
    add_column(&table, form == FORMAT_CSV ? "code" : _("Code"), false);
    for (uint32_t column = 0; column < count; column++) {
        AUTO_FREE char *title =
            form == FORMAT_CSV ? format("step_%u", column) : reduction_title(code, column);

        add_column(&table, title, false);
        columns[column] = reduction_column(code, column);
    }
    for (uint32_t row = 0; row < columns[0].count; row++) {
        uint32_t leaf = columns[0].nodes[row];

        text_table_add(&table, form == FORMAT_CSV
                                   ? plain_node_cell(code, leaf, NODE_SYMBOL)
                                   : copy_string(code_leaf_label(code, &code->joins->nodes[leaf])));
        text_table_add(&table, reduction_code(code, leaf));
        for (uint32_t column = 0; column < count; column++)
            text_table_add(&table,
                           row < columns[column].count
                               ? reduction_cell(code, column, columns[column].nodes[row], form)
                               : copy_string(""));
    }
    return table;
}

TextTable report_table(const Code *code, ReportKind kind, Format form)
{
    static TextTable (*const tables[])(const Code *code, Format form) = {
        [REPORT_CODES] = code_table,          [REPORT_NODES] = node_table,
        [REPORT_STEPS] = step_table,          [REPORT_WORKING] = working_table,
        [REPORT_REDUCTION] = reduction_table,
    };

    return tables[kind](code, form);
}

TextTable report_formulas(const Code *code, Format form)
{
    Figures figures = {0};
    TextTable table = {.is_prose = {true, true, true}};

    figures_add_working(&figures, code, WHOLE_WORKING, USUAL_TERMS);

    /* Translators: a column title, above “Entropy H”, “Variance” and so on. */
    add_column(&table, _("Figure"), false);
    add_column(&table, _("Working"), false);
    add_column(&table, _("Value"), false);
    if (form == FORMAT_ODS)
        /* Translators: a column title, for a value without its unit. */
        add_column(&table, _("Number"), true);
    for (const Figure *figure = figures.items; figure < figures.items + figures.count; figure++) {
        text_table_add(&table, copy_string(figure->term));
        text_table_add(&table, figure_working(figure));
        text_table_add(&table, copy_string(figure->value));
        if (form == FORMAT_ODS)
            text_table_add(&table, format_plain_number(figure->number));
    }
    figures_clear(&figures);
    return table;
}
