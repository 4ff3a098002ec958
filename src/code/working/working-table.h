/* The working is the table that a correction has: for each symbol, its probability p, its
 * information −log₂ p and the length ℓ of its code. Its sums are the entropy and the mean length.
 */
#pragma once

#include "code/code.h"

typedef enum {
    WORKING_SYMBOL,
    WORKING_WEIGHT,
    WORKING_PROBABILITY,
    WORKING_INFORMATION,
    WORKING_ENTROPY_TERM,
    WORKING_CODE,
    WORKING_LENGTH,
    WORKING_LENGTH_TERM,
    WORKING_COLUMNS,
} WorkingColumn;

/* Its rows are the symbols by rank; then one for all the others, if some are left out; and last the
 * sums. It borrows the code. */
typedef struct {
    const Code *code;
    uint32_t symbol_rows;
    uint32_t row_count;

    /* The columns that this source has. Probabilities need none for their weights. */
    WorkingColumn columns[WORKING_COLUMNS];
    size_t column_count;
} Working;

/* Returns a table of up to `max_rows` rows, which is at least 3. */
Working working_of(const Code *code, uint32_t max_rows);

bool working_has_column(const Working *working, WorkingColumn column);

/* Takes a column out, and says whether the table had it. */
bool working_drop_column(Working *working, WorkingColumn column);

const char *working_title(const Code *code, WorkingColumn column);
bool working_column_is_numeric(WorkingColumn column);

/* Returns the number in a cell, or NAN if it holds none. */
double working_number(const Working *working, uint32_t row, WorkingColumn column);

char *working_cell(const Working *working, uint32_t row, WorkingColumn column);

/* Returns −log₂ p, for a symbol that has a weight. */
double information_of(const Code *code, const Symbol *symbol);

/* Writes p as it was typed, if the weights are probabilities, and otherwise rounded. */
char *format_probability(const Code *code, uint64_t weight);
