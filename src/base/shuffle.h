/* Puts things in an order that looks random, and yet follows from a seed alone. It is the same on
 * every machine and in every release, so that a number can stand for an exercise. */
#pragma once

#include <stddef.h>
#include <stdint.h>

/* Returns a number below `bound`, and moves the seed on. */
uint32_t next_random(uint64_t *seed, uint32_t bound);

void shuffle_numbers(uint32_t *items, uint32_t count, uint64_t *seed);
