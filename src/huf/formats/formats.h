/* Choosing a format to write, and recognising one to read. */
#pragma once

#include "huf/io/run.h"

huf_status huf_run_compress(huf_run *run);
huf_status huf_run_decompress(huf_run *run);

/* Also gives the tree of a classic file, with the decoded counts; or else NULL. */
huf_status huf_run_decompress_keeping_tree(huf_run *run, huf_tree **tree);
