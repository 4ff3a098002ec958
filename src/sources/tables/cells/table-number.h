/* This module reads a weight as people type it: 12, 0.25, 0,25, 30 %, 1/3, 1 024 or 5e-3. It keeps
 * the weight as an exact fraction, since rounding would break ties such as 0.05 + 0.06 = 0.11. */
#pragma once

#include "code/weights.h"

/* A comma marks the decimals in French, and groups the thousands in English. */
typedef enum {
    COMMA_UNKNOWN, /* nothing tells which, as in 12 or 1,234 */
    COMMA_DECIMAL,
    COMMA_THOUSANDS,
} Comma;

typedef struct {
    uint64_t numerator;
    uint64_t denominator;
    Notation notation;
    bool is_negative;
    bool is_too_long;    /* it has too many digits, so the fraction means nothing */
    bool is_ambiguous;   /* its comma could mean either, as in 1,234 */
    Comma comma_meaning; /* what this number proves about the commas of its table */
} TableNumber;

/* Reads the whole text into *number, or returns false if it is not a number. An ambiguous comma
 * groups thousands if `comma` is COMMA_THOUSANDS, and otherwise marks the decimals. */
bool table_number_parse(const char *text, Comma comma, TableNumber *number);

/* Reads a decimal that has as many digits as a program prints, such as 0.0007400000000000001, and
 * returns false for any other text. The last of them are noise, so the value may be rounded. */
bool table_number_parse_float(const char *text, double *value);
