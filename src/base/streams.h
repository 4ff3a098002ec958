/* These are a source and a sink for the work that reads and writes outside libhuf. */
#pragma once

#include "base/bytes.h"

/* Returns a source that reads these bytes once. It moves *rest past those that it has given. */
huf_source memory_source(Bytes *rest);

/* Returns a sink that writes to an open file. */
huf_sink descriptor_sink(int *descriptor);
