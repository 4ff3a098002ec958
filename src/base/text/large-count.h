/* A large count is a whole number that may pass 64 bits, such as the cost of a poor code for heavy
 * weights. It is kept in two parts, since a 32-bit processor has no integer of 128 bits. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint64_t billions;
    uint64_t rest; /* below a billion */
} LargeCount;

LargeCount large_count_of(uint64_t count);

/* Adds `times` times the value. The total may reach 10^28. */
void large_count_add(LargeCount *count, uint64_t value, unsigned times);

bool large_count_exceeds(LargeCount count, uint64_t other);
double large_count_value(LargeCount count);

/* These write every digit: the first as format_plural() does, the second for programs. */
char *format_large_plural(const char *one, const char *many, LargeCount count);
char *format_plain_large_count(LargeCount count);
