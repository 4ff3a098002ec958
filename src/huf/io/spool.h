/* A spool is a scratch file that holds a copy of a source which cannot be read twice, such as a
 * pipe. */
#pragma once

#include "huf/io/descriptor.h"

/* Opens an empty spool, which huf_descriptor_close() removes. Returns 0 or an errno value. */
int huf_spool_open(huf_descriptor *spool);

/* Returns the spool as a source, once `size` bytes are written to it. Rewind it before reading. */
huf_source huf_spool_source(huf_descriptor *spool, uint64_t size);
