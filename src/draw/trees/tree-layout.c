#include "draw/trees/tree-layout.h"

#include <math.h>

/* This much is kept free below a row, for the thickness of a highlighted edge. */
#define EDGE_CLEARANCE 5.0

static bool is_open(const TreeLayout *layout, uint32_t node)
{
    return layout->subtrees[node].is_open;
}

bool tree_layout_edge_bends(const Diagram *diagram, uint32_t child)
{
    return tree_child(diagram->tree, diagram->nodes[child].parent, 2) != HUF_NONE;
}

/* An edge starts at the centre of its parent's row. This returns how far sideways it has gone by
 * the bottom of that row. The outline includes that part, so that no edge crosses a neighbour. */
static double edge_run_in_row(const TreeLayout *layout, uint32_t child)
{
    bool reaches_centre = is_open(layout, child) && !tree_layout_edge_bends(layout->diagram, child);
    double drop = ROW_HEIGHT / 2 + ROW_GAP + (reaches_centre ? ROW_HEIGHT / 2 : 0);

    return layout->subtrees[child].offset * ((ROW_HEIGHT / 2 + EDGE_CLEARANCE) / drop);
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

/* Sets a subtree as far to the left as leaves NODE_GAP on every row, beside the siblings whose
 * outline the parent has so far. Then it adds the subtree to that outline. */
static void add_child(TreeLayout *layout, Subtree *parent, Subtree *child)
{
    uint32_t rows_taken = parent->rows - 1;

    child->offset = 0;
    for (uint32_t row = 0; row < MIN(rows_taken, child->rows); row++)
        child->offset = fmax(child->offset,
                             parent->outline[row + 1].right - child->outline[row].left + NODE_GAP);
    set_rows(layout, parent, 1 + MAX(rows_taken, child->rows));
    for (uint32_t row = 0; row < child->rows; row++) {
        if (row >= rows_taken)
            parent->outline[row + 1].left = child->outline[row].left + child->offset;
        parent->outline[row + 1].right = child->outline[row].right + child->offset;
    }
}

/* Opens a node, and centres it between its first child and its last. */
static void lay_out_open(TreeLayout *layout, uint32_t node)
{
    const Tree *tree = layout->diagram->tree;
    Subtree *subtree = &layout->subtrees[node];
    uint32_t last = tree_last_child(tree, node);
    double half_width = diagram_texts(layout->diagram, node)->open_width / 2;

    subtree->is_open = true;
    set_rows(layout, subtree, 1);
    FOR_EACH_CHILD (child, tree, node) {
        if (layout->subtrees[child].rows == 0)
            lay_out_closed(layout, child);
        add_child(layout, subtree, &layout->subtrees[child]);
    }

    double centre = layout->subtrees[last].offset / 2;
    FOR_EACH_CHILD (child, tree, node)
        layout->subtrees[child].offset -= centre;
    subtree->outline[0] = subtree->extent = (Span){
        fmin(-half_width, edge_run_in_row(layout, tree->nodes[node].first_child)),
        fmax(half_width, edge_run_in_row(layout, last)),
    };
    for (Span *span = subtree->outline + 1; span < subtree->outline + subtree->rows; span++) {
        *span = (Span){span->left - centre, span->right - centre};
        subtree->extent = (Span){fmin(subtree->extent.left, span->left),
                                 fmax(subtree->extent.right, span->right)};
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
    FOR_EACH_CHILD (child, layout->diagram->tree, node)
        open_subtree(layout, child);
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
    const Node *a = first;
    const Node *b = second;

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
        const Node *heaviest = g_sequence_get(first);
        uint32_t node = (uint32_t)(heaviest - layout->diagram->nodes);

        g_sequence_remove(first);
        if (is_open(layout, node) || try_to_open(layout, node, width, height))
            FOR_EACH_CHILD (child, layout->diagram->tree, node)
                add_candidate(layout, candidates, child);
    }
}
