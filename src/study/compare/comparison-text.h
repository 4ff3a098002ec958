/* This module shows a comparison as a table, with a row for each method and each reference. */
#pragma once

#include "study/compare/comparison.h"

typedef enum {
    SIZE_TITLE,
    SIZE_HEADER,
    SIZE_DATA,
    SIZE_TOTAL,
    SIZE_SHARE, /* the total, as a percentage of the original size */
    SIZE_COLUMNS,
} SizeColumn;

const char *size_column_title(SizeColumn column);

/* Returns the text of a cell. `row` is an index in comparison->sizes. */
char *size_cell(const Comparison *comparison, size_t row, SizeColumn column);

/* Returns the note that explains "(raw)" after a title, or NULL if no row has that mark. */
const char *comparison_footnote(const Comparison *comparison);

/* Prints the comparison as text, JSON or CSV. CSV has the sizes only, without the mean lengths. */
void comparison_print(const Comparison *comparison, Format form, FILE *out);
