/* A comparison as a table. */
#pragma once

#include "study/compare/comparison.h"

typedef enum {
    SIZE_TITLE,
    SIZE_HEADER,
    SIZE_DATA,
    SIZE_TOTAL,
    SIZE_SHARE,
    SIZE_COLUMNS,
} SizeColumn;

const char *size_column_title(SizeColumn column);
char *size_cell(const Comparison *comparison, size_t row, SizeColumn column);

/* What the mark on a method's title means, or NULL if none has it. */
const char *comparison_footnote(const Comparison *comparison);

/* Text, JSON or CSV. */
void comparison_print(const Comparison *comparison, Format form, FILE *out);
