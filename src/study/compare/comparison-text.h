/* This module shows a comparison as a table, with a row for each method and each reference. */
#pragma once

#include "study/compare/comparison.h"

typedef enum {
    SIZE_TITLE,
    SIZE_HEADER,
    SIZE_DATA,
    SIZE_TOTAL,
    SIZE_SHARE, /* the total as a share of the original, or for a short source its file's size */
    SIZE_COLUMNS,
} SizeColumn;

/* These are the two parts of a row: in bits for a short source, and otherwise in bytes. */
typedef struct {
    uint64_t header;
    uint64_t data;
} SizeParts;

SizeParts size_parts(const Comparison *comparison, size_t row);

/* Says whether a row is a method's, and no method writes a smaller file. */
bool size_is_smallest(const Comparison *comparison, size_t row);

/* Returns the largest total of any row, and at least 1. */
uint64_t largest_size(const Comparison *comparison);

/* Names the part of a bar that stands for SIZE_HEADER or SIZE_DATA, for a legend. */
const char *size_part_name(const Comparison *comparison, SizeColumn column);

const char *size_column_title(const Comparison *comparison, SizeColumn column);

/* Returns the text of a cell. `row` is an index in comparison->sizes. */
char *size_cell(const Comparison *comparison, size_t row, SizeColumn column);

/* Returns what the table needs explained, such as "(raw)", or NULL if nothing. */
char *comparison_footnote(const Comparison *comparison);

/* Says why the mean lengths of the blocks stay above the entropy, or may go below it. */
const char *comparison_explain_curve(const Comparison *comparison);

/* Prints the comparison as text, JSON or CSV. CSV has the sizes only, without the mean lengths. */
void comparison_print(const Comparison *comparison, Format form, FILE *out);
