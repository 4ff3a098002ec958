/* This module walks a deflate stream (RFC 1951), and counts the symbols of each block's trees. It
 * rebuilds the data only to check it, and keeps no more than the last of it. */
#pragma once

#include "sources/embedded/walk/fault.h"
#include "sources/embedded/walk/walk.h"

typedef struct Deflate Deflate;

typedef enum {
    CHECKSUM_CRC32,
    CHECKSUM_ADLER32,
} ChecksumKind;

/* This describes the data that a stream holds. */
typedef struct {
    Fault fault;
    uint64_t size;
    uint32_t checksum;
} Inflated;

/* One walker serves all the streams of a file. Free it with free(). */
Deflate *deflate_new(Walk *walk, ChecksumKind checksum);

/* Walks one stream. The input is left at the byte after it, or at the fault. */
Inflated deflate_walk(Deflate *deflate, Input *input);
