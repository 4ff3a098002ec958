/* A refinement of a progressive JPEG can be read only by knowing which coefficients the scans
 * before it left at zero. This map remembers that, for one component.
 *
 * Level 0 has a word for each block, with a bit for each coefficient that is not zero. Each word of
 * the next level is the OR of 8 such words, and so on up. Two bytes of a file can pass over 32,767
 * blocks, and the upper levels let a scan do so without looking at each. */
#pragma once

#include "base/memory.h"

#include <stdint.h>

#define NONZERO_LEVELS 5
#define NONZERO_LEVEL_SHIFT 3

/* It starts as zeros, and then has no level. */
typedef struct {
    uint64_t *levels[NONZERO_LEVELS];
} NonzeroMap;

/* Gives the map its levels, unless it has them. */
static inline void nonzero_map_prepare(NonzeroMap *map, uint64_t blocks)
{
    for (unsigned level = 0; level < NONZERO_LEVELS && !map->levels[level]; level++)
        map->levels[level] =
            allocate((size_t)(blocks >> NONZERO_LEVEL_SHIFT * level) + 1, sizeof(uint64_t));
}

static inline void nonzero_map_clear(NonzeroMap *map)
{
    for (unsigned level = 0; level < NONZERO_LEVELS; level++)
        free(map->levels[level]);
    *map = (NonzeroMap){0};
}

/* Returns the word of this level that covers a block. */
static inline uint64_t *nonzero_map_word(const NonzeroMap *map, unsigned level, uint64_t block)
{
    return &map->levels[level][block >> NONZERO_LEVEL_SHIFT * level];
}

static inline uint64_t nonzero_map_get(const NonzeroMap *map, uint64_t block)
{
    return *nonzero_map_word(map, 0, block);
}

static inline void nonzero_map_add(NonzeroMap *map, uint64_t block, uint64_t coefficients)
{
    for (unsigned level = 0; level < NONZERO_LEVELS; level++)
        *nonzero_map_word(map, level, block) |= coefficients;
}

/* Returns a later block, such that all those between the two have only zeros in the band. It is the
 * first after the largest group around this block that has only zeros there. */
static inline uint64_t nonzero_map_next(const NonzeroMap *map, uint64_t block, uint64_t band)
{
    unsigned level = 0;

    while (level + 1 < NONZERO_LEVELS && (*nonzero_map_word(map, level + 1, block) & band) == 0)
        level++;
    return ((block >> NONZERO_LEVEL_SHIFT * level) + 1) << NONZERO_LEVEL_SHIFT * level;
}
