/* A tree can be typed as nested brackets, as in "((N,(M,S)),O)". Commas, semicolons or blanks part
 * the branches. A symbol may be in quotes, and ∅ ends a branch that is not used. */
#pragma once

#include "code/conventions.h"
#include "sources/tables/table-reader.h"

bool starts_like_bracket_tree(const char *text);

/* Fills the table with each leaf and its code, and returns NULL or the first problem. Clear the
 * table either way. */
Problem *read_bracket_tree(const char *text, Conventions conventions, Table *table);
