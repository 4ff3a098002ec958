/* From a stream of bytes to its symbols: bytes or characters, alone or in blocks. */
#pragma once

#include "study/analysis/analysis.h"

typedef struct Census Census;

Census *census_new(Unit unit, unsigned block);
void census_free(Census *census);

/* Writing to it fails with EOVERFLOW once there are more than MAX_DISTINCT_SYMBOLS. */
huf_sink census_sink(Census *census);

/* An analysis that is yet to be finished, or NULL if there are too many symbols. */
Analysis *census_finish(Census *census);
