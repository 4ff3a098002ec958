/* Chooses the format to write from the run's options, and recognises the format to read from the
 * first bytes of the input. */
#pragma once

#include "huf/io/run.h"

huf_status huf_run_compress(huf_run *run);
huf_status huf_run_decompress(huf_run *run);

/* Decompresses, and gives the tree of a classic file as huf_classic_read() does. The caller frees
 * it. *tree is NULL after an error, and for the checked format. */
huf_status huf_run_decompress_keeping_tree(huf_run *run, huf_tree **tree);
