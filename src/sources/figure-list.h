/* This module lists every figure of a source and its code, each with its formula and a line on what
 * it means. The page Figures shows them, and `huf codes` prints their values. */
#pragma once

#include "sources/summary.h"

/* Returns the figures that apply to this source, those of the working first. Free them with
 * figures_clear(). */
Figures list_figures(const Code *code, const CompressedSize *compressed);
