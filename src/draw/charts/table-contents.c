#include "draw/charts/table-contents.h"

#include "base/memory.h"
#include "code/code-columns.h"
#include "code/steps/cuts.h"
#include "code/steps/node-columns.h"

static const CodeColumn code_columns[] = {COLUMN_SYMBOL, COLUMN_COUNT, COLUMN_CODE, COLUMN_LENGTH,
                                          COLUMN_SHARE};

#define BRIEF_COLUMNS 3

/* A column that has no title is left out. */
static void add_column(TableContent *content, unsigned column, const char *title, ColumnKind kind)
{
    if (!title)
        return;
    content->columns[content->column_count] = column;
    content->titles[content->column_count] = title;
    content->kinds[content->column_count++] = kind;
}

static char *code_table_cell(const TableContent *content, uint32_t rank, size_t column)
{
    const Code *code = content->source;

    return code_cell(code, code->ranked[rank], content->columns[column]);
}

static TableContent code_table(const Code *code, size_t column_count)
{
    TableContent content = {code->listed_count, .cell = code_table_cell, .source = code};

    for (const CodeColumn *column = code_columns; column < code_columns + column_count; column++)
        add_column(&content, *column, code_column_title(code, *column),
                   code_column_is_numeric(*column) ? KIND_NUMBER
                   : *column == COLUMN_CODE        ? KIND_BITS
                                                   : KIND_SYMBOL);
    return content;
}

TableContent full_code_table(const Code *code)
{
    return code_table(code, LENGTH_OF(code_columns));
}

TableContent brief_code_table(const Code *code)
{
    return code_table(code, BRIEF_COLUMNS);
}

static bool is_code_asked(const TableContent *content, uint32_t rank, size_t column)
{
    const Code *code = content->source;

    return content->columns[column] == COLUMN_CODE && rank >= content->progress &&
           rank != content->early_row && rank < code->weights->distinct;
}

TableContent asking_code_table(const Code *code, uint32_t answered, uint32_t lit)
{
    TableContent content = brief_code_table(code);

    content.is_asked = is_code_asked;
    content.progress = answered;
    content.early_row = lit;
    return content;
}

static char *proposal_cell(const TableContent *content, uint32_t rank, size_t column)
{
    const Proposal *proposal = content->source;

    if (content->columns[column] == COLUMN_CODE)
        return copy_string(proposal->codes[rank]);
    return code_cell(proposal->code, proposal->code->ranked[rank], content->columns[column]);
}

TableContent proposal_table(const Proposal *proposal)
{
    TableContent content = brief_code_table(proposal->code);

    content.cell = proposal_cell;
    content.source = proposal;
    return content;
}

static char *cut_cell(const TableContent *content, uint32_t row, size_t column)
{
    return cut_table_cell(content->source, content->progress, row, content->columns[column]);
}

TableContent cut_table(const Code *code, uint32_t step)
{
    TableContent content = brief_code_table(code);

    content.row_count = code->leaf_count;
    content.cell = cut_cell;
    content.progress = step;
    return content;
}

static char *node_table_cell(const TableContent *content, uint32_t node, size_t column)
{
    const Code *code = content->source;

    if (node >= content->progress)
        return copy_string("");
    return node_cell(code, code->joins, content->progress, node, content->columns[column]);
}

TableContent node_table(const Code *code, uint32_t node_count)
{
    TableContent content = {code->joins->node_count, .cell = node_table_cell, .source = code,
                            .progress = node_count};

    for (NodeColumn column = 0; column < NODE_COLUMNS; column++)
        add_column(&content, column, node_column_title(code, column),
                   column == NODE_SYMBOL ? KIND_SYMBOL : KIND_NUMBER);
    return content;
}

static char *working_table_cell(const TableContent *content, uint32_t row, size_t column)
{
    return working_cell(content->source, row, content->columns[column]);
}

TableContent working_table(const Working *working)
{
    TableContent content = {working->row_count, .ends_with_sums = true, .cell = working_table_cell,
                            .source = working};

    for (size_t i = 0; i < working->column_count; i++) {
        WorkingColumn column = working->columns[i];

        add_column(&content, column, working_title(working->code, column),
                   working_column_is_numeric(column) ? KIND_NUMBER
                   : column == WORKING_CODE          ? KIND_BITS
                                                     : KIND_SYMBOL);
    }
    return content;
}
