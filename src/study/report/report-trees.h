/* This module prints the list of the trees in a foreign file, for `huf trees`. */
#pragma once

#include "base/text/text-table.h"
#include "sources/embedded/walk/foreign-file.h"

/* The format is text, JSON or CSV. */
void report_trees(const ForeignFile *file, Format form, FILE *out);
