/* Runs the adaptive coder, and turns its list of nodes into a tree that a program can draw. */
#include "huf/formats/adaptive.h"

#include <string.h>

static huf_node node_at(const huf_adaptive *tree, unsigned place)
{
    const huf_adaptive_node *node = &tree->nodes[place];
    huf_node result = {
        .weight = node->rank / 2,
        .symbol = node->symbol_or_child,
        .parent = HUF_NONE,
        .child = {HUF_NONE, HUF_NONE},
    };

    if (place != HUF_ADAPTIVE_ROOT)
        result.parent = tree->nodes[tree->parents[place / 2]].id;
    if (huf_adaptive_is_inner(node)) {
        result.symbol = HUF_NONE;
        result.child[0] = tree->nodes[node->symbol_or_child].id;
        result.child[1] = tree->nodes[node->symbol_or_child + 1].id;
    }
    return result;
}

void huf_adaptive_replay(const uint8_t *bytes, size_t size, huf_adaptive_state *state)
{
    huf_adaptive tree;

    *state = (huf_adaptive_state){0};
    huf_adaptive_init(&tree);
    for (size_t i = 0; i < size; i++) {
        state->last_code_length = huf_adaptive_code(&tree, bytes[i], &state->last_code);
        state->bits_sent += state->last_code_length;
        huf_adaptive_update(&tree, bytes[i]);
    }

    /* The escape is the lightest node, so the list starts there. */
    for (unsigned place = (unsigned)tree.leaves[HUF_ESCAPE]; place < HUF_ADAPTIVE_PLACES; place++) {
        state->nodes[tree.nodes[place].id] = node_at(&tree, place);
        state->node_count++;
    }
    state->root = tree.nodes[HUF_ADAPTIVE_ROOT].id;
    for (size_t symbol = 0; symbol <= HUF_ESCAPE; symbol++)
        state->leaves[symbol] =
            tree.leaves[symbol] < 0 ? HUF_NONE : tree.nodes[tree.leaves[symbol]].id;
    state->swap_count = tree.swap_count;
    _Static_assert(sizeof state->swaps == sizeof tree.swaps &&
                       sizeof **state->swaps == sizeof **tree.swaps,
                   "The swaps are copied as bytes.");
    memcpy(state->swaps, tree.swaps, sizeof tree.swaps);
}
