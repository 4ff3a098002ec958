/* Counts the blocks of a stream of bytes or characters. */
#pragma once

#include "study/analysis/analysis.h"

typedef struct {
    uint32_t units[MAX_BLOCK]; /* each is one more than its value, so that 0 ends a short block */
    uint64_t count;
    uint32_t appearance;
} Block;

/* Set `size`, and zero the rest. */
typedef struct {
    unsigned size;
    Block *blocks;
    uint32_t block_count;
    uint64_t unit_count;
    bool has_overflowed; /* there are more than MAX_DISTINCT_SYMBOLS */

    Block current;
    unsigned filled;
    uint32_t *slots; /* a hash table of places in `blocks`, each plus one */
    uint32_t slot_count;
} BlockCounter;

/* `tally` is a Tally, so that a Decoder can call this. */
void block_counter_add(void *counter, uint32_t unit);

/* Counts a short last block, and sorts the blocks by value. */
void block_counter_finish(BlockCounter *counter);

void block_counter_clear(BlockCounter *counter);
