/* Defines points, and rectangles called boxes. They are measured in pixels, and y grows
 * downward. */
#pragma once

#include <math.h>
#include <stdbool.h>

typedef struct {
    double x;
    double y;
} Point;

typedef struct {
    double left;
    double top;
    double right;
    double bottom;
} Box;

static inline Box box_around(Point centre, double width, double height)
{
    return (Box){centre.x - width / 2, centre.y - height / 2, centre.x + width / 2,
                 centre.y + height / 2};
}

/* Returns the box with a margin added on every side. A negative margin shrinks it. */
static inline Box box_grow(Box box, double margin)
{
    return (Box){box.left - margin, box.top - margin, box.right + margin, box.bottom + margin};
}

static inline Box box_at(Point corner, Point size)
{
    return (Box){corner.x, corner.y, corner.x + size.x, corner.y + size.y};
}

static inline Point box_size(Box box)
{
    return (Point){box.right - box.left, box.bottom - box.top};
}

static inline Point box_centre(Box box)
{
    return (Point){(box.left + box.right) / 2, (box.top + box.bottom) / 2};
}

/* Returns the smallest box that holds both. */
static inline Box box_union(Box a, Box b)
{
    return (Box){fmin(a.left, b.left), fmin(a.top, b.top), fmax(a.right, b.right),
                 fmax(a.bottom, b.bottom)};
}

static inline bool box_contains(Box box, Point point)
{
    return point.x >= box.left && point.x <= box.right && point.y >= box.top &&
           point.y <= box.bottom;
}

static inline bool boxes_overlap(Box a, Box b)
{
    return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/* Returns the value that is `from` at progress 0 and `to` at progress 1. */
static inline double blend(double from, double to, double progress)
{
    return from + (to - from) * progress;
}

/* Takes a progress from 0 to 1, and returns one that starts and ends slowly. */
static inline double eased(double progress)
{
    return progress * progress * (3 - 2 * progress);
}
