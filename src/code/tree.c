#include "code/tree.h"

#include "base/memory.h"
#include "huf/huf-internal.h"

#include <string.h>

static void clear_tree(void *value)
{
    free(((Tree *)value)->nodes);
    free(((Tree *)value)->leaves);
}

Tree *tree_new(uint32_t symbol_count, uint32_t max_leaves)
{
    Tree *tree = shared_new(sizeof *tree, clear_tree);

    tree->nodes = allocate(2 * (size_t)max_leaves + MAX_CHILDREN, sizeof(Node));
    tree->leaves = allocate(symbol_count, sizeof *tree->leaves);
    tree->symbol_count = symbol_count;
    tree->root = HUF_NONE;
    tree->arity = 2;
    for (uint32_t symbol = 0; symbol < symbol_count; symbol++)
        tree->leaves[symbol] = HUF_NONE;
    return tree;
}

static uint32_t add_node(Tree *tree, uint32_t symbol, uint64_t weight)
{
    tree->root = tree->node_count++;
    tree->nodes[tree->root] = (Node){weight,
                                     symbol,
                                     HUF_NONE,
                                     HUF_NONE,
                                     HUF_NONE,
                                     .symbols_below = symbol != HUF_NONE,
                                     .digit = (uint16_t)tree->left_digit};
    if (symbol != HUF_NONE)
        tree->leaves[symbol] = tree->root;
    return tree->root;
}

uint32_t tree_add_leaf(Tree *tree, uint32_t symbol, uint64_t weight)
{
    tree->leaf_count++;
    return add_node(tree, symbol, weight);
}

static void set_children(Tree *tree, uint32_t parent, const uint32_t *children, uint32_t count)
{
    tree->nodes[parent].first_child = children[0];
    for (uint32_t i = 0; i < count; i++) {
        Node *child = &tree->nodes[children[i]];

        child->parent = parent;
        child->next_sibling = i + 1 < count ? children[i + 1] : HUF_NONE;
        child->digit = (uint16_t)(tree->left_digit ? count - 1 - i : i);
        tree->nodes[parent].weight += child->weight;
        tree->nodes[parent].symbols_below += child->symbols_below;
    }
}

uint32_t tree_join(Tree *tree, const uint32_t *children, uint32_t count)
{
    set_children(tree, add_node(tree, HUF_NONE, 0), children, count);
    return tree->root;
}

uint32_t tree_join_two(Tree *tree, uint32_t left, uint32_t right)
{
    return tree_join(tree, (uint32_t[]){left, right}, 2);
}

void tree_add_unused_leaves(Tree *tree, uint32_t arity, uint32_t leaf_count)
{
    tree->arity = arity;
    for (; leaf_count > 0 && (leaf_count - 1) % (arity - 1) != 0; leaf_count++)
        tree_add_leaf(tree, HUF_NONE, 0);
}

static void set_depth(Tree *tree, uint32_t number)
{
    Node *node = &tree->nodes[number];

    node->depth = node->parent == HUF_NONE ? 0 : (uint16_t)(tree->nodes[node->parent].depth + 1);

    uint32_t length = tree_code_length(tree, number);
    uint64_t bits = 0;
    tree->height = length > tree->height ? length : tree->height;
    if (node_is_leaf(node) && (__builtin_mul_overflow(node->weight, length, &bits) ||
                               __builtin_add_overflow(tree->bits, bits, &tree->bits)))
        tree->bits = UINT64_MAX;
}

/* A parent comes after its children, so going backwards meets it first. */
Tree *tree_finish(Tree *tree)
{
    for (uint32_t node = tree->node_count; node-- > 0;)
        set_depth(tree, node);
    return tree;
}

Tree *tree_of_leaves(const Tree *tree)
{
    Tree *copy = tree_new(tree->symbol_count, tree->leaf_count);
    uint32_t used = 0;

    for (uint32_t i = 0; i < tree->leaf_count; i++)
        used += tree->nodes[i].weight > 0;
    copy->left_digit = tree->left_digit;
    tree_add_unused_leaves(copy, tree->arity, used);
    for (uint32_t i = 0; i < tree->leaf_count; i++)
        if (tree->nodes[i].weight > 0)
            tree_add_leaf(copy, tree->nodes[i].symbol, tree->nodes[i].weight);
    return copy;
}

Tree *tree_of_first_nodes(const Tree *tree, uint32_t node_count)
{
    Tree *copy = tree_of_leaves(tree);

    for (uint32_t node = tree->leaf_count; node < node_count; node++) {
        uint32_t children[MAX_CHILDREN] = {0};
        uint32_t count = 0;

        FOR_EACH_CHILD (child, tree, node)
            children[count++] = child;
        tree_join(copy, children, count);
    }
    return copy;
}

