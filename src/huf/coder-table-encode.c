/* The table-driven encoder: whole codes gather in a 64-bit word, which is stored at once. */
#include "coder.h"
#include "tree.h"

#include <endian.h>
#include <string.h>

/* After a store, up to 7 bits stay in the word; this many more always fit. */
#define ROOM 56

void huf_table_prepare_encode(huf_codebook *book, const huf_tree *tree)
{
    book->tree = tree;
    book->longest = huf_tree_height(tree);
    if (book->longest > ROOM)
        return;

    for (uint32_t byte = 0; byte < 256; byte++) {
        char code[ROOM + 1];
        size_t length = huf_tree_code(tree, tree->leaves[byte], code, sizeof code);

        book->lengths[byte] = (uint8_t)length;
        book->codes[byte] = 0;
        for (size_t i = 0; i < length; i++)
            book->codes[byte] |= (uint64_t)(code[i] - '0') << (63 - i);
    }
}

typedef struct {
    uint64_t word; /* filled from the top */
    unsigned used;
    uint8_t *next;
} packer;

static inline void append(packer *out, const huf_codebook *book, uint8_t byte)
{
    out->word |= book->codes[byte] >> out->used;
    out->used += book->lengths[byte];
}

/* Stores all eight bytes, which is cheaper than choosing, but moves past the whole ones only. */
static inline void store(packer *out)
{
    uint64_t big_endian = htobe64(out->word);

    memcpy(out->next, &big_endian, sizeof big_endian);
    out->next += out->used / 8;
    out->word <<= out->used & ~7U;
    out->used %= 8;
}

void huf_table_encode(const huf_codebook *book, const uint8_t *bytes, size_t size,
                      huf_bit_writer *writer)
{
    /* Such a code takes a file of nearly a terabyte, with counts that follow Fibonacci's. */
    if (book->longest > ROOM) {
        huf_plain_encode(book, bytes, size, writer);
        return;
    }

    packer out = {.used = writer->position % 8, .next = writer->bytes + writer->position / 8};
    if (out.used > 0)
        out.word = (uint64_t)*out.next << 56;

    const uint8_t *lengths = book->lengths;
    size_t i = 0;
    while (i < size) {
        /* Long codes are rare by construction, so four codes nearly always fit. */
        const uint8_t *next = &bytes[i];
        if (size - i >= 4 &&
            lengths[next[0]] + lengths[next[1]] + lengths[next[2]] + lengths[next[3]] <= ROOM) {
            append(&out, book, next[0]);
            append(&out, book, next[1]);
            append(&out, book, next[2]);
            append(&out, book, next[3]);
            i += 4;
        } else {
            append(&out, book, next[0]);
            i++;
        }
        store(&out);
    }
    writer->position = 8 * (size_t)(out.next - writer->bytes) + out.used;
}
