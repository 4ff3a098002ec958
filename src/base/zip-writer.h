/* This module writes a few texts as a ZIP archive. libarchive could, but `huf` does without it. */
#pragma once

#include <stdio.h>

/* These are the numbers that ZIP gives them. */
typedef enum {
    ZIP_STORED = 0,
    ZIP_DEFLATED = 8,
} ZipMethod;

typedef struct {
    const char *name;
    const char *text;
    ZipMethod method;
} ZipMember;

/* The archive must come to less than 4 GiB. It has no date, so the same texts give the same file.
 */
void zip_print(const ZipMember *members, size_t count, FILE *out);
