#include "draw/trees/tree-scene.h"

#include <math.h>

#define PATH_EDGE_LENGTH (EDGE_LABEL_SIZE + 9)

static TreeScene *new_empty_scene(const Diagram *diagram, double scale)
{
    TreeScene *scene = g_new0(TreeScene, 1);

    scene->diagram = diagram;
    scene->scale = scale;
    scene->bounds = (Box){INFINITY, INFINITY, -INFINITY, -INFINITY};
    scene->placed = g_new(SceneNode, diagram->node_count);
    scene->by_node = g_hash_table_new(NULL, NULL);
    return scene;
}

static void extend_bounds(TreeScene *scene, Box box)
{
    scene->bounds = box_union(scene->bounds, box);
}

static void add_node(TreeScene *scene, SceneNode placed)
{
    extend_bounds(scene, tree_scene_box(scene, &placed));
    g_hash_table_insert(scene->by_node, GUINT_TO_POINTER(placed.node),
                        &scene->placed[scene->placed_count]);
    scene->placed[scene->placed_count++] = placed;
}

/* `step.x` turns the layout's lengths into pixels, and `step.y` is the distance between two
 * rows. */
static void place_subtree(TreeScene *scene, const TreeLayout *layout, uint32_t node, Point centre,
                          Point step)
{
    const Subtree *subtree = &layout->subtrees[node];

    NodeShape closed = diagram_is_leaf(scene->diagram, node) ? SHAPE_LEAF : SHAPE_TRIANGLE;

    add_node(scene, (SceneNode){node, subtree->is_open ? SHAPE_PILL : closed, centre, 1});
    if (subtree->is_open)
        FOR_EACH_CHILD (child, scene->diagram->tree, node)
            place_subtree(
                scene, layout, child,
                (Point){centre.x + layout->subtrees[child].offset * step.x, centre.y + step.y},
                step);
}

static Point step_of(double scale, Point stretch)
{
    return (Point){scale * stretch.x, scale * stretch.y * (ROW_HEIGHT + ROW_GAP)};
}

TreeScene *tree_scene_of_slots(const TreeLayout *layout, const Point *centres, double scale,
                               Point stretch)
{
    TreeScene *scene = new_empty_scene(layout->diagram, scale);

    for (guint i = 0; i < layout->slots->len; i++) {
        const RootSlot *slot = &g_array_index(layout->slots, RootSlot, i);

        if (slot->root != HUF_NONE) {
            place_subtree(scene, layout, slot->root, centres[i], step_of(scale, stretch));
        } else {
            scene->gaps[scene->gap_count++] = (Gap){centres[i], slot->left_out};
            extend_bounds(scene, box_around(centres[i], GAP_WIDTH * scale, ROW_HEIGHT * scale));
        }
    }
    return scene;
}

TreeScene *tree_scene_new(const TreeLayout *layout, double scale, double width, double height)
{
    double row_gaps = MAX(tree_layout_rows(layout), 2) - 1;
    Point stretch = {
        CLAMP(width / scale / tree_layout_width(layout), 1, MAX_STRETCH_X),
        CLAMP((height / scale - ROW_HEIGHT) / row_gaps / (ROW_HEIGHT + ROW_GAP), 1, MAX_STRETCH_Y)};
    TreeScene *scene = new_empty_scene(layout->diagram, scale);

    place_subtree(scene, layout, layout->diagram->root, (Point){0, 0}, step_of(scale, stretch));
    tree_scene_move(scene, -scene->bounds.left, -scene->bounds.top);
    return scene;
}

TreeScene *tree_scene_blend(const TreeScene *from, const TreeScene *to, double progress)
{
    TreeScene *scene = new_empty_scene(to->diagram, blend(from->scale, to->scale, progress));

    for (uint32_t i = 0; i < to->placed_count; i++) {
        SceneNode placed = to->placed[i];
        const SceneNode *start = tree_scene_find_visible_ancestor(from, placed.node);

        if (start) {
            placed.centre.x = blend(start->centre.x, placed.centre.x, progress);
            placed.centre.y = blend(start->centre.y, placed.centre.y, progress);
            placed.opacity = blend(start->node == placed.node ? start->opacity : 0, 1, progress);
        } else {
            placed.opacity = pow(progress, 3);
        }
        add_node(scene, placed);
    }
    scene->gap_count = to->gap_count;
    memcpy(scene->gaps, to->gaps, sizeof to->gaps);
    return scene;
}

static SceneNode on_path(const Diagram *diagram, uint32_t node, uint32_t end)
{
    return (SceneNode){
        node, node == end && diagram_is_leaf(diagram, node) ? SHAPE_LEAF : SHAPE_PILL, {0, 0}, 1};
}

