#include "draw/trees/tree-scene.h"

#include <math.h>

/* Spread out further, a tree looks thin. */
#define MAX_STRETCH_X 2.2
#define MAX_STRETCH_Y 1.45

static TreeScene *new_empty_scene(const Diagram *diagram, double scale)
{
    TreeScene *scene = g_new0(TreeScene, 1);

    scene->diagram = diagram;
    scene->scale = scale;
    scene->bounds = (Box){INFINITY, INFINITY, -INFINITY, -INFINITY};
    scene->marks = g_new(Mark, diagram->node_count);
    scene->mark_of = g_new(uint32_t, diagram->node_count);
    for (uint32_t node = 0; node < diagram->node_count; node++)
        scene->mark_of[node] = HUF_NONE;
    return scene;
}

static void cover(TreeScene *scene, Box box)
{
    scene->bounds = (Box){
        fmin(scene->bounds.left, box.left),
        fmin(scene->bounds.top, box.top),
        fmax(scene->bounds.right, box.right),
        fmax(scene->bounds.bottom, box.bottom),
    };
}

static void add_mark(TreeScene *scene, Mark mark)
{
    cover(scene, tree_scene_box(scene, &mark));
    scene->mark_of[mark.node] = scene->mark_count;
    scene->marks[scene->mark_count++] = mark;
}

static void place(TreeScene *scene, const TreeLayout *layout, uint32_t node, Point centre,
                  Point step)
{
    const Subtree *subtree = &layout->subtrees[node];
    const uint32_t *child = scene->diagram->nodes[node].child;
    MarkKind closed = diagram_is_leaf(scene->diagram, node) ? MARK_LEAF : MARK_TRIANGLE;

    add_mark(scene, (Mark){node, subtree->is_open ? MARK_PILL : closed, centre, 1});
    if (subtree->is_open) {
        double spread = subtree->spread * step.x;
        place(scene, layout, child[0], (Point){centre.x - spread, centre.y + step.y}, step);
        place(scene, layout, child[1], (Point){centre.x + spread, centre.y + step.y}, step);
    }
}

TreeScene *tree_scene_new(const TreeLayout *layout, double scale, double width, double height)
{
    TreeScene *scene = new_empty_scene(layout->diagram, scale);
    double gaps = MAX(tree_layout_rows(layout), 2) - 1;
    double pitch = ROW_HEIGHT + ROW_GAP;

    /* Stretching moves the nodes apart and keeps their size, so it can make no overlap. */
    double stretch_x = CLAMP(width / scale / tree_layout_width(layout), 1, MAX_STRETCH_X);
    double stretch_y = CLAMP((height / scale - ROW_HEIGHT) / gaps / pitch, 1, MAX_STRETCH_Y);

    Point step = {scale * stretch_x, scale * stretch_y * pitch};
    double x = 0;
    for (guint i = 0; i < layout->stands->len; i++) {
        const Stand *stand = &g_array_index(layout->stands, Stand, i);
        Span extent = tree_layout_extent(layout, stand);
        Point centre = {(x - extent.left) * step.x, 0};
        if (stand->root != HUF_NONE) {
            place(scene, layout, stand->root, centre, step);
        } else {
            scene->gaps[scene->gap_count++] = (Gap){centre, stand->left_out};
            cover(scene, box_around(centre, GAP_WIDTH * scale, ROW_HEIGHT * scale));
        }
        x += extent.right - extent.left + STAND_GAP;
    }
    tree_scene_move(scene, -scene->bounds.left, -scene->bounds.top);
    return scene;
}

TreeScene *tree_scene_blend(const TreeScene *from, const TreeScene *to, double progress)
{
    TreeScene *scene = new_empty_scene(to->diagram, blend(from->scale, to->scale, progress));

    for (uint32_t i = 0; i < to->mark_count; i++) {
        Mark mark = to->marks[i];
        const Mark *start = tree_scene_find_holder(from, mark.node);

        if (start) {
            mark.centre.x = blend(start->centre.x, mark.centre.x, progress);
            mark.centre.y = blend(start->centre.y, mark.centre.y, progress);
            mark.opacity = blend(start->node == mark.node ? start->opacity : 0, 1, progress);
        } else {
            mark.opacity = pow(progress, 3);
        }
        add_mark(scene, mark);
    }
    scene->gap_count = to->gap_count;
    memcpy(scene->gaps, to->gaps, sizeof to->gaps);
    return scene;
}

