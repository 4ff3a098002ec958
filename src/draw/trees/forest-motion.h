/* A motion takes one view of a forest to another, in such a way that no tree slides through
 * another. A join has three stages: its roots light up, they are joined where they stand, and the
 * new tree is carried to its place, over the others. A tree that changes line fades out and in. */
#pragma once

#include "draw/trees/forest-view.h"

typedef struct {
    const ForestView *from;
    const ForestView *to;
    ForestView *joined; /* has the new tree where its first root stood; NULL unless it is a join */
} ForestMotion;

/* The motion borrows both views. */
ForestMotion *forest_motion_new(const ForestView *from, const ForestView *to);
void forest_motion_free(ForestMotion *motion);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ForestMotion, forest_motion_free)

/* Returns the scene at a moment from 0 to 1. It also sets *carried to a scene of the tree that is
 * being carried, or to NULL. Each has the nodes of the other too, with no opacity. */
TreeScene *forest_motion_scene(const ForestMotion *motion, double progress, TreeScene **carried);

void forest_motion_paint(const Canvas *canvas, const ForestMotion *motion, double progress,
                         TreeEmphasis emphasis);
