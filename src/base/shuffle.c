#include "base/shuffle.h"

/* This is Knuth's linear congruential generator. Only its high bits are good. */
uint32_t next_random(uint64_t *seed, uint32_t bound)
{
    *seed = *seed * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (uint32_t)((*seed >> 32) * bound >> 32);
}

/* This is the method of Fisher and Yates. */
void shuffle_numbers(uint32_t *items, uint32_t count, uint64_t *seed)
{
    for (; count > 1; count--) {
        uint32_t chosen = next_random(seed, count);
        uint32_t last = items[count - 1];

        items[count - 1] = items[chosen];
        items[chosen] = last;
    }
}
