/* The student builds the tree, by picking the two roots of each join. */
#pragma once

#include "study/steps/forest.h"

typedef struct {
    const Analysis *analysis;
    huf_tree *tree; /* the leaves, and the joins so far */
    Forest *forest;
    uint32_t picked; /* the first root of the next join, or HUF_NONE */
    char *sentence;  /* the answer to the last thing that the student did */
    bool was_wrong;
} Practice;

Practice *practice_new(const Analysis *analysis);
void practice_free(Practice *practice);

/* Picks the root above a node. Any pick among ties is right, and the first picked goes left. */
void practice_pick(Practice *practice, uint32_t node);

/* Returns a root that it would be right to pick next, or HUF_NONE at the end. */
uint32_t practice_hint(Practice *practice);

/* Takes back a pick, or else the last join. */
void practice_undo(Practice *practice);

/* "c (1)" */
char *practice_name_root(const Practice *practice, uint32_t node);