TreeScene *tree_scene_of_path(const Diagram *diagram, uint32_t node, double width)
{
    TreeScene *scene = new_empty_scene(diagram, 1);
    g_autoptr(GArray) path = g_array_new(FALSE, FALSE, sizeof(SceneNode));
    uint32_t step = node;
    double x = 0;

    /* It is laid out from its end, which matters most, towards the left. */
    for (; step != HUF_NONE; step = diagram_parent(diagram, step)) {
        SceneNode placed = on_path(diagram, step, node);
        double node_width = box_size(tree_scene_box(scene, &placed)).x;

        if (step != node && node_width + GAP_WIDTH - x > width)
            break;
        placed.centre.x = x - node_width / 2;
        g_array_prepend_val(path, placed);
        x -= node_width + PATH_EDGE_LENGTH;
    }
    for (guint i = 0; i < path->len; i++)
        add_node(scene, g_array_index(path, SceneNode, i));
    if (step != HUF_NONE) {
        Point centre = {scene->bounds.left - GAP_WIDTH / 2, 0};

        scene->gaps[scene->gap_count++] = (Gap){centre, diagram_depth(diagram, step) + 1};
        extend_bounds(scene, box_around(centre, GAP_WIDTH, ROW_HEIGHT));
    }
    tree_scene_move(scene, -scene->bounds.left, ROW_HEIGHT / 2);
    return scene;
}

void tree_scene_free(TreeScene *scene)
{
    g_free(scene->placed);
    g_hash_table_unref(scene->by_node);
    g_free(scene);
}

void tree_scene_move(TreeScene *scene, double dx, double dy)
{
    Box *bounds = &scene->bounds;

    for (uint32_t i = 0; i < scene->placed_count; i++) {
        scene->placed[i].centre.x += dx;
        scene->placed[i].centre.y += dy;
    }
    for (uint32_t i = 0; i < scene->gap_count; i++) {
        scene->gaps[i].centre.x += dx;
        scene->gaps[i].centre.y += dy;
    }
    *bounds = (Box){bounds->left + dx, bounds->top + dy, bounds->right + dx, bounds->bottom + dy};
}

const SceneNode *tree_scene_find(const TreeScene *scene, uint32_t node)
{
    return g_hash_table_lookup(scene->by_node, GUINT_TO_POINTER(node));
}

const SceneNode *tree_scene_find_visible_ancestor(const TreeScene *scene, uint32_t node)
{
    while (node < scene->diagram->node_count && !tree_scene_find(scene, node))
        node = diagram_parent(scene->diagram, node);
    return tree_scene_find(scene, node);
}

Box tree_scene_box(const TreeScene *scene, const SceneNode *placed)
{
    const NodeTexts *texts = diagram_texts(scene->diagram, placed->node);
    if (placed->shape == SHAPE_PILL)
        return box_around(placed->centre, texts->open_width * scene->scale,
                          PILL_HEIGHT * scene->scale);
    return box_around(placed->centre, texts->closed_width * scene->scale,
                      ROW_HEIGHT * scene->scale);
}

bool tree_scene_edge(const TreeScene *scene, const SceneNode *placed, Edge *edge)
{
    const SceneNode *parent = tree_scene_find(scene, diagram_parent(scene->diagram, placed->node));
    if (!parent)
        return false;

    bool bends = tree_layout_edge_bends(scene->diagram, placed->node);
    double top = bends ? placed->centre.y - ROW_HEIGHT / 2 * scene->scale
                       : tree_scene_box(scene, placed).top;
    edge->digit = scene->diagram->nodes[placed->node].digit;
    edge->from = parent->centre;
    edge->opacity = fmin(placed->opacity, parent->opacity);
    edge->to =
        placed->shape == SHAPE_PILL && !bends ? placed->centre : (Point){placed->centre.x, top};

    if (parent->centre.y == placed->centre.y && placed->centre.x > parent->centre.x) {
        edge->to = placed->centre;
        edge->label =
            (Point){(tree_scene_box(scene, parent).right + tree_scene_box(scene, placed).left) / 2,
                    placed->centre.y};
        return true;
    }

    /* The label goes halfway along the visible part of the edge, but clear of the parent's row. */
    double highest = parent->centre.y + (ROW_HEIGHT + EDGE_LABEL_SIZE + 1) / 2 * scene->scale;
    double y = fmax(highest, (tree_scene_box(scene, parent).bottom + top) / 2);
    double along = edge->to.y > y ? (y - edge->from.y) / (edge->to.y - edge->from.y) : 1;
    edge->label =
        (Point){blend(edge->from.x, edge->to.x, along), blend(edge->from.y, edge->to.y, along)};
    return true;
}

static double distance(Point a, Point b)
{
    return hypot(a.x - b.x, a.y - b.y);
}

const SceneNode *tree_scene_nearest(const TreeScene *scene, Point point)
{
    const SceneNode *nearest = &scene->placed[0];

    for (uint32_t i = 1; i < scene->placed_count; i++)
        if (distance(scene->placed[i].centre, point) < distance(nearest->centre, point))
            nearest = &scene->placed[i];
    return nearest;
}

uint32_t tree_scene_hit(const TreeScene *scene, Point point)
{
    for (uint32_t i = 0; i < scene->placed_count; i++) {
        Box reach = box_grow(tree_scene_box(scene, &scene->placed[i]), NODE_GAP / 2 * scene->scale);
        if (box_contains(reach, point))
            return scene->placed[i].node;
    }
    return HUF_NONE;
}

uint32_t tree_scene_neighbour(const TreeScene *scene, uint32_t node, int direction)
{
    const SceneNode *placed = tree_scene_find(scene, node);
    if (!placed)
        return HUF_NONE;

    for (int64_t i = placed - scene->placed + direction; i >= 0 && i < scene->placed_count;
         i += direction)
        if (diagram_depth(scene->diagram, scene->placed[i].node) ==
            diagram_depth(scene->diagram, node))
            return scene->placed[i].node;
    return HUF_NONE;
}
