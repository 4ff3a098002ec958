/* If one code starts another, a decoder cannot stop at the first that it meets. This module finds
 * every place that whole codes can reach, and then reads back from the farthest. */
#pragma once

#include "code/code.h"

typedef struct {
    const Symbol **symbols;
    uint32_t count;
} SymbolRow;

/* Reads as much of some digits as whole codes make up. The second row is empty unless that much has
 * another reading. The caller frees the symbols of both. */
void read_looking_ahead(const Code *code, const char *digits, SymbolRow readings[2]);
