/* This module describes a node of a code's tree in the user's language. */
#pragma once

#include "code/code.h"

/* Returns a title such as "a" or "␣ (space)" for a leaf, and "14 symbols" for an inner node. */
char *describe_node_title(const Code *code, uint32_t node);

/* Returns a node's weight and share, and a leaf's code length: "68,302 times · 6.53% · 4 bits". */
char *describe_node_figures(const Code *code, uint32_t node);

/* Returns a node's title, path and figures on two lines, for a screen reader or a tooltip. */
char *describe_node(const Code *code, uint32_t node);
