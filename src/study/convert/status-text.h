/* The outcome of a job, in the user's words. */
#pragma once

#include "study/convert/conversion.h"

/* A sentence that names the file and the cause, for any status but HUF_OK. The names are shown as
 * given, once made printable; NULL stands for standard input or output. */
char *describe_status(huf_status status, const huf_report *report, const char *source,
                      const char *target);

/* Returns what is wrong inside a damaged .HUF file, to follow a colon; NULL for any other status.
 */
const char *describe_damage(huf_status status);

/* 1,046,414 → 595,725 bytes */
char *describe_sizes(uint64_t before, uint64_t after);

/* "saves 43.1%", or "grows by 12 bytes". */
char *describe_saving(uint64_t plain_size, uint64_t compressed_size);

/* The sizes, and for a compression the saving. */
char *describe_result(Direction direction, const huf_report *report);

/* Why a file of this size came out larger. */
const char *describe_growth(uint64_t plain_size);
