/* What each method, and some others for reference, make of one source. */
#pragma once

#include "study/convert/methods.h"
#include "study/source/source.h"
#include "study/text/text-table.h"

#define REFERENCES 6

typedef struct {
    const char *name; /* for programs */
    const char *title;
    uint64_t header; /* bytes: trees, tables, sizes and checksums */
    uint64_t data;
    bool is_raw; /* the method found nothing to save, and stored the bytes as they are */
} MethodSize;

typedef struct {
    MethodSize sizes[METHODS + REFERENCES]; /* the methods by number, then the references */
    size_t size_count;                      /* 0 for a table of weights, which has no bytes */
    uint64_t plain_size;

    /* In bits per unit of the source. */
    double entropy;
    double block_means[MAX_BLOCK];
    unsigned block_count; /* fewer than MAX_BLOCK if larger blocks make too many symbols */
    Unit unit;
} Comparison;

/* Runs every method for real, and writes nothing. Returns NULL, or what went wrong. */
Problem *compare_source(const Source *source, const huf_options *options, Comparison *comparison);
