#include "draw/trees/tree-layout.h"

#include <math.h>

/* This much is kept free below a row, for the thickness of a highlighted edge. */
#define EDGE_CLEARANCE 5.0

static bool is_open(const TreeLayout *layout, uint32_t node)
{
    return layout->subtrees[node].is_open;
}

/* An edge starts at the centre of its parent's row. This returns the share of its sideways run that
 * it has covered by the bottom of that row. The outline includes that part, so that no edge crosses
 * a neighbour. */
static double edge_share_in_row(const TreeLayout *layout, uint32_t child)
{
    double drop = ROW_HEIGHT / 2 + ROW_GAP + (is_open(layout, child) ? ROW_HEIGHT / 2 : 0);

    return (ROW_HEIGHT / 2 + EDGE_CLEARANCE) / drop;
}

/* Returns how close the roots of two subtrees can be while NODE_GAP is left on every row. */
static double closest_distance(const Subtree *left, const Subtree *right)
{
    double distance = 0;

    for (uint32_t row = 0; row < MIN(left->rows, right->rows); row++)
        distance = fmax(distance, left->outline[row].right - right->outline[row].left);
    return distance + NODE_GAP;
}

static void set_rows(TreeLayout *layout, Subtree *subtree, uint32_t rows)
{
    if (subtree->rows == 0)
        g_ptr_array_add(layout->laid_out, subtree);
    subtree->rows = rows;
    subtree->outline = g_renew(Span, subtree->outline, rows);
}

static void lay_out_closed(TreeLayout *layout, uint32_t node)
{
    Subtree *subtree = &layout->subtrees[node];
    double half_width = diagram_texts(layout->diagram, node)->closed_width / 2;

    subtree->is_open = false;
    set_rows(layout, subtree, 1);
    subtree->outline[0] = subtree->extent = (Span){-half_width, half_width};
}

/* Opens a node, and works out its outline from those of its children. */
static void lay_out_open(TreeLayout *layout, uint32_t node)
{
    const huf_node *top = &layout->diagram->nodes[node];

    for (size_t side = 0; side < 2; side++)
        if (layout->subtrees[top->child[side]].rows == 0)
            lay_out_closed(layout, top->child[side]);

    Subtree *subtree = &layout->subtrees[node];
    const Subtree *left = &layout->subtrees[top->child[0]];
    const Subtree *right = &layout->subtrees[top->child[1]];
    double offset = closest_distance(left, right) / 2;
    double half_width = diagram_texts(layout->diagram, node)->open_width / 2;

    subtree->is_open = true;
    subtree->child_offset = offset;
    set_rows(layout, subtree, 1 + MAX(left->rows, right->rows));
    subtree->outline[0] = subtree->extent = (Span){
        -fmax(half_width, offset * edge_share_in_row(layout, top->child[0])),
        fmax(half_width, offset * edge_share_in_row(layout, top->child[1])),
    };

    for (uint32_t row = 0; row + 1 < subtree->rows; row++) {
        Span span = {
            row < left->rows ? left->outline[row].left - offset : right->outline[row].left + offset,
            row < right->rows ? right->outline[row].right + offset
                              : left->outline[row].right - offset,
        };
        subtree->outline[row + 1] = span;
        subtree->extent.left = fmin(subtree->extent.left, span.left);
        subtree->extent.right = fmax(subtree->extent.right, span.right);
    }
}

static void free_outline(gpointer subtree)
{
    g_free(((Subtree *)subtree)->outline);
}

TreeLayout *tree_layout_of_slots(const Diagram *diagram, const RootSlot *slots, guint count)
{
    TreeLayout *layout = g_new0(TreeLayout, 1);

    layout->diagram = diagram;
    layout->subtrees = g_new0(Subtree, diagram->node_count);
    layout->laid_out = g_ptr_array_new_with_free_func(free_outline);
    layout->slots = g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(RootSlot)), slots, count);
    for (guint i = 0; i < count; i++)
        if (slots[i].root != HUF_NONE)
            lay_out_closed(layout, slots[i].root);
    return layout;
}

