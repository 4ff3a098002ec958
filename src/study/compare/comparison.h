/* A comparison gives the size of one source under each method, and under some references: other
 * codings, such as gzip, that are there only to be compared with. It also gives the mean code
 * length for each size of block. */
#pragma once

#include "base/text/text-table.h"
#include "sources/methods.h"
#include "sources/source.h"

#define REFERENCES 6 /* 8 bits, fixed length, Macintosh, classic twice, entropy and gzip */

typedef struct {
    const char *name;  /* for other programs; never translated */
    const char *title; /* for people, in their language */
    uint64_t header;   /* the bytes of trees, tables, sizes and checksums */
    uint64_t data;     /* the bytes of the codes */
    bool is_raw;       /* the method found nothing to save, and stored the bytes as they are */

    /* These are set for a short source only. They leave out all that a file adds, and are never
     * raw. */
    uint64_t tree_bits;
    uint64_t code_bits;
} MethodSize;

typedef struct {
    MethodSize sizes[METHODS + REFERENCES]; /* the methods by number, then the references */
    size_t size_count;                      /* 0 for a table of weights, which has no bytes */
    uint64_t plain_size;
    bool has_wide_characters; /* it is read as characters, and they are fewer than its bytes */
    bool is_short;            /* its files say more of the formats than of the codes */

    /* The entropy and the mean lengths are in bits per unit of the source. */
    double entropy;
    double block_means[MAX_BLOCK]; /* block_means[n - 1] is for blocks of n units */
    unsigned block_count;          /* fewer than MAX_BLOCK if larger blocks make too many symbols */
    bool is_of_rows; /* the blocks are those of a table, whose symbols are independent */
} Comparison;

/* Fills the comparison, by running every method and throwing its output away. Returns NULL, or what
 * went wrong. The comparison holds nothing to free. */
Problem *compare_source(const Source *source, const huf_options *options, Comparison *comparison);
