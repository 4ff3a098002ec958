/* A literal is a value written out in a programming language. This module parses those of JSON and
 * of Python, which are nearly the same: lists and dictionaries of strings and numbers. It is
 * lenient, so that {a: 5} and Counter({'a': 5}) parse too. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* A literal is a scalar, which has a text, or a container, which has members. */
typedef struct Literal {
    char *key;  /* NULL in a list */
    char *text; /* NULL for a container */
    size_t line;
    struct Literal *first; /* its first member */
    struct Literal *next;  /* the next member of its container */
} Literal;

typedef struct {
    Literal *root;     /* a container of all that the text holds, as far as it parsed */
    const char *fault; /* where in the text it went wrong, or NULL */
    size_t fault_line;
} ParsedLiteral;

/* Says whether a line starts with a container, perhaps after `name =`. */
bool literal_starts(const char *line);

/* `line` is the number of the text's first line. Free the root with literal_free(). */
ParsedLiteral literal_parse(const char *text, size_t line);
void literal_free(Literal *literal);
