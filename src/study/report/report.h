/* An analysis as text. */
#pragma once

#include "study/analysis/analysis.h"
#include "study/text/text-table.h"

typedef enum {
    SHOW_CODES,
    SHOW_NODES,
    SHOW_STEPS,
} Show;

/* Text, Markdown and LaTeX are for people, in their language. JSON and CSV are the same in every
 * locale. DOT is always the tree, and in LaTeX the tree follows the codes. */
void report_print(const Analysis *analysis, Show show, Format form, FILE *out);
