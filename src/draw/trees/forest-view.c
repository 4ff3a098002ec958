#include "draw/trees/forest-view.h"

#include "base/text/numbers.h"

#include <math.h>

#define MARGIN 10.0
#define WIDTH_OF_GAPS (MAX_GAPS * (GAP_WIDTH + SLOT_SPACING))

/* A forest with more nodes than this cannot show whole. */
#define MAX_WHOLE_NODES 256

/* One line is easiest to read, so further ones must enlarge the nodes by this much. */
#define GAIN_OF_MORE_LINES 1.2

/* Roots that wrap leave some room unused at the end of each line. */
#define FILLED_SHARE 0.9

/* The focus is the tree that the step is about. This returns the width that it needs once it is
 * opened down to the node `opened`. */
static double width_of_focus(const Diagram *diagram, uint32_t root, uint32_t opened)
{
    g_autoptr(TreeLayout) alone = tree_layout_of_slots(diagram, &(RootSlot){.root = root}, 1);
    tree_layout_open(alone, opened);
    return tree_layout_width(alone) + SLOT_SPACING;
}

/* Chooses the roots to show, as an array of RootSlot that the caller releases. The focus always
 * shows. The others are taken from the light end of the row, where the next joins are. */
static GArray *choose_slots(const Forest *forest, const Diagram *diagram, uint32_t focus,
                            uint32_t opened, double width)
{
    bool is_reversed = forest->code->construction->root_order != ROOTS_INCREASING;
    g_autoptr(GArray) slots = g_array_new(FALSE, FALSE, sizeof(RootSlot));
    double total_width = focus != HUF_NONE ? width_of_focus(diagram, focus, opened) : 0;
    double free_width = width + SLOT_SPACING - total_width - WIDTH_OF_GAPS;

    for (uint32_t i = 0; i < forest->root_count && total_width <= width + SLOT_SPACING; i++)
        if (forest->roots[i] != focus)
            total_width += diagram_texts(diagram, forest->roots[i])->closed_width + SLOT_SPACING;

    for (uint32_t i = 0; i < forest->root_count; i++) {
        RootSlot slot = {.root = forest->roots[is_reversed ? forest->root_count - 1 - i : i]};
        if (slot.root != focus && free_width >= 0)
            free_width -= diagram_texts(diagram, slot.root)->closed_width + SLOT_SPACING;
        RootSlot *last = slots->len > 0 ? &g_array_index(slots, RootSlot, slots->len - 1) : NULL;
        if (slot.root == focus || free_width >= 0 || total_width <= width + SLOT_SPACING ||
            (!last && focus == HUF_NONE))
            g_array_append_val(slots, slot);
        else if (last && last->root == HUF_NONE)
            last->left_out++;
        else
            g_array_append_val(slots, ((RootSlot){HUF_NONE, 1}));
    }

    GArray *ordered = g_array_new(FALSE, FALSE, sizeof(RootSlot));
    for (guint i = 0; i < slots->len; i++)
        g_array_append_val(ordered,
                           g_array_index(slots, RootSlot, is_reversed ? slots->len - 1 - i : i));
    return ordered;
}

/* While the tree is being built, counts are shown in place of percentages. The first joins of a
 * real file are all below 0.01%, and each step's sentence adds up counts. */
static WeightDisplay weights_for(const Forest *forest, WeightDisplay chosen)
{
    bool is_joining =
        forest->root_count > 1 || forest->highlighted.count > 0 || forest->uncut_count > 0;

    return chosen == WEIGHTS_AUTOMATIC && is_joining && forest->code->weights->denominator == 1
               ? WEIGHTS_COUNTS
               : chosen;
}

static Box area_of(const ForestFrame *frame)
{
    return box_at((Point){MARGIN, MARGIN},
                  (Point){fmax(1, frame->width - 2 * MARGIN), fmax(1, frame->height - 2 * MARGIN)});
}

/* An arrangement is one way to show a forest. */
typedef struct {
    TreeLayout *layout;
    RootLines lines;
    double scale; /* at which it fits, or the largest that the frame allows */
} Arrangement;

static Arrangement arrange(const ForestFrame *frame, TreeLayout *layout, RootLines lines)
{
    return (Arrangement){layout, lines,
                         fmin(root_lines_scale_to_fit(&lines, layout, box_size(area_of(frame))),
                              frame->min_scale * frame->max_enlargement)};
}

