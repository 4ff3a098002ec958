/* This module recognises a table that has its symbols along one line, and their values along
 * another. */
#pragma once

#include "sources/tables/rows.h"

bool runs_across(const Rows *rows);

/* Says whether titles at the start of the lines settle that it does. */
bool has_line_titles(const Rows *rows);

/* Says whether the top row is a header, and so no line of symbols. */
bool starts_with_header(const Rows *rows);

/* Says whether no second line of values comes right after this one, which is not the top. If one
 * did, the two would look as much like rows of a table that runs down. */
bool stands_alone(const Rows *rows, const Row *row);
