#include "huf/coders/decoding-table.h"

#include "huf/trees/tree.h"

#include <string.h>

#define MIN_INDEX_BITS 9

/* Wide entries are the faster while a byte takes fewer bits than this. */
#define MAX_BITS_PER_WIDE_BYTE 3

/* The table gets an entry for about this many bytes of input. */
#define CODED_BYTES_PER_ENTRY (HUF_KIB / 64)

typedef struct {
    huf_decoding_table *table;

    /* For each index, this is the byte whose code starts it, or any byte whose code is too long. */
    uint8_t first_bytes[1 << HUF_MAX_INDEX_BITS];
} table_filler;

/* Goes down the tree as far as an index reaches. `path` is the bits that led to the node. */
static void find_first_bytes(table_filler *filler, uint32_t number, size_t path)
{
    const huf_node *nodes = filler->table->book.tree->nodes;
    const huf_node *node = &nodes[number];
    unsigned bits_left = filler->table->index_bits - node->depth;

    if (!huf_is_leaf(node) && bits_left > 0) {
        find_first_bytes(filler, node->child[0], 2 * path);
        find_first_bytes(filler, node->child[1], 2 * path + 1);
        return;
    }
    if (!huf_is_leaf(node))
        filler->table->entries[path] =
            (huf_entry){.bytes = {(uint8_t)number, (uint8_t)(number / 256)}};
    while (!huf_is_leaf(node))
        node = &nodes[node->child[0]];
    memset(&filler->first_bytes[path << bits_left], (int)node->symbol, (size_t)1 << bits_left);
}

/* Decodes as many whole codes as the index holds and the entry has room for. */
static void fill_entry(table_filler *filler, size_t index)
{
    huf_decoding_table *table = filler->table;
    size_t mask = ((size_t)1 << table->index_bits) - 1;
    huf_entry *entry = &table->entries[index];
    unsigned byte_count = 0;
    unsigned bit_count = 0;

    *entry = (huf_entry){0};
    while (byte_count < HUF_BYTES_PER_ENTRY) {
        uint8_t byte = filler->first_bytes[index << bit_count & mask];
        if (bit_count + table->book.lengths[byte] > table->index_bits)
            break;
        entry->bytes[byte_count++] = byte;
        bit_count += table->book.lengths[byte];
    }
    entry->sizes = (uint8_t)(64 * byte_count + bit_count);
}

/* Fills the entries that start with each short code. Two codes of one length leave room for the
 * same codes after them, so the entries of the second are copied from those of the first. */
static void fill_entries(table_filler *filler)
{
    huf_decoding_table *table = filler->table;
    const huf_entry *models[HUF_MAX_INDEX_BITS + 1] = {NULL};

    for (size_t byte = 0; byte < 256; byte++) {
        unsigned length = table->book.lengths[byte];
        if (length == 0 || length > table->index_bits)
            continue;

        size_t count = (size_t)1 << (table->index_bits - length);
        size_t first = (size_t)table->book.codes[byte] * count;
        if (!models[length]) {
            for (size_t i = 0; i < count; i++)
                fill_entry(filler, first + i);
            models[length] = &table->entries[first];
            continue;
        }
        for (size_t i = 0; i < count; i++) {
            table->entries[first + i] = models[length][i];
            table->entries[first + i].bytes[0] = (uint8_t)byte;
        }
    }
}

/* A wide entry is an entry, followed by that of the bits after it if those hold it whole. */
static void fill_wide_entries(huf_decoding_table *table)
{
    const size_t count = (size_t)1 << HUF_MAX_INDEX_BITS;

    for (size_t index = 0; index < count; index++) {
        const huf_entry *first = &table->entries[index];
        const huf_entry *second = &table->entries[(index << huf_entry_bit_count(first)) % count];
        bool has_both =
            huf_entry_bit_count(first) + huf_entry_bit_count(second) <= HUF_MAX_INDEX_BITS;
        huf_wide_entry *wide = &table->wide_entries[index];

        memcpy(wide->bytes, first->bytes, sizeof first->bytes);
        memcpy(wide->bytes + huf_entry_byte_count(first), second->bytes, sizeof second->bytes);
        wide->byte_count =
            (uint8_t)(huf_entry_byte_count(first) + has_both * huf_entry_byte_count(second));
        wide->bit_count =
            (uint8_t)(huf_entry_bit_count(first) + has_both * huf_entry_bit_count(second));
        wide->uses = 0;
    }
    table->has_wide_entries = true;
}

void huf_decoding_table_fill(huf_decoding_table *table, const huf_tree *tree, uint64_t coded_size)
{
    huf_codebook_fill(&table->book, tree);
    memset(table->counts, 0, sizeof table->counts);
    table->length_divisor = huf_length_divisor(tree);
    table->index_bits = MIN_INDEX_BITS;
    while (table->index_bits < HUF_MAX_INDEX_BITS &&
           coded_size >> table->index_bits >= CODED_BYTES_PER_ENTRY)
        table->index_bits++;

    table_filler filler;
    filler.table = table;
    find_first_bytes(&filler, huf_tree_root(tree), 0);
    fill_entries(&filler);
    table->is_wide = table->has_wide_entries = false;
}

void huf_decoding_table_adapt(huf_decoding_table *table, size_t bit_count, size_t byte_count)
{
    table->is_wide =
        table->index_bits == HUF_MAX_INDEX_BITS && bit_count < MAX_BITS_PER_WIDE_BYTE * byte_count;
    if (table->is_wide && !table->has_wide_entries)
        fill_wide_entries(table);
}

static void move_uses(uint32_t *uses, const uint8_t *bytes, size_t byte_count, uint64_t totals[256])
{
    for (size_t i = 0; i < byte_count; i++)
        totals[bytes[i]] += *uses;
    *uses = 0;
}

void huf_decoding_table_move_counts(huf_decoding_table *table, uint64_t totals[256])
{
    for (size_t index = 0; index < (size_t)1 << table->index_bits; index++) {
        huf_entry *entry = &table->entries[index];
        huf_wide_entry *wide = &table->wide_entries[index];
        if (table->has_wide_entries)
            move_uses(&wide->uses, wide->bytes, wide->byte_count, totals);
        move_uses(&entry->uses, entry->bytes, huf_entry_byte_count(entry), totals);
    }
    for (size_t byte = 0; byte < 256; byte++)
        totals[byte] += table->counts[byte];
    memset(table->counts, 0, sizeof table->counts);
}

size_t huf_decode_one(const huf_decoding_table *table, const uint8_t *bits, size_t position,
                      uint8_t *byte)
{
    const huf_entry *entry = huf_entry_at(table, bits, position);
    if (huf_entry_byte_count(entry) > 0) {
        *byte = entry->bytes[0];
        return position + table->book.lengths[*byte];
    }

    huf_bit_reader reader = {bits, position + table->index_bits, 0};
    const huf_node *nodes = table->book.tree->nodes;
    const huf_node *node = &nodes[huf_entry_node(entry)];
    while (!huf_is_leaf(node))
        node = &nodes[node->child[huf_get_bit(&reader)]];
    *byte = (uint8_t)node->symbol;
    return reader.position;
}
