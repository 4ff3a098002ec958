/* This module checks a compressed file, alone or against the original that it should hold, and
 * writes nothing. */
#pragma once

#include "base/bytes.h"
#include "sources/source.h"
#include "study/marking/finding.h"

/* A check against an original holds both files in memory, so their size is limited. */
#define MAX_CHECKED_BYTES ((size_t)128 * 1024 * 1024)

/* Reads a source of up to MAX_CHECKED_BYTES into memory. Returns NULL, or why it cannot. Clear the
 * bytes either way. */
Problem *check_load(const Source *source, const huf_options *options, Bytes *bytes);

/* For these, a NULL path is standard input. `from` forces a format, unless it is NULL. */
Finding check_alone(const char *path, const Course *from, const huf_options *options);
Finding check_against(const char *path, const Course *from, const Original *original);

/* Checks a file that is already in memory against its original. */
Finding check_bytes(Bytes file, const Course *from, const Original *original);