static Arrangement arrange_largest(const ForestFrame *frame, TreeLayout *layout)
{
    Arrangement best = arrange(frame, layout, root_lines_wrap(layout, 1));

    for (unsigned count = 2; count <= MAX_ROOT_LINES; count++) {
        Arrangement other = arrange(frame, layout, root_lines_wrap(layout, count));

        if (other.scale > best.scale * (best.scale < frame->min_scale ? 1 : GAIN_OF_MORE_LINES))
            best = other;
    }
    return best;
}

/* Lays out as much as one line of this size holds. */
static TreeLayout *lay_out(const ForestView *view, uint32_t focus, uint32_t opened, Point room)
{
    g_autoptr(GArray) slots = choose_slots(view->forest, view->diagram, focus, opened, room.x);
    TreeLayout *layout =
        tree_layout_of_slots(view->diagram, &g_array_index(slots, RootSlot, 0), slots->len);

    tree_layout_open(layout, opened);
    tree_layout_fill(layout, room.x, room.y);
    return layout;
}

static bool has_gap(const TreeLayout *layout)
{
    for (guint i = 0; i < layout->slots->len; i++)
        if (g_array_index(layout->slots, RootSlot, i).root == HUF_NONE)
            return true;
    return false;
}

/* It takes one more line for as long as roots are left out, or half of the frame is blank. */
static Arrangement arrange_folded(const ForestView *view, uint32_t focus, uint32_t opened,
                                  Point room)
{
    TreeLayout *layout = lay_out(view, focus, opened, room);
    Arrangement best = arrange_largest(&view->frame, layout);

    /* Each try goes through all the roots, and that many would fill every line. */
    for (unsigned count = view->forest->root_count > MAX_WHOLE_LEAVES ? MAX_ROOT_LINES : 2;
         count <= MAX_ROOT_LINES; count++) {
        if (!has_gap(best.layout) && height_of_rows(tree_layout_rows(best.layout)) * count > room.y)
            break;
        layout = lay_out(view, focus, opened,
                         (Point){room.x * count * FILLED_SHARE, room.y / count - ROOT_LINE_GAP});

        Arrangement other = arrange_largest(&view->frame, layout);
        bool fits = other.scale >= view->frame.min_scale;
        tree_layout_free(fits ? best.layout : layout);
        best = fits ? other : best;
    }
    return best;
}

static Arrangement choose_arrangement(const ForestView *view, uint32_t wanted)
{
    const Forest *forest = view->forest;
    Point size = box_size(area_of(&view->frame));
    Point room = {size.x / view->frame.min_scale, size.y / view->frame.min_scale};

    if (forest->node_count <= MAX_WHOLE_NODES) {
        Arrangement whole = arrange_largest(
            &view->frame, lay_out(view, HUF_NONE, HUF_NONE, (Point){INFINITY, INFINITY}));

        if (whole.scale >= view->frame.min_scale)
            return whole;
        tree_layout_free(whole.layout);
    }
    if (wanted == HUF_NONE && forest->highlighted.count > 0)
        wanted = forest->highlighted.nodes[0];

    uint32_t focus = forest_root_of(forest, wanted != HUF_NONE ? wanted : forest->newest);
    uint32_t opened = wanted != HUF_NONE ? forest_parent(forest, wanted) : forest->newest;

    /* A node too deep or too wide for the frame stays inside its triangle. */
    double focus_room = room.x - (forest->root_count > 1 ? WIDTH_OF_GAPS : 0);
    while (
        opened != HUF_NONE &&
        ((opened != focus && height_of_rows(diagram_depth(view->diagram, opened) + 2) > room.y) ||
         width_of_focus(view->diagram, focus, opened) > focus_room))
        opened = forest_parent(forest, opened);
    return arrange_folded(view, focus, opened, room);
}

static ForestView *new_empty_view(const Forest *forest, ForestFrame frame, Typesetter *typesetter)
{
    ForestView *view = g_new(ForestView, 1);

    *view = (ForestView){shared_ref(forest), frame,
                         diagram_of_forest(forest, weights_for(forest, frame.weights), typesetter),
                         .emphasis = {forest->path_end, HUF_NONE, forest->highlighted}};
    return view;
}

