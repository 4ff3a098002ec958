/* These are the steps of a tree that is cut from the root down. Step 0 has the whole list, each
 * later step makes one cut, and the last step reads off the codes. Beside them goes a table of the
 * codes so far, whose rows are the list. */
#pragma once

#include "code/code-columns.h"

/* Returns the symbol of a row. There is a row for each leaf. */
const Symbol *cut_table_symbol(const Code *code, uint32_t row);

/* Returns a cell as the table of codes has it, with only the digits that a step has reached. */
char *cut_table_cell(const Code *code, uint32_t step, uint32_t row, CodeColumn column);

/* Returns the last row above the cut that a step makes, or HUF_NONE if it makes none. */
uint32_t cut_table_row(const Code *code, uint32_t step);
