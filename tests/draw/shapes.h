/* Trees for the tests of geometry, and what must hold of every drawing of them. */
#pragma once

#include "draw/trees/tree-scene.h"

/* Zipf's law gives about the shape of a text's tree. */
Analysis *zipf_analysis(size_t leaves);
Analysis *random_analysis(uint64_t *seed);
Analysis *deepest_analysis(void);

/* No node or edge label touches another, and no edge crosses a node that it does not join. */
void check_no_overlap(const TreeScene *scene);
void check_inside(Box box, double width, double height);