/* This frees the layout. */
static void place(ForestView *view, Arrangement arrangement)
{
    const Forest *forest = view->forest;
    double scale = fmax(arrangement.scale, view->frame.min_scale);
    Box area = area_of(&view->frame);

    if (forest->root_count == forest->node_count && forest->code->joins &&
        arrangement.lines.count == 1) {
        view->floor = area.bottom;
        area.bottom = area.top;
    }
    view->scene = root_lines_place(&arrangement.lines, arrangement.layout, scale, area);
    tree_layout_free(arrangement.layout);
}

ForestView *forest_view_new(const Forest *forest, uint32_t wanted, ForestFrame frame,
                            Typesetter *typesetter)
{
    ForestView *view = new_empty_view(forest, frame, typesetter);

    place(view, choose_arrangement(view, wanted));
    return view;
}

/* A root that the model lacks stays with the one before it. */
static RootLines lines_like(const ForestView *model, const TreeLayout *layout)
{
    RootLines lines = {.count = 1};
    uint32_t current = 0;

    for (guint i = 0; i < layout->slots->len; i++) {
        uint32_t root = g_array_index(layout->slots, RootSlot, i).root;
        uint32_t line = root == HUF_NONE ? HUF_NONE
                        : root < model->forest->node_count
                            ? forest_view_line_of(model, root)
                            : forest_view_line_of(model, layout->diagram->nodes[root].first_child);

        if (line != HUF_NONE && line > current) {
            lines.count += i > 0;
            current = line;
        }
        lines.ends[lines.count - 1] = i + 1;
    }
    return lines;
}

ForestView *forest_view_new_like(const Forest *forest, const ForestView *model)
{
    ForestView *view = new_empty_view(forest, model->frame, model->diagram->typesetter);
    Arrangement usual = choose_arrangement(view, HUF_NONE);
    Arrangement like = arrange(&view->frame, usual.layout, lines_like(model, usual.layout));

    place(view, like.scale >= view->frame.min_scale ? like : usual);
    return view;
}

void forest_view_free(ForestView *view)
{
    tree_scene_free(view->scene);
    diagram_free(view->diagram);
    shared_unref(view->forest);
    g_free(view);
}

/* The roots are placed in order, so each line starts with one that is lower than the last. */
uint32_t forest_view_line_of(const ForestView *view, uint32_t node)
{
    const TreeScene *scene = view->scene;
    const SceneNode *root = tree_scene_find(scene, forest_root_of(view->forest, node));
    double y = scene->placed[0].centre.y;
    uint32_t line = 0;

    for (const SceneNode *placed = scene->placed; root && placed <= root; placed++) {
        if (diagram_parent(view->diagram, placed->node) == HUF_NONE && placed->centre.y > y) {
            y = placed->centre.y;
            line++;
        }
    }
    return root ? line : HUF_NONE;
}

TreeEmphasis forest_view_emphasis(const ForestView *view, uint32_t selected)
{
    TreeEmphasis emphasis = view->emphasis;
    emphasis.selected = selected != HUF_NONE ? selected : emphasis.selected;
    return emphasis;
}

void forest_view_paint_bars(const Canvas *canvas, const ForestView *view)
{
    const TreeScene *scene = view->scene;
    double top = scene->bounds.bottom + NODE_GAP * scene->scale;
    uint64_t heaviest = 1;

    for (uint32_t i = 0; i < scene->placed_count; i++)
        heaviest = MAX(heaviest, view->diagram->nodes[scene->placed[i].node].weight);
    for (uint32_t i = 0; view->floor > top && i < scene->placed_count; i++) {
        const SceneNode *leaf = &scene->placed[i];
        double share = share_of(view->diagram->nodes[leaf->node].weight, heaviest);
        double width = PILL_HEIGHT * scene->scale;

        canvas_fill_rounded_box(
            canvas,
            box_at((Point){leaf->centre.x - width / 2, top},
                   (Point){width, share * (view->floor - top)}),
            3 * scene->scale,
            blend_colours(canvas->palette->background, canvas->palette->bar, 0.55));
    }
}

void forest_view_paint(const Canvas *canvas, const ForestView *view)
{
    forest_view_paint_bars(canvas, view);
    tree_paint(canvas, view->scene, view->emphasis);
}
