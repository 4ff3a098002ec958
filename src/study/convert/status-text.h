/* This module says in the user's language how compressing or decompressing a file went: what
 * failed, or how much room was saved. */
#pragma once

#include "study/convert/conversion.h"

/* Returns a sentence that names the file and the cause, for any status but HUF_OK. The names are
 * made safe to print, and NULL stands for standard input or output. */
char *describe_status(huf_status status, const huf_report *report, const char *source,
                      const char *target);

/* Says what is wrong inside a damaged .HUF file, in words that can follow a colon. It returns NULL
 * for a status that is not about damage. */
const char *describe_damage(huf_status status);

/* Returns two sizes, as in "1,046,414 → 595,725 bytes". */
char *describe_sizes(uint64_t before, uint64_t after);

/* Returns a phrase such as "saves 43.1%" or "grows by 12 bytes". */
char *describe_saving(uint64_t plain_size, uint64_t compressed_size);

/* Returns the sizes before and after, followed by the saving if the file was compressed. */
char *describe_result(Direction direction, const huf_report *report);

/* Explains why a file of this size came out larger when it was compressed. */
const char *describe_growth(uint64_t plain_size);
