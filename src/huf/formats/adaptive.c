#include "huf/formats/adaptive.h"

#include "huf/coders/packer.h"

#define NO_PLACE HUF_ADAPTIVE_PLACES

static unsigned parent_of(const huf_adaptive *tree, unsigned place)
{
    return tree->parents[place / 2];
}

static void put_node(huf_adaptive *tree, unsigned place, huf_adaptive_node node)
{
    tree->nodes[place] = node;
    if (huf_adaptive_is_inner(&node))
        tree->parents[node.symbol_or_child / 2] = (uint16_t)place;
    else
        tree->leaves[node.symbol_or_child] = (int16_t)place;
}

void huf_adaptive_init(huf_adaptive *tree)
{
    *tree = (huf_adaptive){0};
    memset(tree->leaves, -1, sizeof tree->leaves);
    tree->nodes[NO_PLACE].rank = UINT32_MAX;
    tree->parents[HUF_ADAPTIVE_ROOT / 2] = NO_PLACE;
    put_node(tree, HUF_ADAPTIVE_ROOT, (huf_adaptive_node){.symbol_or_child = HUF_ESCAPE});
}

/* Exchanges the nodes at two places. Each takes its whole subtree along. */
static void swap_nodes(huf_adaptive *tree, unsigned first, unsigned second)
{
    huf_adaptive_node moved = tree->nodes[first];

    if (tree->swap_count < HUF_MAX_SWAPS_KEPT) {
        tree->swaps[tree->swap_count][0] = moved.id;
        tree->swaps[tree->swap_count][1] = tree->nodes[second].id;
    }
    tree->swap_count++;
    put_node(tree, first, tree->nodes[second]);
    put_node(tree, second, moved);
}

/* Moves a node past those that must come before it once it is heavier, and adds one to its weight.
 * Returns the place of the parent to increment next: a leaf's new one, or an inner node's old
 * one. */
static unsigned slide_and_increment(huf_adaptive *tree, unsigned place)
{
    uint32_t rank = tree->nodes[place].rank;
    unsigned start = place;

    for (; tree->nodes[place + 1].rank == rank + 1; place++)
        swap_nodes(tree, place, place + 1);
    tree->nodes[place].rank += 2;
    return parent_of(tree, rank & 1 ? start : place);
}

/* Puts an inner node in the escape's place, with the escape and the new leaf as its children.
 * Returns the place of the new leaf. */
static unsigned add_leaf(huf_adaptive *tree, uint8_t byte)
{
    unsigned place = (unsigned)tree->leaves[HUF_ESCAPE];
    uint16_t id = (uint16_t)(HUF_ADAPTIVE_PLACES - place);

    put_node(tree, place - 2, tree->nodes[place]);
    put_node(tree, place - 1, (huf_adaptive_node){0, byte, id});
    put_node(tree, place, (huf_adaptive_node){1, (uint16_t)(place - 2), (uint16_t)(id + 1)});
    return place - 1;
}

void huf_adaptive_update(huf_adaptive *tree, uint8_t byte)
{
    unsigned leaf = tree->leaves[byte] < 0 ? add_leaf(tree, byte) : (unsigned)tree->leaves[byte];
    unsigned place = leaf;

    tree->swap_count = 0;

    /* The leaf first changes places with the last leaf of the same weight. */
    while (tree->nodes[place + 1].rank == tree->nodes[leaf].rank)
        place++;
    if (place != leaf)
        swap_nodes(tree, leaf, place);

    /* The escape's sibling weighs as much as their parent and must not slide past it, so it is
     * incremented last. */
    bool is_escape_sibling = place == (unsigned)tree->leaves[HUF_ESCAPE] + 1;
    for (place = is_escape_sibling ? parent_of(tree, place) : place; place != NO_PLACE;)
        place = slide_and_increment(tree, place);
    if (is_escape_sibling)
        slide_and_increment(tree, (unsigned)tree->leaves[byte]);
}

unsigned huf_adaptive_code(const huf_adaptive *tree, uint8_t byte, uint64_t *code)
{
    bool is_new = tree->leaves[byte] < 0;
    unsigned length = is_new ? 8 : 0;

    *code = is_new ? byte : 0;

    /* A left child has an even place. */
    for (unsigned place = (unsigned)tree->leaves[is_new ? HUF_ESCAPE : byte];
         place != HUF_ADAPTIVE_ROOT; place = parent_of(tree, place))
        *code |= (uint64_t)(place % 2) << length++;
    return length;
}

huf_status huf_adaptive_encode(const uint8_t *bytes, size_t size, size_t limit,
                               huf_bit_writer *writer)
{
    huf_adaptive tree;
    huf_packer out = huf_packer_open(writer);

    huf_adaptive_init(&tree);
    for (size_t i = 0; i < size && writer->position <= limit; i++) {
        uint64_t code = 0;
        unsigned length = huf_adaptive_code(&tree, bytes[i], &code);
        huf_pack(&out, code, length);
        writer->position += length;
        huf_adaptive_update(&tree, bytes[i]);
    }
    return writer->position <= limit ? HUF_OK : HUF_ERROR_NO_ROOM;
}

size_t huf_adaptive_decode(huf_bit_reader *reader, uint8_t *bytes, size_t size)
{
    huf_adaptive tree;
    huf_bit_reader in = *reader;

    huf_adaptive_init(&tree);
    for (size_t i = 0; i < size; i++) {
        const huf_adaptive_node *node = &tree.nodes[HUF_ADAPTIVE_ROOT];
        while (huf_adaptive_is_inner(node) && in.position < in.end)
            node = &tree.nodes[node->symbol_or_child + huf_get_bit(&in)];
        bool is_new = node->symbol_or_child == HUF_ESCAPE;
        if (huf_adaptive_is_inner(node) || (is_new && huf_bits_left(&in) < 8))
            return i;
        bytes[i] = (uint8_t)(is_new ? huf_get_bits(&in, 8) : node->symbol_or_child);
        if (is_new && tree.leaves[bytes[i]] >= 0)
            return i;
        huf_adaptive_update(&tree, bytes[i]);
    }
    *reader = in;
    return size;
}
