/* A symbol counter receives the bytes of a source, and counts its symbols: bytes or characters,
 * alone or in blocks. Write the bytes to its sink, then call symbol_counter_finish(). */
#pragma once

#include "study/analysis/analysis.h"

typedef struct SymbolCounter SymbolCounter;

/* Returns a counter of blocks of `block` units. The unit must be UNIT_BYTE or UNIT_CHAR. */
/* It keeps a copy of the first START_SIZE bytes, or of `kept_size` if that is more. */
SymbolCounter *symbol_counter_new(Unit unit, unsigned block, size_t kept_size);
void symbol_counter_free(SymbolCounter *counter);

/* Returns the sink that counts what is written to it. Writing fails with EOVERFLOW once there are
 * more than MAX_DISTINCT_SYMBOLS different symbols. */
huf_sink symbol_counter_sink(SymbolCounter *counter);

/* Returns a new analysis, which still needs analysis_finish(), or NULL if there are too many
 * symbols or the work is cancelled. The counter must still be freed. */
Analysis *symbol_counter_finish(SymbolCounter *counter, const huf_options *options);
