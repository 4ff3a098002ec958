#include "draw/trees/root-lines.h"

#include <math.h>

/* The first trees have few rows, which may stand further apart than a whole tree's. */
#define MAX_ROW_STRETCH 2.3

static const RootSlot *slot_at(const TreeLayout *layout, guint index)
{
    return &g_array_index(layout->slots, RootSlot, index);
}

static double slot_width(const TreeLayout *layout, guint index)
{
    Span extent = tree_layout_extent(layout, slot_at(layout, index));

    return extent.right - extent.left + SLOT_SPACING;
}

/* Returns false if that takes too many lines. */
static bool wrap_at(RootLines *lines, const TreeLayout *layout, double width, unsigned most)
{
    double x = 0;

    lines->count = 1;
    for (guint i = 0; i < layout->slots->len; i++) {
        if (x > 0 && x + slot_width(layout, i) > width) {
            if (lines->count++ == most)
                return false;
            x = 0;
        }
        x += slot_width(layout, i);
        lines->ends[lines->count - 1] = i + 1;
    }
    return true;
}

RootLines root_lines_wrap(const TreeLayout *layout, unsigned most)
{
    RootLines lines = {0};
    double width = tree_layout_width(layout) / most;

    while (!wrap_at(&lines, layout, width, most))
        width += SLOT_SPACING;
    return lines;
}

typedef struct {
    double width;
    uint32_t rows;
} LineSize;

static LineSize measure_line(const RootLines *lines, const TreeLayout *layout, unsigned line)
{
    LineSize size = {-SLOT_SPACING, 1};

    for (guint i = line > 0 ? lines->ends[line - 1] : 0; i < lines->ends[line]; i++) {
        size.width += slot_width(layout, i);
        if (slot_at(layout, i)->root != HUF_NONE)
            size.rows = MAX(size.rows, layout->subtrees[slot_at(layout, i)->root].rows);
    }
    return size;
}

static Point measure_lines(const RootLines *lines, const TreeLayout *layout)
{
    Point size = {0, -ROOT_LINE_GAP};

    for (unsigned line = 0; line < lines->count; line++) {
        LineSize own = measure_line(lines, layout, line);

        size = (Point){fmax(size.x, own.width), size.y + ROOT_LINE_GAP + height_of_rows(own.rows)};
    }
    return size;
}

double root_lines_scale_to_fit(const RootLines *lines, const TreeLayout *layout, Point room)
{
    Point size = measure_lines(lines, layout);

    return fmin(room.x / size.x, room.y / size.y);
}

TreeScene *root_lines_place(const RootLines *lines, const TreeLayout *layout, double scale,
                            Box area)
{
    g_autofree Point *centres = g_new(Point, layout->slots->len);
    Point size = measure_lines(lines, layout);
    Point room = box_size(area);

    /* The spare height first goes between the rows of the trees, and then around the lines. */
    double stretchable = size.y - lines->count * (ROW_HEIGHT + ROOT_LINE_GAP) + ROOT_LINE_GAP;
    double spare = fmax(0, room.y / scale - size.y);
    double stretched = fmin(spare / lines->count, (MAX_ROW_STRETCH - 1) * stretchable);
    Point stretch = {CLAMP(room.x / scale / size.x, 1, MAX_STRETCH_X),
                     1 + stretched / fmax(1, stretchable)};
    double padding = (spare - stretched) / lines->count;
    double y = (padding + ROW_HEIGHT) / 2;

    for (guint line = 0, i = 0; line < lines->count; line++) {
        LineSize own = measure_line(lines, layout, line);

        for (double x = -own.width / 2; i < lines->ends[line]; i++) {
            double centre = x - tree_layout_extent(layout, slot_at(layout, i)).left;

            centres[i] =
                (Point){box_centre(area).x + centre * scale * stretch.x, area.top + y * scale};
            x += slot_width(layout, i);
        }
        y += (height_of_rows(own.rows) - ROW_HEIGHT) * stretch.y + ROW_HEIGHT + ROOT_LINE_GAP +
             padding;
    }
    return tree_scene_of_slots(layout, centres, scale, stretch);
}
