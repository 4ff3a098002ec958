#include "draw/charts/table-contents.h"

#include "base/memory.h"
#include "code/code-columns.h"
#include "code/steps/node-columns.h"

static const CodeColumn code_columns[] = {COLUMN_SYMBOL, COLUMN_COUNT, COLUMN_CODE, COLUMN_LENGTH,
                                          COLUMN_SHARE};

#define BRIEF_COLUMNS 3

static char *code_table_cell(const TableContent *content, uint32_t rank, size_t column)
{
    const Code *code = content->source;
    const Symbol *symbol = code->ranked[rank];

    return code_cell(code, symbol, code_columns[column]);
}

TableContent full_code_table(const Code *code)
{
    TableContent content = {code->listed_count, .kinds = {KIND_SYMBOL, KIND_NUMBER, KIND_BITS},
                            .cell = code_table_cell, .source = code};

    for (; content.column_count < LENGTH_OF(code_columns); content.column_count++)
        content.titles[content.column_count] =
            code_column_title(code, code_columns[content.column_count]);
    return content;
}

TableContent brief_code_table(const Code *code)
{
    TableContent content = full_code_table(code);

    content.column_count = BRIEF_COLUMNS;
    return content;
}

static char *proposal_cell(const TableContent *content, uint32_t rank, size_t column)
{
    const Proposal *proposal = content->source;

    if (code_columns[column] == COLUMN_CODE)
        return copy_string(proposal->codes[rank]);
    return code_cell(proposal->code, proposal->code->ranked[rank], code_columns[column]);
}

TableContent proposal_table(const Proposal *proposal)
{
    TableContent content = brief_code_table(proposal->code);

    content.cell = proposal_cell;
    content.source = proposal;
    return content;
}

static char *node_table_cell(const TableContent *content, uint32_t node, size_t column)
{
    const Code *code = content->source;

    if (node >= content->filled_rows)
        return copy_string("");
    return node_cell(code, code->joins, content->filled_rows, node, (NodeColumn)column);
}

TableContent node_table(const Code *code, uint32_t node_count)
{
    TableContent content = {
        code->joins->node_count, NODE_COLUMNS,   .kinds = {[NODE_SYMBOL] = KIND_SYMBOL},
        .cell = node_table_cell, .source = code, .filled_rows = node_count};

    for (NodeColumn column = 0; column < NODE_COLUMNS; column++)
        content.titles[column] = node_column_title(column);
    return content;
}
