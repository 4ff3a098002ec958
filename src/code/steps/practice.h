/* In practice mode, the student builds the tree by picking the roots of each join. This module
 * checks each pick, and answers it with a sentence. */
#pragma once

#include "code/steps/forest.h"

typedef struct {
    Forest *forest; /* the leaves, and the joins so far */
    NodeSet picked; /* the roots of the next join so far, from left to right */
    char *sentence; /* the answer to the last thing that the student did */
    bool was_wrong; /* that thing was a wrong pick */
} Practice;

/* Starts from the leaves alone. The code's steps must be joins. */
Practice *practice_new(const Code *code);
void practice_free(Practice *practice);

/* Picks the root above a node. Any pick among ties is right, and the first picked goes left. A
 * wrong pick is only explained, and picking a root again takes it back. */
void practice_pick(Practice *practice, uint32_t node);

/* Returns a root that it would be right to pick next, and names it in the sentence. Once the tree
 * is finished, it returns HUF_NONE. */
uint32_t practice_hint(Practice *practice);

/* Takes back a pick, or else the last join. */
void practice_undo(Practice *practice);

/* Names a root by its symbols and its weight, as in "c (1)". */
char *practice_name_root(const Practice *practice, uint32_t node);
