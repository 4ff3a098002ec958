/* A text table collects rows of strings, then prints them as aligned text, CSV, Markdown or LaTeX.
 * This header also lists the formats in which Ramure can print anything. */
#pragma once

#include <stdbool.h>
#include <stdio.h>

/* A table may have more columns, but those are plain text. */
#define TEXT_TABLE_MAX_COLUMNS 80

typedef enum {
    FORMAT_TEXT,
    FORMAT_JSON,
    FORMAT_CSV,
    FORMAT_MARKDOWN,
    FORMAT_LATEX,
    FORMAT_DOT, /* the language of Graphviz, for trees */
    FORMAT_ODS, /* a spreadsheet; see spreadsheet.h */
} Format;

/* These are the names of the formats on the command line. The list ends with NULL. */
extern const char *const format_names[];

/* To make a table, set `column_count` and any flags of the columns, and zero the rest. */
typedef struct {
    size_t column_count;
    bool is_numeric[TEXT_TABLE_MAX_COLUMNS]; /* such a column aligns right */
    bool is_prose[TEXT_TABLE_MAX_COLUMNS];   /* such a column wraps its lines in LaTeX */
    char **cells;                            /* row after row, the titles first */
    size_t cell_count;
    size_t capacity;
} TextTable;

static inline bool text_table_is_numeric(const TextTable *table, size_t column)
{
    return column < TEXT_TABLE_MAX_COLUMNS && table->is_numeric[column];
}

/* Adds the next cell; the cells fill each row from the left. The table takes over the string, and
 * will free it. */
void text_table_add(TextTable *table, char *cell);

/* Adds a copy of each title, one for each column. */
void text_table_add_titles(TextTable *table, const char *const *titles);

/* Prints the table, then frees its cells and zeroes it. The format must not be JSON, DOT or ODS. */
void text_table_flush(TextTable *table, Format form, FILE *out);
void text_table_clear(TextTable *table);

/* These are the cells of a table too long to hold. Each is made when it is needed, and then freed.
 * They are asked for in order, and perhaps a second time from the first. */
typedef struct {
    size_t count;
    char *(*make)(void *context, size_t index);
    void *context;
} TextCells;

/* Prints these cells in the columns of a table, which has none of its own. */
void text_table_print_cells(const TextTable *table, const TextCells *cells, Format form, FILE *out);
