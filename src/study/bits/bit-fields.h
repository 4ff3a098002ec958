/* This module cuts a classic .HUF, or another course's file, into its fields, as far as it can be
 * read. A field is a run of bits with one meaning, such as one node of the tree or one code.
 * Positions count bits from 0, in the order in which a decoder reads them. */
#pragma once

#include "code/code.h"
#include "sources/courses/course.h"
#include "sources/courses/field-kind.h"

typedef struct {
    FieldKind kind;
    uint32_t start;
    uint32_t length;
    uint32_t node;   /* the node that it stores or leads to in the code's tree, or HUF_NONE */
    uint32_t value;  /* the number or the symbol that a field of the header holds */
    bool is_changed; /* flipped bits have changed it; see bit_fields_compare() */
} Field;

/* This holds the first bytes of a file, and the size of the whole file. */
typedef struct {
    Bytes start;
    uint64_t size;
    const Course *course;
} FileStart;

/* This is a shared value. */
typedef struct {
    Bytes bytes;
    const Course *course;
    size_t first_reversed_byte; /* see CourseHeader */
    uint32_t bit_count;
    uint64_t file_size; /* 0 for typed bits */
    const Code *code;   /* holds the tree by which the codes are read */

    Field *fields; /* they follow each other, and cover every bit */
    uint32_t field_count;
    huf_status damage; /* the first fault that was found, or HUF_OK */
    uint32_t fault;    /* the position of that fault; bit_count if it is at the very end */
} BitFields;

/* Returns the start of the source's own file if `is_huf`, or else of the classic .HUF that the
 * source would compress to. The caller clears its bytes. */
FileStart classic_file_start(const Code *code, bool is_huf);

/* Cuts a copy of the file's start into fields. The leaves take their weights from `counts`, or, if
 * that is NULL, from the codes in these bits. `content` decides their labels. */
BitFields *bit_fields_of_file(FileStart file, const uint64_t counts[256], Content content);

/* Reads a string of '0' and '1' as codes, with no header, under the code's tree. Other
 * characters are skipped. */
BitFields *bit_fields_of_typed_bits(const char *bits, const Code *code);

/* Returns the code of a stored tree. `nodes` has the symbol of each in pre-order, or HUF_NONE for
 * an inner node, and may stop short. */
Code *code_of_stored_nodes(const uint32_t *nodes, size_t count, const uint64_t counts[256],
                           Content content);

/* Returns the label of a byte, or of END_SYMBOL. */
char *stored_symbol_label(uint32_t symbol, Content content);

/* Returns the bit at a position. Here and below, the position must be less than bit_count. */
unsigned bit_fields_bit(const BitFields *bit_fields, uint32_t position);

/* Returns a copy of the bytes, with the bit at a position flipped. The caller clears it. */
Bytes bit_fields_flip(const BitFields *bit_fields, uint32_t position);

/* Says whether the file goes on beyond these bits. */
bool bit_fields_is_partial(const BitFields *bit_fields);

/* Returns the field that covers a position. */
const Field *bit_fields_field_at(const BitFields *bit_fields, uint32_t position);

/* Returns the node that a decoder has reached once it has read this bit, or HUF_NONE. */
uint32_t bit_fields_node_at(const BitFields *bit_fields, uint32_t position);

/* Sets is_changed on each field that differs from `original`, which is the same file before any bit
 * was flipped. */
void bit_fields_compare(BitFields *bit_fields, const BitFields *original);
