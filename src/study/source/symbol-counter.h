/* From a stream of bytes to its symbols: bytes or characters, alone or in blocks. */
#pragma once

#include "study/analysis/analysis.h"

typedef struct SymbolCounter SymbolCounter;

SymbolCounter *symbol_counter_new(Unit unit, unsigned block);
void symbol_counter_free(SymbolCounter *counter);

/* Writing to it fails with EOVERFLOW once there are more than MAX_DISTINCT_SYMBOLS. */
huf_sink symbol_counter_sink(SymbolCounter *counter);

/* An analysis that is yet to be finished, or NULL if there are too many symbols. */
Analysis *symbol_counter_finish(SymbolCounter *counter);
