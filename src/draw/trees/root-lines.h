/* The roots of a forest wrap onto several lines, as words do, so that they can be drawn large. */
#pragma once

#include "draw/trees/tree-scene.h"

#define MAX_ROOT_LINES 4
#define ROOT_LINE_GAP 14.0 /* at scale 1 */

typedef struct {
    unsigned count;
    guint ends[MAX_ROOT_LINES]; /* the index of the slot after each line */
} RootLines;

/* Shares the slots of a layout among at most this many lines, of about the same width. */
RootLines root_lines_wrap(const TreeLayout *layout, unsigned most);

/* Returns the largest scale at which the lines fit in a room. */
double root_lines_scale_to_fit(const RootLines *lines, const TreeLayout *layout, Point room);

/* Returns a scene whose lines are spread over an area. */
TreeScene *root_lines_place(const RootLines *lines, const TreeLayout *layout, double scale,
                            Box area);
