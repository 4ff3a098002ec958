/* This module turns a typed table of weights into symbols. It puts the weights
 * over a common denominator, so that they are whole numbers and stay exact. */
#pragma once

#include "code/weights.h"
#include "sources/tables/table-reader.h"

/* The strings are NULL unless there is a doubt about which column holds the weights. */
typedef struct {
    char *columns; /* those that could, a line each */
    char *column;  /* the one that was taken */
    bool may_be_codes;
} TableDoubts;

/* Returns NULL with *problem set after an error. If `doubts` is not NULL, it receives strings to
 * free. */
Weights *table_weights_read(const TypedTable *typed, const huf_options *options,
                            TableDoubts *doubts, Problem **problem);

/* Returns the symbol of a row, with no weight yet. In Ramure's own tables, a label such as "␣" or
 * "LF" stands for its character. */
Symbol symbol_of_entry(const Table *table, const TableEntry *entry);

typedef enum {
    VALUES_ARE_WEIGHTS,
    VALUES_MAY_BE_CODES,
    VALUES_ARE_CODES,
} ValuesAsCodes;

ValuesAsCodes values_as_codes(const Table *table, Conventions conventions);
