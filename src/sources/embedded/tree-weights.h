/* This module gives the weights of one tree inside a foreign file. Its symbols are like the rows of
 * a table: they have counts, but no bytes behind them. The walk must have kept its leaves. */
#pragma once

#include "code/tree.h"
#include "code/weights.h"
#include "sources/embedded/walk/foreign-file.h"

Weights *embedded_weights(const ForeignFile *file, const ForeignTree *tree);

/* Returns the file's own tree over those symbols. */
Tree *embedded_tree(const ForeignTree *tree);
