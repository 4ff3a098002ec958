/* A difference shows a few fields of a student's file above those that were expected, a column for
 * each. This module holds those columns, and difference.h chooses them. */
#pragma once

#include "sources/courses/field-kind.h"
#include "study/diagnosis/original.h"

#define NO_BYTE SIZE_MAX

/* So many columns stand on each side of the marked one. */
#define COLUMNS_AROUND ((size_t)2)

typedef struct {
    char *title;    /* such as "code of a" */
    char *yours;    /* its bits; either side is "" if it has no such field */
    char *expected; /* it is "?" if several values would do */
    char *note;     /* what the student's field is, if the title does not say; or NULL */

    FieldKind kind;
    uint32_t symbol;   /* of the leaf or the code, or HUF_NONE */
    size_t byte;       /* the index of the original's byte that it stands for, or NO_BYTE */
    uint64_t position; /* of its first bit in the file */
} DifferenceColumn;

typedef struct {
    DifferenceColumn *columns;
    size_t count;
    size_t capacity;
    size_t marked; /* the column of the first difference that matters */
} Difference;

/* Adds a column with the title of such a field, and takes over its two strings. The result is valid
 * until the next one is added. */
DifferenceColumn *difference_add(Difference *difference, FieldKind kind, uint32_t symbol,
                                 Content content, char *yours, char *expected);

/* Marks a column, and drops those that are far from it. */
void difference_mark(Difference *difference, size_t column);
void difference_clear(Difference *difference);

/* Returns how many bits the two sides of a column have in common, from their first. */
size_t column_same_bits(const DifferenceColumn *column);
bool column_differs(const DifferenceColumn *column);

/* Returns a title such as "leaf a". */
char *field_title(FieldKind kind, uint32_t symbol, Content content);

/* Writes the lowest bits of a number as the characters 0 and 1. */
char *format_binary(uint64_t value, unsigned length);
