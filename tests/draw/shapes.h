/* Trees for the tests of geometry, and what must hold of every drawing of them. */
#pragma once

#include "draw/trees/tree-scene.h"

/* Takes weights whose symbols have just been filled in. */
Code *code_of_filled(Weights *weights);

/* Zipf's law gives about the shape of a text's tree. */
Code *zipf_code(size_t leaves);
Code *random_code(uint64_t *seed);
Code *deepest_code(void);

/* No node or edge label touches another, and no edge crosses a node that it does not join. */
void check_no_overlap(const TreeScene *scene);
void check_inside(Box box, double width, double height);
