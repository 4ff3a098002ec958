/* Where the symbols and their values are in a sheet. If several columns could hold the values, the
 * user chooses one by its title or its number. */
#pragma once

#include "base/problem.h"
#include "sources/tables/cells/sheet.h"
#include "sources/tables/sample.h"

typedef enum {
    VALUE_LAST,     /* all the cells before it are the symbol */
    VALUE_FIRST,    /* all the cells after it are */
    VALUE_IN_PAIRS, /* the header places them, and sets any other column aside */
} Placement;

typedef struct {
    size_t symbol;
    size_t value;
    size_t code; /* it counts only if the columns have a code_title */
} ColumnPair;

typedef struct {
    Placement placement;
    bool is_named; /* a title says that these are the values */

    /* These are for VALUE_IN_PAIRS. A long table may have several pairs side by side. */
    ColumnPair *pairs;
    size_t pair_count;
    const Row *header;
    size_t untitled; /* 1 if the header lacks a title for the first column, or else 0 */
    size_t width;

    /* These are the titles of the values, and of another column that could be them; or NULL. */
    const char *title;
    const char *rival;

    /* These are the same for a column of codes beside the weights. */
    const char *code_title;
    const char *code_rival;

    char *choices;  /* the titles or numbers of the columns that could be the values, a line each */
    char *choice;   /* the one that was taken. Both are NULL if there is only one */
    bool is_chosen; /* by the user */
    Problem *question; /* set if several columns could be the values, and nothing tells which */
} Columns;

void columns_clear(Columns *columns);

/* Returns "" for a column that has no title. */
const char *columns_title(const Columns *columns, size_t column);

#define MAX_CHOICES 64
#define NO_COLUMN ((size_t)-1)

typedef struct {
    size_t columns[MAX_CHOICES];
    size_t count;
} Choices;

/* Fills columns->choices, and columns->choice unless `taken` is NO_COLUMN. */
void offer_choices(const Sample *sample, Columns *columns, const Choices *choices, size_t taken);

/* Does the same, and fills columns->question. The sample must have a row. */
void ask_which_column(const Sample *sample, Columns *columns, const Choices *choices);

/* Returns the column that the user chose, or NO_COLUMN. A title comes before a number. */
size_t find_chosen_column(const Sample *sample, const Columns *columns);
