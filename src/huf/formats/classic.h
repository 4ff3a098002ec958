/* Reads and writes the classic format: the number of padding bits, the tree, the code of each byte,
 * then the padding that fills the last byte. The first two are called the header. docs/formats.md
 * describes the format bit for bit. */
#pragma once

#include "huf/io/run.h"

/* This many bytes hold the largest header, with the padding and HUF_CODER_SLACK to spare. */
#define HUF_MAX_CLASSIC_HEADER_SIZE 336
_Static_assert(HUF_MAX_CLASSIC_HEADER_SIZE >=
                   (HUF_PADDING_COUNT_BITS + 256 * HUF_LEAF_BITS + 255 + 7) / 8 + 1 +
                       HUF_CODER_SLACK,
               "The largest tree has 256 leaves and 255 inner nodes.");
_Static_assert(HUF_LOOKAHEAD >= HUF_MAX_CLASSIC_HEADER_SIZE,
               "A header is read from the look-ahead.");

/* Writes the padding count, which follows from the tree's weights, and then the tree. */
void huf_classic_write_header(const huf_tree *tree, huf_bit_writer *writer);

huf_status huf_classic_compress(huf_run *run);

/* Decompresses the run's input. `start` holds its first HUF_LOOKAHEAD bytes, which must not have
 * been taken yet. *tree receives the stored tree, weighted by the decoded counts unless
 * HUF_SKIP_FIT is set; the caller frees it whatever the outcome. */
huf_status huf_classic_read(huf_run *run, huf_input start, huf_tree **tree);
