/* This module cuts typed or pasted text into a sheet: rows of cells, as in a spreadsheet. A split
 * is one way to tell where a cell ends. What the cells mean is left to table-reader.h. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* The order matters: if several splits read a text equally well, the first of them wins. */
typedef enum {
    SPLIT_TAB,
    SPLIT_BAR, /* the | of a Markdown table */
    SPLIT_SEMICOLON,
    SPLIT_LOOSE, /* spaces, or one of : = , ; with or without spaces around it */
    SPLIT_SPACE,
    SPLIT_COMMA,
    SPLITS,
} Split;

typedef struct {
    const char *text;
    size_t line;   /* counted from 1 */
    size_t column; /* its place on that line, counted from 1; 0 if it only pads a short row */
} Cell;

typedef struct {
    Cell *cells;
    size_t count;
} Row;

/* A sheet leaves out blank rows, ruled lines such as |---|, the blank cells at the end of a row,
 * and the blank columns on the left. So each of its rows has at least one cell. */
typedef struct {
    Row *rows;
    size_t row_count;
    Cell *cells;      /* the memory that the rows point into */
    char *characters; /* the memory of the cells' texts; NULL if they belong to another sheet */
} Sheet;

/* Returns false if the split needs a delimiter that the text does not have. */
bool split_is_possible(const char *text, Split split);

/* Returns a sheet with its own copy of the texts. Free it with sheet_clear(). */
Sheet sheet_split(const char *text, Split split);

/* Each rearranges the rows from `first_row` on into a new sheet, which must not be used once
 * `sheet` is cleared. The first turns rows into columns. The second makes a row of every two
 * cells. */
Sheet sheet_transpose(const Sheet *sheet, size_t first_row);
Sheet sheet_pair_up(const Sheet *sheet, size_t first_row);

void sheet_clear(Sheet *sheet);

/* Returns the text of a cell, counted from 0, or "" past the end of the row. */
const char *row_text(const Row *row, size_t column);
