/* A sheet is a text cut into rows of cells, as in a spreadsheet. splits.h has the ways to cut one.
 * What the cells mean is left to the folder `tables`.
 *
 * Every number of the text is in some cell, even if that cell is in no row. So the reader can tell
 * at the end which numbers it has not used. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *text;
    size_t line;       /* counted from 1 */
    size_t column;     /* its place in the row that it was written in, counted from 1 */
    size_t number;     /* its place in the whole text, counted from 1; 0 if it only fills a gap */
    bool follows_sign; /* more than a space parts it from the last cell: a colon, say, or a tab */
} Cell;

typedef struct {
    Cell *cells;
    size_t count;
    bool has_separator; /* it was cut, even if the cells after the first were blank */
    bool follows_gap;   /* a blank line is above it */
    bool is_keyed;  /* it is written like "0: 5", so its first cell is a symbol even if a number */
    bool is_header; /* it is known to name the columns, whatever its words */
    bool is_note;   /* it is known to be no part of the table */
} Row;

/* A sheet leaves out blank rows, blank columns, ruled lines such as |---|, and the blank cells at
 * the end of a row. So each of its rows has at least one cell. */
typedef struct {
    Row *rows;
    size_t row_count;
    Cell *cells; /* the memory that the rows point into */
    size_t cell_count;
    char *characters; /* the memory of the cells' texts; NULL if they belong to another sheet */

    bool is_cut_at_spaces; /* so a symbol or a title may take several cells */
    bool has_counts_first; /* it is what `uniq -c` prints */
    bool has_no_headings;  /* every row is data, unless it is marked as a note */
    bool is_transposed;    /* its rows were written as columns */

    /* If the text breaks the rules of its notation, this is where, and the rows stop there. The
     * cell is blank if the text ends too soon. Its line is 0 if all is well. */
    Cell syntax_error;
} Sheet;

void sheet_clear(Sheet *sheet);

/* Takes several separators in a row for one, if that gives all the rows the same width. People
 * press Tab until their columns line up. */
void sheet_close_gaps(Sheet *sheet);

/* Returns the text of a cell, counted from 0, or "" past the end of the row. */
const char *row_text(const Row *row, size_t column);

/* A builder makes a sheet, cell by cell. It starts zeroed. */
typedef struct {
    Sheet sheet;
    Row row; /* the one that is being filled; its flags may be set */
    size_t *row_starts;
    size_t row_capacity;
    size_t cell_capacity;
    size_t character_count;
    size_t character_capacity;
} SheetBuilder;

/* Adds a copy of `size` bytes to the row, as one cell. */
void sheet_add_cell(SheetBuilder *builder, const char *text, size_t size, size_t line);

/* Adds the text from `start` to `end` without the blanks around it, nor any quotes around that. */
void sheet_add_trimmed_cell(SheetBuilder *builder, const char *start, const char *end, size_t line);

/* Adds a cell that is in no row, for text that lies outside the table. Call it between rows. */
void sheet_add_outside(SheetBuilder *builder, const char *text, size_t size, size_t line);

void sheet_end_row(SheetBuilder *builder);

/* Returns the sheet, to be freed with sheet_clear(). */
Sheet sheet_finish(SheetBuilder *builder);

/* These two find the end of a line, and the start of the next. A line ends at LF, CR or CR LF. */
const char *end_of_line(const char *text);
const char *next_line(const char *text);
