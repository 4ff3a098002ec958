/* A reading finds the symbols and values of a sheet, row by row. It records what it
 * took each cell for, so that no number can be dropped without a word. */
#pragma once

#include "sources/tables/columns.h"
#include "sources/tables/table-kind.h"

#define MAX_HEADINGS 6 /* the most rows of title and header above a table */

typedef enum {
    ROLE_NONE,
    ROLE_READ,    /* a symbol, a value, a known title, or a cell that its title sets aside */
    ROLE_HEADING, /* the user is told of these three, since each might be a mistyped row */
    ROLE_NOTE,
    ROLE_ROW_TITLE, /* the first cell of a line, in a table that runs across */
} Role;

typedef struct {
    const Cell *symbol;
    size_t symbol_cells; /* more than one for words that were cut at spaces */
    const Cell *value;
    const Cell *code; /* NULL if there is none */
    const Row *row;
    size_t block; /* pairs of columns side by side are listed one after the other */
} Pair;

/* Its pointers are into the sheet. */
typedef struct {
    Pair *pairs;
    size_t pair_count;
    Problem *problem; /* the first one that was met, or NULL */
    uint8_t *roles;   /* the Role of each cell, by its number */

    bool is_titled;  /* a header names the symbols or the values */
    Columns columns; /* those of the first rows, unless later ones have a rival */
} Reading;

/* Reads a sheet downwards, one symbol to a row. layouts.h turns other layouts into that one. */
Reading read_down(const TableKind *kind, const Sheet *sheet);
void reading_clear(Reading *reading);

/* Guesses whether a row at the top of a sheet is a heading: mostly, whether it lacks a number. */
bool looks_like_heading(const TableKind *kind, const Sheet *sheet, const Row *row);
