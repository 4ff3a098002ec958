/* This module reads the options whose value is one word among several, such as a tie rule.
 *
 * The choices are a list of names, or a table: a list of pointers to rows, which are structs that
 * start with their name. Both end with NULL. */
#pragma once

#include "base/problem.h"

/* A header lists the rows of a table once, in a macro. Given this, that macro makes the table. */
#define ROW_ADDRESS(row) &(row),

/* Returns the position of `value` among the names, or -1. */
int find_choice(const char *const *names, const char *value);

/* Says whether a text is one of these words, whatever its case. */
bool is_one_of(const char *text, const char *const *words, size_t count);

/* Returns the row that has this name, or NULL. Rows with no name cannot be chosen. */
const void *find_row(const void *table, const char *name);

/* These do the same for the value of an option. If it is not there, they return 0 or NULL and set
 * *problem, which names the option and lists the choices. */
unsigned parse_choice(const char *option, const char *value, const char *const *names,
                      Problem **problem);
const void *parse_row(const char *option, const char *value, const void *table, Problem **problem);

/* Returns the names of a table's rows, with a separator between them. */
char *list_rows(const void *table, const char *separator);
