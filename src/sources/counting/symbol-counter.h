/* A symbol counter receives the bytes of a source, and counts its symbols in any unit. Write the
 * bytes to its sink, then call symbol_counter_finish(). */
#pragma once

#include "sources/counting/units.h"

typedef struct SymbolCounter SymbolCounter;

/* It keeps a copy of the first START_SIZE bytes, or of `kept_size` if that is more. */
SymbolCounter *symbol_counter_new(const Unit *unit, unsigned block, size_t kept_size);
void symbol_counter_free(SymbolCounter *counter);

/* Returns the sink that counts what is written to it. Writing fails with EOVERFLOW after a fault.
 */
huf_sink symbol_counter_sink(SymbolCounter *counter);
CountingFault symbol_counter_fault(SymbolCounter *counter);

/* Returns NULL after a fault or a cancel. Free the counter either way. */
Weights *symbol_counter_finish(SymbolCounter *counter, const huf_options *options);
