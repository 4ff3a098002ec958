/* A code is ambiguous if some string of bits has two readings: two different sequences of symbols
 * that are both written as those bits. This module looks for such a string, by Sardinas and
 * Patterson's test. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    char *bits;            /* a string of '0' and '1' */
    uint32_t *readings[2]; /* the symbols of each reading, as indices in the list of codes */
    size_t lengths[2];     /* the number of symbols in each reading */
} Ambiguity;

/* Says whether the codes are ambiguous; empty codes are ignored. If they are, it fills *ambiguity
 * with a shortest example, which the caller frees with ambiguity_clear(). */
bool find_ambiguity(const char *const *codes, uint32_t count, Ambiguity *ambiguity);

void ambiguity_clear(Ambiguity *ambiguity);
