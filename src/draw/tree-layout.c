#include "draw/tree-layout.h"

#include <math.h>

/* Kept free below a row, for the thickness of a lit edge. */
#define EDGE_CLEARANCE 5.0

static bool shows_children(const TreeLayout *layout, uint32_t node)
{
    return layout->subtrees[node].is_open;
}

/* An edge leaves the centre of its row, and has gone this share of its way sideways by the bottom
 * of the row. The outline includes that, so that no edge crosses a neighbour. */
static double edge_share_in_row(const TreeLayout *layout, uint32_t child)
{
    double drop = ROW_HEIGHT / 2 + ROW_GAP + (shows_children(layout, child) ? ROW_HEIGHT / 2 : 0);

    return (ROW_HEIGHT / 2 + EDGE_CLEARANCE) / drop;
}

static double closest_distance(const Subtree *left, const Subtree *right)
{
    double distance = 0;

    for (uint32_t row = 0; row < MIN(left->rows, right->rows); row++)
        distance = fmax(distance, left->outline[row].right - right->outline[row].left);
    return distance + NODE_GAP;
}

static void set_rows(Subtree *subtree, uint32_t rows)
{
    subtree->rows = rows;
    subtree->outline = g_renew(Span, subtree->outline, rows);
}

static void shape_closed(TreeLayout *layout, uint32_t node)
{
    Subtree *subtree = &layout->subtrees[node];
    double half = layout->diagram->nodes[node].closed_width / 2;

    subtree->is_open = false;
    set_rows(subtree, 1);
    subtree->outline[0] = subtree->extent = (Span){-half, half};
}

static void shape_open(TreeLayout *layout, uint32_t node)
{
    const DiagramNode *top = &layout->diagram->nodes[node];
    for (size_t side = 0; side < 2; side++)
        if (layout->subtrees[top->child[side]].rows == 0)
            shape_closed(layout, top->child[side]);

    Subtree *subtree = &layout->subtrees[node];
    const Subtree *left = &layout->subtrees[top->child[0]];
    const Subtree *right = &layout->subtrees[top->child[1]];
    double spread = closest_distance(left, right) / 2;

    subtree->is_open = true;
    subtree->spread = spread;
    set_rows(subtree, 1 + MAX(left->rows, right->rows));
    subtree->outline[0] = subtree->extent = (Span){
        -fmax(top->open_width / 2, spread * edge_share_in_row(layout, top->child[0])),
        fmax(top->open_width / 2, spread * edge_share_in_row(layout, top->child[1])),
    };

    for (uint32_t row = 0; row + 1 < subtree->rows; row++) {
        Span span = {
            row < left->rows ? left->outline[row].left - spread : right->outline[row].left + spread,
            row < right->rows ? right->outline[row].right + spread
                              : left->outline[row].right - spread,
        };
        subtree->outline[row + 1] = span;
        subtree->extent.left = fmin(subtree->extent.left, span.left);
        subtree->extent.right = fmax(subtree->extent.right, span.right);
    }
}

TreeLayout *tree_layout_new(const Diagram *diagram)
{
    TreeLayout *layout = g_new0(TreeLayout, 1);

    layout->diagram = diagram;
    layout->subtrees = g_new0(Subtree, diagram->node_count);
    shape_closed(layout, diagram->root);
    return layout;
}

void tree_layout_free(TreeLayout *layout)
{
    for (uint32_t node = 0; node < layout->diagram->node_count; node++)
        g_free(layout->subtrees[node].outline);
    g_free(layout->subtrees);
    g_free(layout);
}

/* A change in a subtree reshapes its ancestors, and nothing else. */
void tree_layout_open(TreeLayout *layout, uint32_t node)
{
    for (; node != HUF_NONE; node = layout->diagram->nodes[node].parent)
        if (!diagram_is_leaf(layout->diagram, node))
            shape_open(layout, node);
}

static void close_node(TreeLayout *layout, uint32_t node)
{
    shape_closed(layout, node);
    tree_layout_open(layout, layout->diagram->nodes[node].parent);
}

void tree_layout_open_all(TreeLayout *layout)
{
    for (uint32_t node = 0; node < layout->diagram->node_count; node++)
        if (!diagram_is_leaf(layout->diagram, node))
            shape_open(layout, node);
}

static double height_of_rows(uint32_t rows)
{
    return rows * (ROW_HEIGHT + ROW_GAP) - ROW_GAP;
}

double tree_layout_width(const TreeLayout *layout)
{
    Span extent = layout->subtrees[layout->diagram->root].extent;

    return extent.right - extent.left;
}

double tree_layout_height(const TreeLayout *layout)
{
    return height_of_rows(layout->subtrees[layout->diagram->root].rows);
}

static int heaviest_first(gconstpointer first, gconstpointer second, G_GNUC_UNUSED gpointer data)
{
    const DiagramNode *a = first;
    const DiagramNode *b = second;

    if (a->share != b->share)
        return a->share > b->share ? -1 : 1;
    return a > b ? -1 : 1;
}

static void offer(const TreeLayout *layout, GSequence *candidates, uint32_t node)
{
    if (!diagram_is_leaf(layout->diagram, node))
        g_sequence_insert_sorted(candidates, &layout->diagram->nodes[node], heaviest_first, NULL);
}

static bool try_to_open(TreeLayout *layout, uint32_t node, double width, double height)
{
    if (height_of_rows(layout->diagram->nodes[node].depth + 2) > height)
        return false;

    tree_layout_open(layout, node);
    if (tree_layout_width(layout) <= width)
        return true;
    close_node(layout, node);
    return false;
}

void tree_layout_fill(TreeLayout *layout, double width, double height)
{
    g_autoptr(GSequence) candidates = g_sequence_new(NULL);

    width = fmax(width, tree_layout_width(layout));
    offer(layout, candidates, layout->diagram->root);
    while (!g_sequence_is_empty(candidates)) {
        GSequenceIter *first = g_sequence_get_begin_iter(candidates);
        const DiagramNode *heaviest = g_sequence_get(first);
        uint32_t node = (uint32_t)(heaviest - layout->diagram->nodes);

        g_sequence_remove(first);
        if (shows_children(layout, node) || try_to_open(layout, node, width, height)) {
            offer(layout, candidates, heaviest->child[0]);
            offer(layout, candidates, heaviest->child[1]);
        }
    }
}
