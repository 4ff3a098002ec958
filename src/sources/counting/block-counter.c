#include "study/source/block-counter.h"

#include "base/memory.h"
#include "base/sort.h"

#include <string.h>

/* Returns the slot that holds this block, or the free slot where it belongs. Multiplying by 2^64
 * over the golden ratio mixes the units into the high bits. After a collision, the next slot is
 * tried. */
static uint32_t *find_slot(const BlockCounter *counter, const Block *block)
{
    uint64_t hash = 0;

    for (unsigned i = 0; i < counter->size; i++)
        hash = (hash + block->units[i]) * 0x9E3779B97F4A7C15;
    for (hash >>= 40;; hash++) {
        uint32_t *slot = &counter->slots[hash & (counter->slot_count - 1)];

        if (*slot == 0 ||
            memcmp(counter->blocks[*slot - 1].units, block->units, sizeof block->units) == 0)
            return slot;
    }
}

/* Doubles the hash table. It is kept about half empty, so that searches stay short, and its size is
 * a power of two, so that a mask can stand in for a remainder. */
static void grow(BlockCounter *counter)
{
    free(counter->slots);
    counter->slot_count = counter->slot_count ? 2 * counter->slot_count : 1024;
    counter->slots = allocate(counter->slot_count, sizeof *counter->slots);
    counter->blocks =
        reallocate(counter->blocks, counter->slot_count / 2 + 1, sizeof *counter->blocks);
    for (uint32_t i = 0; i < counter->block_count; i++)
        *find_slot(counter, &counter->blocks[i]) = i + 1;
}

static void count_current_block(BlockCounter *counter)
{
    if (counter->slot_count == 0 || counter->block_count > counter->slot_count / 2)
        grow(counter);

    uint32_t *slot = find_slot(counter, &counter->current);
    if (*slot == 0 && counter->block_count < MAX_DISTINCT_SYMBOLS) {
        counter->current.appearance = counter->block_count;
        counter->blocks[counter->block_count++] = counter->current;
        *slot = counter->block_count;
    }
    if (*slot)
        counter->blocks[*slot - 1].count++;
    else
        counter->has_overflowed = true;
    counter->current = (Block){0};
    counter->filled = 0;
}

void block_counter_add(void *counter, uint32_t unit)
{
    BlockCounter *self = counter;

    self->unit_count++;
    self->current.units[self->filled++] = unit + 1;
    if (self->filled == self->size)
        count_current_block(self);
}

static int by_units(const void *first, const void *second, void *unused)
{
    (void)unused;

    const Block *a = first;
    const Block *b = second;

    for (size_t i = 0; i < MAX_BLOCK; i++)
        if (a->units[i] != b->units[i])
            return a->units[i] < b->units[i] ? -1 : 1;
    return 0;
}

bool block_counter_finish(BlockCounter *counter, const huf_options *options)
{
    if (counter->filled > 0)
        count_current_block(counter);
    return !counter->has_overflowed && sort_array(counter->blocks, counter->block_count,
                                                  sizeof *counter->blocks, by_units, NULL, options);
}

void block_counter_clear(BlockCounter *counter)
{
    free(counter->blocks);
    free(counter->slots);
    *counter = (BlockCounter){0};
}
