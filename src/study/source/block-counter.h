/* A block counter cuts a stream of units (bytes or characters) into blocks of a fixed size, and
 * counts how often each different block occurs. There are far too many possible blocks for an array
 * of counts, so it uses a hash table. */
#pragma once

#include "study/analysis/analysis.h"

typedef struct {
    uint32_t units[MAX_BLOCK]; /* each unit's value plus 1, so that 0 can end a short block */
    uint64_t count;
    uint32_t appearance; /* how many different blocks came before its first occurrence */
} Block;

/* To make a counter, set `size` and zero the rest. */
typedef struct {
    unsigned size; /* how many units make a block */
    Block *blocks; /* the different blocks that have occurred */
    uint32_t block_count;
    uint64_t unit_count; /* how many units have been added */
    bool has_overflowed; /* there are more than MAX_DISTINCT_SYMBOLS different blocks */

    Block current;   /* the block that is being filled */
    unsigned filled; /* how many units it has so far */
    uint32_t *slots; /* the hash table: each slot is an index in `blocks` plus 1, or 0 if free */
    uint32_t slot_count;
} BlockCounter;

/* Adds the next unit. The BlockCounter is passed as void *, so that a TextDecoder can call this. */
void block_counter_add(void *counter, uint32_t unit);

/* Counts the last block if it is short, and sorts the blocks by their units. No unit may be added
 * after this. Returns false if there were too many blocks, or after a cancel. */
bool block_counter_finish(BlockCounter *counter, const huf_options *options);

void block_counter_clear(BlockCounter *counter);
