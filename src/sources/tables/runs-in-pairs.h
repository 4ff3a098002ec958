/* This module recognises a table that has several pairs on a line, as in "a 10, b 8". */
#pragma once

#include "sources/tables/rows.h"

bool runs_in_pairs(const Rows *rows);

/* Says whether a row goes symbol, value, symbol, value, perhaps after a title. */
bool has_several_pairs(const Rows *rows, const Row *row);
