#include "draw/trees/tree-viewport.h"

#include <math.h>

#define MARGIN 10.0

/* Zooming in stops at this many times the smallest scale. */
#define MAX_MAGNIFICATION 5.0

static double inner_width(const TreeViewport *viewport)
{
    return fmax(1, viewport->width - 2 * MARGIN);
}

static double inner_height(const TreeViewport *viewport)
{
    return fmax(1, viewport->height - 2 * MARGIN);
}

Box tree_viewport_extent(const TreeViewport *viewport)
{
    return box_grow(viewport->scene->bounds, MARGIN);
}

/* Limits a shift along one axis. Content that is smaller than the frame is centred, and larger
 * content leaves no blank at either end. */
static double allowed_shift(double wanted, double start, double end, double frame)
{
    if (end - start <= frame)
        return (frame - start - end) / 2;
    return CLAMP(wanted, frame - end, -start);
}

void tree_viewport_pan(TreeViewport *viewport, double dx, double dy)
{
    Box extent = tree_viewport_extent(viewport);

    tree_scene_move(viewport->scene, allowed_shift(dx, extent.left, extent.right, viewport->width),
                    allowed_shift(dy, extent.top, extent.bottom, viewport->height));
}

/* Zooming enlarges the area that the tree is folded to fit, much faster than it enlarges the
 * text. */
static TreeScene *lay_out_folded(const TreeViewport *viewport, TreeLayout *layout)
{
    double width = inner_width(viewport) * viewport->zoom;
    double height = inner_height(viewport) * viewport->zoom;
    double smallest = viewport->min_scale * fmin(pow(viewport->zoom, 0.3), 1.5);
    double largest = viewport->min_scale * MAX_ENLARGEMENT * viewport->zoom;

    for (guint i = 0; i < viewport->opened->len; i++)
        tree_layout_open(layout, g_array_index(viewport->opened, uint32_t, i));
    if (viewport->selected != HUF_NONE)
        tree_layout_open(layout, diagram_parent(viewport->diagram, viewport->selected));
    tree_layout_fill(layout, width / smallest, height / smallest);

    double scale = CLAMP(tree_layout_scale_to_fit(layout, width, height), smallest, largest);
    return tree_scene_new(layout, scale, width, height);
}

static TreeScene *lay_out_whole(TreeViewport *viewport, TreeLayout *layout)
{
    tree_layout_open_all(layout);

    double fitting =
        tree_layout_scale_to_fit(layout, inner_width(viewport), inner_height(viewport));
    double usual = CLAMP(fitting, viewport->min_scale, viewport->min_scale * MAX_ENLARGEMENT);
    viewport->zoom = fmax(viewport->zoom, fmin(1, fitting / usual));

    double zoom = fmax(1, viewport->zoom);
    return tree_scene_new(layout, usual * viewport->zoom, inner_width(viewport) * zoom,
                          inner_height(viewport) * zoom);
}

/* Lays the tree out again, and keeps this node where it was as far as the frame allows. */
static void lay_out_again(TreeViewport *viewport, uint32_t fixed_node)
{
    g_autoptr(TreeLayout) layout = tree_layout_new(viewport->diagram);
    g_autoptr(TreeScene) old = viewport->scene;

    viewport->scene =
        viewport->shows_all ? lay_out_whole(viewport, layout) : lay_out_folded(viewport, layout);

    Point now = tree_scene_find_visible_ancestor(viewport->scene, fixed_node)->centre;
    Point before = old ? tree_scene_find_visible_ancestor(old, fixed_node)->centre
                       : (Point){viewport->width / 2, MARGIN};
    tree_viewport_pan(viewport, before.x - now.x, before.y - now.y);
}

/* Returns the shift along one axis that brings start..end into the frame. */
static double shift_into_frame(double start, double end, double frame)
{
    if (start < 0)
        return -start;
    return end > frame ? frame - end : 0;
}

static void scroll_to(TreeViewport *viewport, uint32_t node)
{
    const SceneNode *placed = tree_scene_find_visible_ancestor(viewport->scene, node);
    if (!placed)
        return;

    Box box = box_grow(tree_scene_box(viewport->scene, placed), 3 * MARGIN);
    tree_viewport_pan(viewport, shift_into_frame(box.left, box.right, viewport->width),
                      shift_into_frame(box.top, box.bottom, viewport->height));
}

static uint32_t selection_or_root(const TreeViewport *viewport)
{
    return viewport->selected != HUF_NONE ? viewport->selected : viewport->diagram->root;
}

