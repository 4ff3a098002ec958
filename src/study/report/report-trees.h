/* This module prints the list of the trees in a foreign file, for `huf trees`. */
#pragma once

#include "study/foreign/foreign-file.h"
#include "study/text/text-table.h"

/* The format is text, JSON or CSV. */
void report_trees(const ForeignFile *file, Format form, FILE *out);
