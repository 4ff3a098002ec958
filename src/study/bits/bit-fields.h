/* A classic .HUF cut into its fields, as far as it can be read. Positions count bits from 0. */
#pragma once

#include "study/analysis/analysis.h"

typedef enum {
    FIELD_PADDING_COUNT,
    FIELD_INNER,
    FIELD_LEAF,
    FIELD_CODE,
    FIELD_PADDING,
    FIELD_UNREAD, /* from a fault on, or a code that is not finished */
} FieldKind;

typedef struct {
    FieldKind kind;
    uint32_t start;
    uint32_t length;
    uint32_t node;   /* in the dissection's tree, or HUF_NONE */
    bool is_changed; /* flipped bits have changed it */
} Field;

/* The start of a file. */
typedef struct {
    Bytes start;
    uint64_t size;
} FileStart;

typedef struct {
    Bytes bytes;
    uint32_t bit_count;
    uint64_t file_size; /* 0 for typed bits */
    const Analysis *analysis;
    Analysis *own_analysis; /* the same, if the tree was read from these bits */
    Field *fields;          /* they follow each other, and cover every bit */
    uint32_t field_count;
    huf_status damage;
    uint32_t fault; /* the bit at which it goes wrong; bit_count if that is its end */
} BitFields;

/* The .HUF that the source is, if `is_huf`; or else the one that it would compress to. */
FileStart classic_file_start(const Analysis *analysis, bool is_huf);

/* The leaves weigh what `counts` says, or if that is NULL what these bits decode to. */
BitFields *bit_fields_of_file(FileStart file, const uint64_t counts[256], Content content);

/* Codes alone, under the analysis's tree. Characters other than 0 and 1 are let pass. */
BitFields *bit_fields_of_typed_bits(const char *bits, const Analysis *analysis);

void bit_fields_free(BitFields *bit_fields);

unsigned bit_fields_bit(const BitFields *bit_fields, uint32_t position);
bool bit_fields_is_partial(const BitFields *bit_fields);

/* The position must be below bit_count. */
const Field *bit_fields_field_at(const BitFields *bit_fields, uint32_t position);

/* Where a reader stands in the tree once it has read this bit, or HUF_NONE. */
uint32_t bit_fields_node_at(const BitFields *bit_fields, uint32_t position);

/* Sets is_changed on the fields that `original` does not have. */
void bit_fields_compare(BitFields *bit_fields, const BitFields *original);
