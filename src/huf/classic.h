/* The classic format: the padding count, the tree, a code per byte, the padding.
 * docs/formats.md describes it bit for bit. */
#pragma once

#include "run.h"

#define HUF_PADDING_COUNT_BITS 3

huf_status huf_classic_compress(huf_run *run);
huf_status huf_classic_decompress(huf_run *run);

/* Decompresses, and gives the stored tree with the decoded counts; NULL after an error. */
huf_status huf_classic_read(huf_run *run, huf_tree **tree);
