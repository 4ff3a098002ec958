#include "study/source/block-counter.h"

#include "study/base/memory.h"

#include <string.h>

static uint32_t *find_slot(const Tally *tally, const Block *block)
{
    uint64_t hash = 0;
    for (unsigned i = 0; i < tally->size; i++)
        hash = (hash + block->units[i]) * 0x9E3779B97F4A7C15;
    for (hash >>= 40;; hash++) {
        uint32_t *slot = &tally->slots[hash & (tally->slot_count - 1)];
        if (*slot == 0 ||
            memcmp(tally->blocks[*slot - 1].units, block->units, sizeof block->units) == 0)
            return slot;
    }
}

static void grow(Tally *tally)
{
    free(tally->slots);
    tally->slot_count = tally->slot_count ? 2 * tally->slot_count : 1024;
    tally->slots = allocate(tally->slot_count, sizeof *tally->slots);
    tally->blocks = reallocate(tally->blocks, tally->slot_count / 2 + 1, sizeof *tally->blocks);
    for (uint32_t i = 0; i < tally->block_count; i++)
        *find_slot(tally, &tally->blocks[i]) = i + 1;
}

static void count_current(Tally *tally)
{
    if (tally->slot_count == 0 || tally->block_count > tally->slot_count / 2)
        grow(tally);
    uint32_t *slot = find_slot(tally, &tally->current);
    if (*slot == 0 && tally->block_count < MAX_DISTINCT_SYMBOLS) {
        tally->current.appearance = tally->block_count;
        tally->blocks[tally->block_count++] = tally->current;
        *slot = tally->block_count;
    }
    if (*slot)
        tally->blocks[*slot - 1].count++;
    else
        tally->has_overflowed = true;
    tally->current = (Block){0};
    tally->filled = 0;
}

void tally_add(void *tally, uint32_t unit)
{
    Tally *self = tally;
    self->unit_count++;
    self->current.units[self->filled++] = unit + 1;
    if (self->filled == self->size)
        count_current(self);
}

static int by_value(const void *first, const void *second)
{
    const Block *a = first;
    const Block *b = second;
    for (size_t i = 0; i < MAX_BLOCK; i++)
        if (a->units[i] != b->units[i])
            return a->units[i] < b->units[i] ? -1 : 1;
    return 0;
}

void tally_finish(Tally *tally)
{
    if (tally->filled > 0)
        count_current(tally);
    if (tally->block_count > 0 && !tally->has_overflowed)
        qsort(tally->blocks, tally->block_count, sizeof *tally->blocks, by_value);
}

void tally_clear(Tally *tally)
{
    free(tally->blocks);
    free(tally->slots);
    *tally = (Tally){0};
}
