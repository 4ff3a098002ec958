/* This module makes an Analysis of one tree of a foreign file, so that it can be shown like any
 * other. Its symbols are like the rows of a table: they have counts, but no bytes behind them. */
#pragma once

#include "sources/embedded/walk/foreign-file.h"
#include "study/analysis/analysis.h"

/* Returns an unfinished analysis of a tree whose leaves were kept. If `stored` is not NULL, it
 * receives the file's own tree over those symbols, for analysis_finish(). */
Analysis *foreign_tree_analysis(const ForeignFile *file, const ForeignTree *tree,
                                huf_tree **stored);
