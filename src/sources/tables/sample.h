/* A sample is the first rows under a header. What most of them hold is taken for the rule, so that
 * one mistyped cell is reported as such, and does not change how the others are read. */
#pragma once

#include "sources/tables/cells/sheet.h"
#include "sources/tables/table-kind.h"

#define SAMPLE_ROWS 32

typedef struct {
    const TableKind *kind;
    const Sheet *sheet;
    const Row *rows[SAMPLE_ROWS];
    size_t count;
    size_t width; /* the commonest */
} Sample;

/* `first` is the index of the first row. */
Sample take_sample(const TableKind *kind, const Sheet *sheet, size_t first);

/* Says whether at least half of the column's cells that are not blank pass the test. */
bool column_is(const Sample *sample, size_t column, bool (*test)(const char *text));

bool holds_values(const Sample *sample, size_t column);
bool holds_only_values(const Sample *sample, size_t column);
bool columns_are_equal(const Sample *sample, size_t a, size_t b);

/* pandas and R print the number of each row, with no title above it. */
bool first_column_counts_rows(const Sample *sample);
