/* This module reads a code that has no weights: a table of symbols and codes, a bare list of codes,
 * or a tree in brackets. */
#pragma once

#include "code/code.h"

/* Returns its symbols, with weights that are not known; or NULL with *problem set. */
Weights *typed_code_symbols(const char *text, Problem **problem);

/* Returns the code of those symbols, from the same text; or NULL with *problem set. */
Code *typed_code_read(const char *text, const Weights *symbols, Conventions conventions,
                      Problem **problem);

/* Says whether a text that was typed as a table of weights can only be meant as a code. */
bool is_typed_code(const char *text, Conventions conventions);
