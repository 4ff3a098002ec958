/* Reads and writes the classic format: the number of padding bits, the tree, the code of each byte,
 * then the padding that fills the last byte. The first two are called the header. docs/formats.md
 * describes the format bit for bit. */
#pragma once

#include "huf/io/run.h"

/* This many bytes hold the largest header, with the padding and HUF_CODER_SLACK to spare. */
#define HUF_MAX_CLASSIC_HEADER_SIZE 336

/* Writes the padding count, which follows from the tree's weights, and then the tree. */
void huf_classic_write_header(const huf_tree *tree, huf_bit_writer *writer);

huf_status huf_classic_compress(huf_run *run);

/* Decompresses the run's input. `start` holds its first HUF_LOOKAHEAD bytes, which must not have
 * been taken yet. *tree receives the stored tree, weighted by the decoded counts unless
 * HUF_SKIP_FIT is set; the caller frees it whatever the outcome. */
huf_status huf_classic_read(huf_run *run, huf_input start, huf_tree **tree);
