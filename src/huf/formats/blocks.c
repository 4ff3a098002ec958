#include "huf/formats/blocks.h"

#include "huf/coders/packer.h"
#include "huf/formats/checked.h"
#include "huf/trees/notation.h"
#include "huf/trees/tree.h"

#include <math.h>
#include <stdlib.h>
#include <sys/param.h>

#define SLOT_BITS 18
#define SLOTS (1U << SLOT_BITS)
#define SHORTCUT_BITS 12
#define SHORTCUTS (1U << SHORTCUT_BITS)

/* The distinct blocks are numbered in the order in which they first appear. Those numbers are the
 * symbols of the tree. */
typedef struct {
    uint32_t count;
    uint32_t slots[SLOTS]; /* a hash table of those numbers, each plus one; 0 is a free slot */
    uint32_t values[HUF_MAX_BLOCK_LEAVES];
    uint64_t weights[HUF_MAX_BLOCK_LEAVES];
    uint64_t codes[HUF_MAX_BLOCK_LEAVES]; /* a chunk is too short for a code of over 32 bits */
    uint8_t lengths[HUF_MAX_BLOCK_LEAVES];
    uint16_t symbols[]; /* of each block of the input */
} block_table;

_Static_assert(HUF_MAX_BLOCK_LEAVES - 1 <= UINT16_MAX, "A symbol is kept in 16 bits.");
_Static_assert(SHORTCUT_BITS <= 64 - 7, "A shortcut is read from one word.");

/* Returns the slot that holds this block, or the free one where it belongs. Returns NULL if the
 * search is long, which only data made to collide can cause. */
static uint32_t *find_slot(block_table *table, uint32_t value)
{
    const unsigned max_probes = 64;
    uint32_t hash = (uint32_t)(value * UINT64_C(0x9E3779B97F4A7C15) >> (64 - SLOT_BITS));

    for (unsigned i = 1; i <= max_probes; hash += i++) {
        uint32_t *slot = &table->slots[hash % SLOTS];
        if (*slot == 0 || table->values[*slot - 1] == value)
            return slot;
    }
    return NULL;
}

/* Returns false if there is no whole block, or if the table cannot hold them all. */
static bool count_blocks(block_table *table, unsigned block_size, const uint8_t *bytes, size_t size)
{
    uint16_t *symbol = table->symbols;

    table->count = 0;
    memset(table->slots, 0, sizeof table->slots);
    for (size_t i = 0; i + block_size <= size; i += block_size) {
        uint32_t value = (uint32_t)(size - i >= 8 ? huf_peek(bytes + i, 0) >> (64 - 8 * block_size)
                                                  : huf_get_number(bytes + i, block_size));
        uint32_t *slot = find_slot(table, value);
        if (!slot || (*slot == 0 && table->count == HUF_MAX_BLOCK_LEAVES))
            return false;
        if (*slot == 0) {
            table->values[table->count] = value;
            table->weights[table->count] = 0;
            *slot = ++table->count;
        }
        *symbol++ = (uint16_t)(*slot - 1);
        table->weights[*slot - 1]++;
    }
    return table->count > 0;
}

/* No code of the blocks is shorter than their entropy. That takes far less time to find than their
 * tree does, and often shows that they are not worth one. */
static uint64_t fewest_code_bits(const block_table *table, size_t block_count)
{
    double bits = (double)block_count * log2((double)block_count);

    for (uint32_t symbol = 0; symbol < table->count; symbol++)
        if (table->weights[symbol] > 1)
            bits -= (double)table->weights[symbol] * log2((double)table->weights[symbol]);
    return (uint64_t)fmax(bits - 1, 0); /* one bit less allows for rounding */
}

static huf_alphabet alphabet_of(block_table *table, unsigned block_size)
{
    return (huf_alphabet){8 * block_size, table->values, HUF_MAX_BLOCK_LEAVES};
}

static void write_blocks(block_table *table, const huf_tree *tree, unsigned block_size,
                         const uint8_t *bytes, size_t size, huf_bit_writer *writer)
{
    size_t block_count = size / block_size;

    huf_notation_write(tree, alphabet_of(table, block_size), writer);
    huf_tree_list_codes(tree, table->codes, table->lengths);

    huf_packer out = huf_packer_open(writer);
    for (size_t i = 0; i < block_count; i++)
        huf_pack(&out, table->codes[table->symbols[i]], table->lengths[table->symbols[i]]);
    for (size_t i = block_count * block_size; i < size; i++)
        huf_pack(&out, bytes[i], 8);
    huf_packer_close(&out, writer);
}

