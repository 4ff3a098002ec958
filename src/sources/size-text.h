/* This module says in the user's language how much room compressing saves. */
#pragma once

#include <stdint.h>

/* Returns two sizes, as in "1,046,414 → 595,725 bytes". */
char *describe_sizes(uint64_t before, uint64_t after);

/* Returns a phrase such as "saves 43.1%" or "grows by 12 bytes". */
char *describe_saving(uint64_t plain_size, uint64_t compressed_size);

/* Explains why a file of this size came out larger when it was compressed. */
const char *describe_growth(uint64_t plain_size);