TreeLayout *tree_layout_new(const Diagram *diagram)
{
    return tree_layout_of_slots(diagram, &(RootSlot){.root = diagram->root}, 1);
}

void tree_layout_free(TreeLayout *layout)
{
    g_ptr_array_unref(layout->laid_out);
    g_array_unref(layout->slots);
    g_free(layout->subtrees);
    g_free(layout);
}

/* A change in a subtree reshapes its ancestors, and nothing else. */
void tree_layout_open(TreeLayout *layout, uint32_t node)
{
    for (; node != HUF_NONE; node = diagram_parent(layout->diagram, node))
        if (!diagram_is_leaf(layout->diagram, node))
            lay_out_open(layout, node);
}

static void close_node(TreeLayout *layout, uint32_t node)
{
    lay_out_closed(layout, node);
    tree_layout_open(layout, diagram_parent(layout->diagram, node));
}

static void open_subtree(TreeLayout *layout, uint32_t node)
{
    if (diagram_is_leaf(layout->diagram, node))
        return;
    open_subtree(layout, layout->diagram->nodes[node].child[0]);
    open_subtree(layout, layout->diagram->nodes[node].child[1]);
    lay_out_open(layout, node);
}

void tree_layout_open_all(TreeLayout *layout)
{
    open_subtree(layout, layout->diagram->root);
}

Span tree_layout_extent(const TreeLayout *layout, const RootSlot *slot)
{
    if (slot->root == HUF_NONE)
        return (Span){-GAP_WIDTH / 2, GAP_WIDTH / 2};
    return layout->subtrees[slot->root].extent;
}

uint32_t tree_layout_rows(const TreeLayout *layout)
{
    uint32_t rows = 1;

    for (guint i = 0; i < layout->slots->len; i++) {
        uint32_t root = g_array_index(layout->slots, RootSlot, i).root;
        if (root != HUF_NONE)
            rows = MAX(rows, layout->subtrees[root].rows);
    }
    return rows;
}

double tree_layout_width(const TreeLayout *layout)
{
    double width = -SLOT_SPACING;

    for (guint i = 0; i < layout->slots->len; i++) {
        Span extent = tree_layout_extent(layout, &g_array_index(layout->slots, RootSlot, i));
        width += SLOT_SPACING + extent.right - extent.left;
    }
    return width;
}

static double tree_layout_height(const TreeLayout *layout)
{
    return height_of_rows(tree_layout_rows(layout));
}

double tree_layout_scale_to_fit(const TreeLayout *layout, double width, double height)
{
    return fmin(width / tree_layout_width(layout), height / tree_layout_height(layout));
}

static int heaviest_first(gconstpointer first, gconstpointer second, G_GNUC_UNUSED gpointer data)
{
    const huf_node *a = first;
    const huf_node *b = second;

    if (a->weight != b->weight)
        return a->weight > b->weight ? -1 : 1;
    return a > b ? -1 : 1;
}

static void add_candidate(const TreeLayout *layout, GSequence *candidates, uint32_t node)
{
    if (node != HUF_NONE && !diagram_is_leaf(layout->diagram, node))
        g_sequence_insert_sorted(candidates, (gpointer)&layout->diagram->nodes[node],
                                 heaviest_first, NULL);
}

static bool try_to_open(TreeLayout *layout, uint32_t node, double width, double height)
{
    if (height_of_rows(diagram_depth(layout->diagram, node) + 2) > height)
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
    for (guint i = 0; i < layout->slots->len; i++)
        add_candidate(layout, candidates, g_array_index(layout->slots, RootSlot, i).root);
    while (!g_sequence_is_empty(candidates)) {
        GSequenceIter *first = g_sequence_get_begin_iter(candidates);
        const huf_node *heaviest = g_sequence_get(first);
        uint32_t node = (uint32_t)(heaviest - layout->diagram->nodes);

        g_sequence_remove(first);
        if (is_open(layout, node) || try_to_open(layout, node, width, height)) {
            add_candidate(layout, candidates, heaviest->child[0]);
            add_candidate(layout, candidates, heaviest->child[1]);
        }
    }
}