static huf_status encode_blocks(block_table *table, unsigned block_size, const uint8_t *bytes,
                                size_t size, size_t limit, huf_bit_writer *writer,
                                uint64_t *data_bits)
{
    if (!count_blocks(table, block_size, bytes, size))
        return HUF_ERROR_NO_ROOM;

    uint64_t codes_start =
        writer->position + huf_notation_bits(table->count, alphabet_of(table, block_size));
    if (codes_start + fewest_code_bits(table, size / block_size) > limit)
        return HUF_ERROR_NO_ROOM;

    huf_tree *tree = NULL;
    huf_status status = huf_tree_build(table->weights, table->count, &tree);
    if (status != HUF_OK)
        return status;

    /* A lone leaf's code is empty, since the chunk's size gives the count. */
    *data_bits = (table->count > 1 ? huf_tree_bits(tree) : 0) + 8 * (size % block_size);

    bool fits = codes_start + *data_bits <= limit;
    if (fits)
        write_blocks(table, tree, block_size, bytes, size, writer);
    huf_tree_free(tree);
    return fits ? HUF_OK : HUF_ERROR_NO_ROOM;
}

huf_status huf_blocks_encode(unsigned block_size, const uint8_t *bytes, size_t size, size_t limit,
                             huf_bit_writer *writer, uint64_t *data_bits)
{
    block_table *table = malloc(sizeof *table + size / block_size * sizeof *table->symbols);
    huf_status status =
        table ? encode_blocks(table, block_size, bytes, size, limit, writer, data_bits)
              : HUF_ERROR_MEMORY;

    free(table);
    return status;
}

typedef struct {
    uint32_t values[HUF_MAX_BLOCK_LEAVES];
    uint32_t shortcuts[SHORTCUTS]; /* the node that the next bits lead to from the root */
} decoding_tables;

static void find_shortcuts(decoding_tables *tables, const huf_tree *tree)
{
    for (uint32_t bits = 0; bits < SHORTCUTS; bits++) {
        uint32_t node = huf_tree_root(tree);
        for (unsigned left = SHORTCUT_BITS; left-- > 0 && !huf_is_leaf(&tree->nodes[node]);)
            node = tree->nodes[node].child[bits >> left & 1];
        tables->shortcuts[bits] = node;
    }
}

static size_t read_blocks(const decoding_tables *tables, const huf_tree *tree, unsigned block_size,
                          huf_bit_reader *reader, uint8_t *bytes, size_t size)
{
    size_t i = 0;

    for (; i + block_size <= size; i += block_size) {
        const huf_node *node = &tree->nodes[huf_tree_root(tree)];
        if (huf_bits_left(reader) >= 64) {
            node = &tree->nodes[tables->shortcuts[huf_peek(reader->bytes, reader->position) >>
                                                  (64 - SHORTCUT_BITS)]];
            reader->position += node->depth;
        }
        while (!huf_is_leaf(node) && huf_bits_left(reader) > 0)
            node = &tree->nodes[node->child[huf_get_bit(reader)]];
        if (!huf_is_leaf(node))
            return i;
        huf_put_number(bytes + i, block_size, tables->values[node->symbol]);
    }
    for (; i < size && huf_bits_left(reader) >= 8; i++)
        bytes[i] = (uint8_t)huf_get_bits(reader, 8);
    return i;
}

huf_status huf_blocks_decode(unsigned block_size, huf_bit_reader *reader, uint8_t *bytes,
                             size_t size, size_t *decoded)
{
    decoding_tables *tables = malloc(sizeof *tables);
    huf_tree *tree = NULL;
    if (!tables)
        return HUF_ERROR_MEMORY;

    /* The tree cannot have more leaves than the bits can hold, so a small chunk asks for little
     * memory. */
    size_t max_leaves = huf_bits_left(reader) / 8 / block_size + 1;
    huf_alphabet alphabet = {8 * block_size, tables->values,
                             (uint32_t)MIN(max_leaves, HUF_MAX_BLOCK_LEAVES)};
    huf_status status = huf_notation_read(reader, alphabet, NULL, &tree);
    if (status == HUF_OK) {
        find_shortcuts(tables, tree);
        *decoded = read_blocks(tables, tree, block_size, reader, bytes, size);
    }
    huf_tree_free(tree);
    free(tables);
    return status;
}
