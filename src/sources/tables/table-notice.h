/* This module says what a reading has assumed. It keeps the reader's promise: a number that is
 * neither used nor set aside by its title is in a notice that gives its line. */
#pragma once

#include "sources/tables/reading.h"

/* Returns the sentences, or NULL if nothing was assumed. `sheet` is the one that the text was cut
 * into, and `arranged` the one that was read, which may be the same. */
char *describe_assumptions(const TableKind *kind, const Sheet *sheet, const Sheet *arranged,
                           const Reading *reading);
