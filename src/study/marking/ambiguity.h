/* Whether some string of bits has two readings under a code: Sardinas and Patterson's test. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    char *bits;
    uint32_t *readings[2]; /* places in the list of codes */
    size_t lengths[2];
} Ambiguity;

/* Finds a shortest such string. An empty code is left out. If it returns true, clear the result. */
bool find_ambiguity(const char *const *codes, uint32_t count, Ambiguity *ambiguity);

void ambiguity_clear(Ambiguity *ambiguity);
