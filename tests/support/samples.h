/* Data for the C tests: seeded random inputs, and whole files. */
#pragma once

#include "base/bytes.h"

/* The same seed gives the same numbers on every machine. */
uint64_t random_next(uint64_t *seed);
size_t random_below(uint64_t *seed, size_t bound);

/* One element of an array. */
#define RANDOM_CHOICE(seed, array) ((array)[random_below(seed, sizeof(array) / sizeof((array)[0]))])

typedef enum {
    SAMPLE_NOISE,     /* every code has 8 bits */
    SAMPLE_FLAT,      /* a few bytes, equally frequent: such codes never fall back in step */
    SAMPLE_SKEWED,    /* like a text */
    SAMPLE_GEOMETRIC, /* a deep tree, and a one-bit code */
    SAMPLE_RUNS,      /* long runs of one byte */
    SAMPLE_LONE,      /* one byte only */
    SAMPLE_KINDS,
} SampleKind;

Bytes sample_bytes(SampleKind kind, size_t size, uint64_t *seed);

/* Returns a gzip file, written by zlib at this level and with this strategy. */
Bytes gzip_bytes(Bytes data, int level, int strategy);

/* These end the program if they fail. What is read has a NUL after it. */
Bytes read_whole_file(const char *path);
char *read_text_file(const char *path);
void write_whole_file(const char *path, const void *data, size_t size);
void write_text_file(const char *path, const char *text);

/* Takes a lease on a file, as Samba does for a client. Closing the descriptor gives it up. */
int take_lease(const char *path);

/* The names in the current folder, sorted, with spaces between. */
char *list_folder(void);

/* Returns a table of this many weights. Each symbol is the prefix and a number. */
char *sample_table(const char *prefix, unsigned rows);