void tree_scene_free(TreeScene *scene)
{
    g_free(scene->marks);
    g_free(scene->mark_of);
    g_free(scene);
}

void tree_scene_move(TreeScene *scene, double dx, double dy)
{
    Box *bounds = &scene->bounds;

    for (uint32_t i = 0; i < scene->mark_count; i++) {
        scene->marks[i].centre.x += dx;
        scene->marks[i].centre.y += dy;
    }
    for (uint32_t i = 0; i < scene->gap_count; i++) {
        scene->gaps[i].centre.x += dx;
        scene->gaps[i].centre.y += dy;
    }
    *bounds = (Box){bounds->left + dx, bounds->top + dy, bounds->right + dx, bounds->bottom + dy};
}

const Mark *tree_scene_find(const TreeScene *scene, uint32_t node)
{
    if (node >= scene->diagram->node_count || scene->mark_of[node] == HUF_NONE)
        return NULL;
    return &scene->marks[scene->mark_of[node]];
}

const Mark *tree_scene_find_holder(const TreeScene *scene, uint32_t node)
{
    while (node < scene->diagram->node_count && scene->mark_of[node] == HUF_NONE)
        node = scene->diagram->nodes[node].parent;
    return tree_scene_find(scene, node);
}

Box tree_scene_box(const TreeScene *scene, const Mark *mark)
{
    const NodeTexts *node = diagram_texts(scene->diagram, mark->node);
    if (mark->kind == MARK_PILL)
        return box_around(mark->centre, node->open_width * scene->scale,
                          PILL_HEIGHT * scene->scale);
    return box_around(mark->centre, node->closed_width * scene->scale, ROW_HEIGHT * scene->scale);
}

bool tree_scene_edge(const TreeScene *scene, const Mark *mark, Edge *edge)
{
    const Mark *parent = tree_scene_find(scene, scene->diagram->nodes[mark->node].parent);
    if (!parent)
        return false;

    double top = tree_scene_box(scene, mark).top;
    edge->bit = diagram_side(scene->diagram, mark->node);
    edge->from = parent->centre;
    edge->opacity = fmin(mark->opacity, parent->opacity);
    edge->to = mark->kind == MARK_PILL ? mark->centre : (Point){mark->centre.x, top};

    /* Halfway along the visible part, but clear of the parent's row. */
    double highest = parent->centre.y + (ROW_HEIGHT + BIT_SIZE + 1) / 2 * scene->scale;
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

const Mark *tree_scene_nearest(const TreeScene *scene, Point point)
{
    const Mark *nearest = &scene->marks[0];

    for (uint32_t i = 1; i < scene->mark_count; i++)
        if (distance(scene->marks[i].centre, point) < distance(nearest->centre, point))
            nearest = &scene->marks[i];
    return nearest;
}

uint32_t tree_scene_hit(const TreeScene *scene, Point point)
{
    for (uint32_t i = 0; i < scene->mark_count; i++) {
        Box reach = box_grow(tree_scene_box(scene, &scene->marks[i]), NODE_GAP / 2 * scene->scale);
        if (box_contains(reach, point))
            return scene->marks[i].node;
    }
    return HUF_NONE;
}

uint32_t tree_scene_neighbour(const TreeScene *scene, uint32_t node, int direction)
{
    const DiagramNode *nodes = scene->diagram->nodes;
    if (!tree_scene_find(scene, node))
        return HUF_NONE;

    for (int64_t i = (int64_t)scene->mark_of[node] + direction; i >= 0 && i < scene->mark_count;
         i += direction)
        if (nodes[scene->marks[i].node].depth == nodes[node].depth)
            return scene->marks[i].node;
    return HUF_NONE;
}
