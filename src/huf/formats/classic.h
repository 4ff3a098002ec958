/* The classic format: the padding count, the tree, a code per byte, the padding.
 * docs/formats.md describes it bit for bit. */
#pragma once

#include "huf/io/run.h"

/* The padding count and the largest tree, with room for the padding and a coder's slack. */
#define HUF_MAX_CLASSIC_HEADER_SIZE 336

/* The padding count, which the tree's weights decide, and the tree. */
void huf_classic_write_header(const huf_tree *tree, huf_bit_writer *writer);

huf_status huf_classic_compress(huf_run *run);

/* `start` is the input's first HUF_LOOKAHEAD bytes, not yet taken. Gives the stored tree with the
 * decoded counts, which the caller frees whatever the outcome. */
huf_status huf_classic_read(huf_run *run, huf_input start, huf_tree **tree);
