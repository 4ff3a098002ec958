/* A weight as people type it, kept exact: 12, 0.25, 0,25, 30 %, 1/3, 1 024, 5e-3. */
#pragma once

#include "study/analysis/analysis.h"

#define MAX_WEIGHT_DIGITS 18

/* What a comma means in a number. */
typedef enum {
    COMMA_UNKNOWN, /* there is none, or it could be either, as in 1,234 */
    COMMA_DECIMAL,
    COMMA_THOUSANDS,
} Comma;

typedef struct {
    uint64_t numerator;
    uint64_t denominator;
    Notation notation;
    bool is_negative;
    bool is_too_long;
    bool is_ambiguous; /* it was read by the `comma` that was passed */
    Comma shows;       /* what it tells about the other numbers of its table */
} TableNumber;

/* Returns false if the text is no number. */
bool table_number_parse(const char *text, Comma comma, TableNumber *number);
