#include "draw/trees/forest-view.h"

#include "base/text/numbers.h"

#include <math.h>

#define MARGIN 10.0
#define WIDTH_OF_GAPS (MAX_GAPS * (GAP_WIDTH + SLOT_SPACING))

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

/* Returns the scale at which the row of leaves and the finished tree both fit. With it, the nodes
 * keep their size from one step to the next. */
static double steady_scale(const Diagram *diagram, double width, double height)
{
    double row_width = 0;

    for (uint32_t i = 0; i < diagram->node_count && row_width < width; i++)
        if (node_is_leaf(&diagram->nodes[i]))
            row_width += diagram_texts(diagram, i)->closed_width + SLOT_SPACING;
    return fmin(width / row_width, height / height_of_rows(diagram->code->tree->height + 1));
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

ForestView *forest_view_new(const Forest *forest, uint32_t wanted, ForestFrame frame,
                            Typesetter *typesetter)
{
    ForestView *view = g_new(ForestView, 1);
    double width = fmax(1, frame.width - 2 * MARGIN);
    double height = fmax(1, frame.height - 2 * MARGIN);

    if (wanted == HUF_NONE && forest->highlighted.count > 0)
        wanted = forest->highlighted.nodes[0];
    uint32_t focus = forest_root_of(forest, wanted != HUF_NONE ? wanted : forest->newest);
    uint32_t opened = wanted != HUF_NONE ? forest_parent(forest, wanted) : forest->newest;
    view->diagram = diagram_of_forest(forest, weights_for(forest, frame.weights), typesetter);
    view->emphasis = (TreeEmphasis){forest->path_end, HUF_NONE, forest->highlighted};

    /* A node too deep or too wide for the frame stays inside its triangle. */
    double focus_room = width / frame.min_scale - (forest->root_count > 1 ? WIDTH_OF_GAPS : 0);
    while (opened != HUF_NONE &&
           ((opened != focus &&
             height_of_rows(diagram_depth(view->diagram, opened) + 2) > height / frame.min_scale) ||
            width_of_focus(view->diagram, focus, opened) > focus_room))
        opened = forest_parent(forest, opened);

    g_autoptr(GArray) slots =
        choose_slots(forest, view->diagram, focus, opened, width / frame.min_scale);
    g_autoptr(TreeLayout) layout =
        tree_layout_of_slots(view->diagram, &g_array_index(slots, RootSlot, 0), slots->len);
    tree_layout_open(layout, opened);
    tree_layout_fill(layout, width / frame.min_scale, height / frame.min_scale);

    double scale = fmin(steady_scale(view->diagram, width, height),
                        tree_layout_scale_to_fit(layout, width, height));
    scale = CLAMP(scale, frame.min_scale, frame.min_scale * MAX_ENLARGEMENT);

    /* The rows stand as far apart as those of the finished tree will. */
    double height_share = fmin(1, (tree_layout_rows(layout) - 1.0) / forest->code->tree->height);
    view->scene =
        tree_scene_new(layout, scale, width, blend(ROW_HEIGHT * scale, height, height_share));
    tree_scene_move(view->scene, (frame.width - view->scene->bounds.right) / 2, MARGIN);
    view->floor =
        forest->root_count == forest->node_count && forest->code->joins ? MARGIN + height : 0;
    return view;
}

void forest_view_free(ForestView *view)
{
    tree_scene_free(view->scene);
    diagram_free(view->diagram);
    g_free(view);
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