static Tree *copy_with_one_on_left(const Tree *tree)
{
    Tree *copy = shared_new(sizeof *copy, clear_tree);

    *copy = *tree;
    copy->nodes = allocate(tree->node_count, sizeof(Node));
    copy->leaves = allocate(tree->symbol_count, sizeof *copy->leaves);
    memcpy(copy->nodes, tree->nodes, tree->node_count * sizeof(Node));
    memcpy(copy->leaves, tree->leaves, tree->symbol_count * sizeof *copy->leaves);
    copy->left_digit = 1;
    return copy;
}

Tree *tree_with_digits_exchanged(const Tree *tree)
{
    Tree *copy = copy_with_one_on_left(tree);

    for (Node *node = copy->nodes; node < copy->nodes + copy->node_count; node++)
        node->digit = !node->digit;
    return copy;
}

Tree *tree_mirrored(const Tree *tree)
{
    Tree *copy = copy_with_one_on_left(tree);

    for (uint32_t node = 0; node < tree->node_count; node++) {
        uint32_t left = tree->nodes[node].first_child;

        if (left == HUF_NONE)
            continue;
        copy->nodes[node].first_child = tree->nodes[left].next_sibling;
        copy->nodes[tree->nodes[left].next_sibling].next_sibling = left;
        copy->nodes[left].next_sibling = HUF_NONE;
    }
    return copy;
}

/* The nodes of an adaptive tree come in any order, so this goes down from the root. */
static void link_subtree(Tree *tree, const huf_node *nodes, uint32_t node)
{
    set_depth(tree, node);
    if (huf_is_leaf(&nodes[node]))
        return;
    for (size_t side = 0; side < 2; side++) {
        tree->nodes[nodes[node].child[side]].parent = node;
        link_subtree(tree, nodes, nodes[node].child[side]);
    }
    set_children(tree, node, nodes[node].child, 2);
}

Tree *tree_of_huf_nodes(const huf_node *nodes, uint32_t node_count, uint32_t root,
                        uint32_t symbol_count)
{
    Tree *tree = tree_new(symbol_count, node_count);

    for (uint32_t i = 0; i < node_count; i++)
        if (huf_is_leaf(&nodes[i]))
            tree_add_leaf(tree, nodes[i].symbol, nodes[i].weight);
        else
            add_node(tree, HUF_NONE, 0);
    tree->root = root;
    if (node_count > 0)
        link_subtree(tree, nodes, root);
    return tree;
}

uint32_t tree_child(const Tree *tree, uint32_t node, unsigned digit)
{
    FOR_EACH_CHILD (child, tree, node)
        if (tree->nodes[child].digit == digit)
            return child;
    return HUF_NONE;
}

uint32_t tree_last_child(const Tree *tree, uint32_t node)
{
    FOR_EACH_CHILD (child, tree, node)
        if (tree->nodes[child].next_sibling == HUF_NONE)
            return child;
    return HUF_NONE;
}

uint32_t tree_code_length(const Tree *tree, uint32_t node)
{
    if (node == HUF_NONE)
        return 0;
    return tree->node_count == 1 ? 1 : tree->nodes[node].depth;
}

/* Climbing to the root meets the digits last to first. */
char *tree_write_path(const Tree *tree, uint32_t node, char *path)
{
    uint32_t length = tree_code_length(tree, node);

    path[length] = '\0';
    for (uint32_t i = length; i-- > 0; node = tree->nodes[node].parent)
        path[i] = (char)('0' + tree->nodes[node].digit);
    return path + length + 1;
}

char *tree_path(const Tree *tree, uint32_t node)
{
    char *path = allocate(tree_code_length(tree, node) + 1, 1);

    tree_write_path(tree, node, path);
    return path;
}

bool tree_is_below(const Tree *tree, uint32_t node, uint32_t ancestor)
{
    while (node != HUF_NONE && node != ancestor)
        node = tree->nodes[node].parent;
    return node != HUF_NONE;
}

uint32_t tree_same_node(const Tree *from, const Tree *to, uint32_t node)
{
    if (node >= from->node_count)
        return HUF_NONE;
    if (from == to)
        return node;
    return from->nodes[node].symbol != HUF_NONE ? to->leaves[from->nodes[node].symbol] : HUF_NONE;
}

bool tree_joins_lightest(const Tree *tree)
{
    uint64_t heaviest_taken = 0;

    for (uint32_t join = tree->leaf_count; join < tree->node_count; join++) {
        uint64_t lightest_allowed = heaviest_taken;

        FOR_EACH_CHILD (child, tree, join) {
            uint64_t weight = tree->nodes[child].weight;

            if (weight < lightest_allowed)
                return false;
            heaviest_taken = weight > heaviest_taken ? weight : heaviest_taken;
        }
    }
    return true;
}
