/* Adaptive Huffman coding, by Vitter's algorithm Λ. Both sides start from a lone escape leaf, and
 * change the tree in the same way after each byte, so that no tree is sent.
 *
 * The nodes stand in a list, the root last, in which siblings are neighbours. The invariant is that
 * weights never decrease along it, and that at equal weight leaves come before inner nodes. */
#pragma once

#include "huf/huf-internal.h"
#include "huf/trees/bits.h"

#define HUF_ADAPTIVE_PLACES (2 * HUF_ESCAPE + 1)
#define HUF_ADAPTIVE_ROOT (HUF_ADAPTIVE_PLACES - 1)

typedef struct {
    uint32_t rank;  /* twice the weight, plus one for an inner node: the list's order */
    uint16_t below; /* a leaf's symbol, or the place of an inner node's left child */
    uint16_t name;  /* stays with the node as it moves, for those who watch */
} huf_adaptive_node;

typedef struct {
    huf_adaptive_node nodes[HUF_ADAPTIVE_PLACES + 1]; /* the one past the root stops every search */
    uint16_t parents[HUF_ADAPTIVE_PLACES / 2 + 1];    /* of each two places */
    int16_t leaves[HUF_ESCAPE + 1];                   /* by symbol: its place, or -1 */

    /* The names of the nodes that the last update exchanged. */
    uint16_t swaps[HUF_MAX_SWAPS_KEPT][2];
    unsigned swap_count;
} huf_adaptive;

static inline bool huf_adaptive_is_inner(const huf_adaptive_node *node)
{
    return node->rank & 1;
}

void huf_adaptive_init(huf_adaptive *tree);

/* Counts one more of this byte. The total must stay below 2^31, as that of a chunk does. */
void huf_adaptive_update(huf_adaptive *tree, uint8_t byte);

/* A byte's code; or for a new one, the escape's code and its 8 bits. Returns the length. */
unsigned huf_adaptive_code(const huf_adaptive *tree, uint8_t byte, uint64_t *code);

/* Returns HUF_ERROR_NO_ROOM once it has passed `limit` bits. */
huf_status huf_adaptive_encode(const uint8_t *bytes, size_t size, size_t limit,
                               huf_bit_writer *writer);
huf_status huf_adaptive_decode(huf_bit_reader *reader, uint8_t *bytes, size_t size);
