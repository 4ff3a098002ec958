/* Codes bytes by Vitter's adaptive Huffman algorithm, Λ. Encoder and decoder start from a lone
 * leaf, the escape, which stands for every byte not seen yet. Both change the tree in the same way
 * after each byte, so no tree is sent.
 *
 * The nodes are kept in a list, and a node's place is its index there. The root is last, and
 * siblings are neighbours. Weights never decrease along the list, and at equal weight leaves come
 * before inner nodes. */
#pragma once

#include "huf/huf-internal.h"
#include "huf/trees/bits.h"

#define HUF_ADAPTIVE_PLACES (2 * HUF_ESCAPE + 1)
#define HUF_ADAPTIVE_ROOT (HUF_ADAPTIVE_PLACES - 1)

typedef struct {
    uint32_t rank;            /* twice the weight, plus one for an inner node; sorts the list */
    uint16_t symbol_or_child; /* a leaf's symbol, or the place of an inner node's left child */
    uint16_t id;              /* stays with the node as it moves, so that it can be followed */
} huf_adaptive_node;

typedef struct {
    huf_adaptive_node nodes[HUF_ADAPTIVE_PLACES + 1]; /* the extra one ends every search */
    uint16_t parents[HUF_ADAPTIVE_PLACES / 2 + 1];    /* the parent's place, at index place / 2 */
    int16_t leaves[HUF_ESCAPE + 1];                   /* the place of each symbol, or -1 */

    /* These are the ids of the first pairs of nodes that the last update exchanged. */
    uint16_t swaps[HUF_MAX_SWAPS_KEPT][2];
    unsigned swap_count; /* of all its swaps, kept or not */
} huf_adaptive;

_Static_assert(HUF_ADAPTIVE_PLACES <= INT16_MAX, "A place is kept in 16 bits, with a sign.");
_Static_assert(HUF_ADAPTIVE_ROOT % 2 == 0, "Siblings share place / 2, and the left one is even.");

static inline bool huf_adaptive_is_inner(const huf_adaptive_node *node)
{
    return node->rank & 1;
}

void huf_adaptive_init(huf_adaptive *tree);

/* Counts one more of this byte. The total must stay below 2^31, as that of a chunk does. */
void huf_adaptive_update(huf_adaptive *tree, uint8_t byte);

/* Gives the code of a byte and returns its length. For a byte not seen yet, that is the code of the
 * escape followed by the byte's 8 bits. */
unsigned huf_adaptive_code(const huf_adaptive *tree, uint8_t byte, uint64_t *code);

/* Encodes the bytes from a new tree. Stops with HUF_ERROR_NO_ROOM once the writer has passed
 * `limit` bits, so its buffer needs a few bytes more than that. */
huf_status huf_adaptive_encode(const uint8_t *bytes, size_t size, size_t limit,
                               huf_bit_writer *writer);

/* Decodes `size` bytes, or as many as the bits give, and returns how many that is. */
size_t huf_adaptive_decode(huf_bit_reader *reader, uint8_t *bytes, size_t size);
