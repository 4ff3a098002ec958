/* A scratch file that holds a copy of a source which cannot be read twice. */
#pragma once

#include "huf/io/descriptor.h"

/* Returns 0 or an errno value. */
int huf_spool_open(huf_descriptor *spool);

/* Ends the writing, and gives what was written as a source. */
huf_source huf_spool_source(huf_descriptor *spool, uint64_t size);
