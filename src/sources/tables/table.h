/* A table is what a reader makes of a text: symbols, each with its value as it was written. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#define MAX_TABLE_ROWS 65536

typedef struct {
    char *text;  /* the symbol as it was written */
    char *label; /* what is shown for it; see text/label.h */
    char *value; /* the value as it was written */
    size_t line; /* the line and column of the value, counted from 1 */
    size_t column;

    char *code; /* the same, from a column of codes beside the weights; or NULL */
    size_t code_line;
    size_t code_column;
} TableEntry;

typedef struct {
    TableEntry *entries;
    size_t count;
    char *notice; /* sentences that say what was assumed, or NULL */

    /* These are as in Columns. `choices` is there even after a problem. */
    bool is_named;
    char *choices;
    char *choice;
    char *code_title;
    char *code_rival;

    /* These help to tell what the values and the symbols mean. The strings may be NULL. */
    char *title;         /* of the values */
    char *rival;         /* the title of another column that could be them */
    char *other_decimal; /* a number with a point or a comma, from a column that was set aside */
    bool has_labels;     /* it is laid out like Ramure's own, where "LF" stands for a line feed */
} Table;
