/* Splitting typed or pasted text into rows of cells. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* In the order of preference, where several make equal sense of a text. */
typedef enum {
    SPLIT_TAB,
    SPLIT_BAR,
    SPLIT_SEMICOLON,
    SPLIT_LOOSE, /* spaces, and one of : = , ; among them */
    SPLIT_SPACE,
    SPLIT_COMMA,
    SPLITS,
} Split;

typedef struct {
    const char *text;
    size_t line;   /* counted from 1 */
    size_t column; /* its place on that line, counted from 1; 0 if it only fills out a row */
} Cell;

typedef struct {
    Cell *cells;
    size_t count;
} Row;

/* Blank rows, rules such as |---|, blank cells at the end of a row, and columns that are blank
 * all the way down the left, are left out. */
typedef struct {
    Row *rows;
    size_t row_count;
    Cell *cells;
    char *characters; /* NULL if the texts belong to another sheet */
} Sheet;

/* False if the text lacks that delimiter. */
bool split_is_possible(const char *text, Split split);

Sheet sheet_split(const char *text, Split split);

/* Both borrow the texts. The first turns the rows from `first_row` on into columns. The second
 * makes a row of each two cells. */
Sheet sheet_transpose(const Sheet *sheet, size_t first_row);
Sheet sheet_pair_up(const Sheet *sheet, size_t first_row);

void sheet_clear(Sheet *sheet);

/* "" past the end of the row. */
const char *row_text(const Row *row, size_t column);