TreeViewport *tree_viewport_new(const Diagram *diagram, double width, double height,
                                double min_scale)
{
    TreeViewport *viewport = g_new(TreeViewport, 1);

    *viewport = (TreeViewport){
        .diagram = diagram,
        .width = width,
        .height = height,
        .min_scale = min_scale,
        .zoom = 1,
        .opened = g_array_new(FALSE, FALSE, sizeof(uint32_t)),
        .selected = HUF_NONE,
    };
    lay_out_again(viewport, diagram->root);
    return viewport;
}

void tree_viewport_free(TreeViewport *viewport)
{
    tree_scene_free(viewport->scene);
    g_array_unref(viewport->opened);
    g_free(viewport);
}

void tree_viewport_resize(TreeViewport *viewport, double width, double height)
{
    viewport->width = width;
    viewport->height = height;
    lay_out_again(viewport, selection_or_root(viewport));
    scroll_to(viewport, viewport->selected);
}

void tree_viewport_select(TreeViewport *viewport, uint32_t node)
{
    viewport->selected = node;

    /* This also folds again the branch that the last selection had opened. */
    if (!viewport->shows_all)
        lay_out_again(viewport, selection_or_root(viewport));
    scroll_to(viewport, node);
}

void tree_viewport_pick(TreeViewport *viewport, uint32_t node)
{
    if (!tree_scene_find(viewport->scene, node)) {
        tree_viewport_select(viewport, node);
        return;
    }
    viewport->selected = node;
    scroll_to(viewport, node);
}

void tree_viewport_open(TreeViewport *viewport, uint32_t node)
{
    const SceneNode *placed = tree_scene_find(viewport->scene, node);
    if (!placed || placed->shape != SHAPE_TRIANGLE)
        return;

    g_array_append_val(viewport->opened, node);
    lay_out_again(viewport, node);
    scroll_to(viewport, tree_last_child(viewport->diagram->tree, node));
    scroll_to(viewport, viewport->diagram->nodes[node].first_child);
}

static bool can_zoom_in(const TreeViewport *viewport)
{
    return viewport->scene->scale < viewport->min_scale * MAX_MAGNIFICATION;
}

static bool can_zoom_out(const TreeViewport *viewport)
{
    Box extent = tree_viewport_extent(viewport);
    bool overflows = extent.right - extent.left > viewport->width + 1 ||
                     extent.bottom - extent.top > viewport->height + 1;

    return viewport->zoom > 1 || (viewport->shows_all && overflows);
}

void tree_viewport_zoom(TreeViewport *viewport, double factor, Point anchor)
{
    if (factor > 1 ? !can_zoom_in(viewport) : !can_zoom_out(viewport))
        return;

    /* Stop at 1 on the way through: it is the smallest size that shows the text. */
    double zoom = viewport->zoom * factor;
    bool crosses_fit = (viewport->zoom - 1) * (zoom - 1) < 0;
    viewport->zoom = crosses_fit || fabs(zoom - 1) < 1e-6 ? 1 : zoom;
    lay_out_again(viewport, tree_scene_nearest(viewport->scene, anchor)->node);
}

void tree_viewport_show_all(TreeViewport *viewport, bool shows_all)
{
    viewport->shows_all = shows_all && viewport->diagram->node_count < 2 * MAX_WHOLE_LEAVES;
    viewport->zoom = 1;
    lay_out_again(viewport, selection_or_root(viewport));
    scroll_to(viewport, selection_or_root(viewport));
}

void tree_viewport_reset(TreeViewport *viewport)
{
    g_array_set_size(viewport->opened, 0);
    tree_viewport_show_all(viewport, false);
}

static uint32_t step_from(const TreeViewport *viewport, uint32_t node, TreeStep step)
{
    switch (step) {
    case STEP_UP:
        return diagram_parent(viewport->diagram, node);
    case STEP_DOWN:
    case STEP_BIT_0:
        return tree_child(viewport->diagram->tree, node, 0);
    case STEP_BIT_1:
        return tree_child(viewport->diagram->tree, node, 1);
    case STEP_LEFT:
        return tree_scene_neighbour(viewport->scene, node, -1);
    case STEP_RIGHT:
        return tree_scene_neighbour(viewport->scene, node, +1);
    default:
        return viewport->diagram->root;
    }
}

uint32_t tree_viewport_step(const TreeViewport *viewport, TreeStep step)
{
    uint32_t node = viewport->selected;
    bool is_bit = step == STEP_BIT_0 || step == STEP_BIT_1;

    /* After a leaf, the next bit starts again from the root, as in a decoder. */
    if (node == HUF_NONE || (is_bit && diagram_is_leaf(viewport->diagram, node))) {
        node = viewport->diagram->root;
        if (!is_bit)
            return node;
    }

    uint32_t next = step_from(viewport, node, step);
    return next != HUF_NONE ? next : node;
}
