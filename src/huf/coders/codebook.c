#include "huf/coders/codebook.h"

#include "huf/trees/tree.h"

#include <sys/param.h>

_Static_assert(HUF_MAX_DEPTH <= UINT8_MAX, "The length of a code is kept in a byte.");

void huf_codebook_fill(huf_codebook *book, const huf_tree *tree)
{
    *book = (huf_codebook){.tree = tree, .max_length = huf_tree_height(tree)};
    huf_tree_list_codes(tree, book->codes, book->lengths);
}

void huf_codebook_add_pairs(huf_codebook *book, huf_pair_codes *pairs)
{
    /* With these narrow copies, the compiler can fill a row with vector instructions. */
    uint32_t codes[256];
    uint8_t lengths[256];
    for (size_t byte = 0; byte < 256; byte++) {
        codes[byte] = (uint32_t)book->codes[byte];
        lengths[byte] = MIN(book->lengths[byte], HUF_TOO_LONG);
    }

    for (size_t second = 0; second < 256; second++) {
        for (size_t first = 0; first < 256; first++)
            pairs->codes[256 * second + first] =
                codes[first] << lengths[second] % 32 | codes[second];
        for (size_t first = 0; first < 256; first++) {
            uint8_t length = (uint8_t)(lengths[first] + lengths[second]);
            pairs->lengths[256 * second + first] = length > 32 ? HUF_TOO_LONG : length;
        }
    }
    book->pairs = pairs;
}

void huf_prepare_encoding(const huf_tree *tree, uint64_t size, huf_codebook *book,
                          huf_pair_codes *pairs)
{
    huf_codebook_fill(book, tree);
    if (size >= HUF_MIN_SIZE_TO_CODE_PAIRS)
        huf_codebook_add_pairs(book, pairs);
}

uint32_t huf_length_divisor(const huf_tree *tree)
{
    uint32_t divisor = 0;

    for (uint32_t i = 0; i < tree->node_count && divisor != 1; i++)
        if (huf_is_leaf(&tree->nodes[i]))
            divisor = (uint32_t)huf_greatest_common_divisor(tree->nodes[i].depth, divisor);
    return divisor;
}
