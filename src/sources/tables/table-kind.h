/* A table gives each symbol a value. Its kind tells the reader what such a value looks like, and by
 * what titles its column is known. */
#pragma once

#include "base/problem.h"

typedef struct TableKind {
    bool (*is_value)(const char *text);

    /* Each is a list of words, as titles.h matches them. */
    const char *const *titles;       /* of the values, best first */
    const char *const *other_titles; /* of columns that look like values and are not */
    size_t plain_titles;             /* that many of the first titles leave no doubt */

    /* Symbols can be mistaken for weights, so the reader then asks, or says what it took. */
    bool is_weights;
    ProblemCode missing; /* the problem of a symbol with no value */
    ProblemCode invalid; /* the problem of a value that is_value() refuses */

    const struct TableKind *codes; /* the kind of a second column that may go with the values */
    const char *column;            /* the title or the number that the user chose, or NULL */
} TableKind;

extern const TableKind table_of_weights;
extern const TableKind table_of_codes;

/* Returns the kind of a table of codes that have this many digits. Past two, any digit passes. */
TableKind table_of_codes_with(unsigned arity);
