/* A block counter cuts a stream of units (bytes or characters) into blocks of a fixed size, and
 * counts how often each different block occurs. There are far too many possible blocks for an array
 * of counts, so it uses a hash table. */
#include "sources/counting/units.h"

#include "base/memory.h"
#include "base/sort.h"
#include "code/alphabets/text-alphabets.h"

#include <string.h>

typedef struct {
    uint32_t units[MAX_BLOCK]; /* each unit's value plus 1, so that 0 can end a short block */
    uint64_t count;
    uint32_t appearance; /* how many different blocks came before its first occurrence */
} Block;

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

static void *block_counter_new(unsigned block)
{
    BlockCounter *counter = allocate(1, sizeof *counter);

    counter->size = block;
    return counter;
}

static CountingFault block_counter_fault(const void *counter)
{
    return ((const BlockCounter *)counter)->has_overflowed ? COUNTING_TOO_MANY_SYMBOLS
                                                           : COUNTING_SOUND;
}

static void block_counter_free(void *counter)
{
    free(((BlockCounter *)counter)->blocks);
    free(((BlockCounter *)counter)->slots);
    free(counter);
}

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

static void block_counter_add(void *counter, uint32_t unit)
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

static Weights *block_counter_finish(void *counter, const Alphabet *alphabet, Content content,
                                     const huf_options *options)
{
    BlockCounter *self = counter;

    if (self->filled > 0)
        count_current_block(self);
    if (self->has_overflowed ||
        !sort_array(self->blocks, self->block_count, sizeof *self->blocks, by_units, NULL, options))
        return NULL;

    AUTO_SHARED Weights *weights = weights_new(alphabet, self->size, self->block_count);
    for (uint32_t i = 0; i < self->block_count; i++) {
        const Block *block = &self->blocks[i];
        uint32_t values[MAX_BLOCK] = {0};
        size_t count = 0;

        for (; count < MAX_BLOCK && block->units[count]; count++)
            values[count] = block->units[count] - 1;
        weights->symbols[i] = symbol_of_units(weights, content, values, count);
        weights->symbols[i].weight = block->count;
        weights->symbols[i].appearance = block->appearance;
        if (loop_is_cancelled(options, i))
            return NULL;
    }
    weights_add_up(weights);
    if (self->unit_count > 0)
        weights->units_per_symbol = (double)self->unit_count / (double)weights->total;
    return shared_ref(weights);
}

const Counter block_counter = {block_counter_new, block_counter_add, block_counter_fault,
                               block_counter_free, block_counter_finish};
