/* This module gives the columns of a student's header, for difference.c. */
#pragma once

#include "study/diagnosis/columns.h"
#include "study/diagnosis/replay.h"

/* Adds a column for each field of a header that could be read. */
void add_header_columns(Difference *difference, const Replay *replay);

/* Shows where a header cannot be read, or else the leaf that the original has no use for. */
Difference difference_of_faulty_header(const Replay *replay);

/* Returns the first symbol that needs a leaf and has none, or HUF_NONE. Sets their number. */
uint32_t first_symbol_without_leaf(const Replay *replay, size_t *count);
