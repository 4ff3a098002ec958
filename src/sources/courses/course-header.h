/* This module reads all that comes before the codes in another course's file: the signature, the
 * tree, and what tells where the codes end. Positions count bits, in the order of reading. */
#pragma once

#include "base/bytes.h"
#include "sources/courses/course.h"
#include "sources/courses/field-kind.h"

/* Three of libhuf's statuses take a wider meaning for these files. */
#define COURSE_ERROR_SIGNATURE HUF_ERROR_OTHER_FORMAT /* the file lacks that of the course */
#define COURSE_ERROR_HEADER HUF_ERROR_CHUNK           /* the header contradicts itself */
#define COURSE_ERROR_NO_END_LEAF HUF_ERROR_CHECKSUM   /* the tree has no leaf for END_SYMBOL */

typedef struct {
    const Course *course;
    huf_status status;
    size_t position; /* of the first code, or else of the fault */
    huf_tree *tree;  /* its symbols go up to END_SYMBOL; NULL after a fault */

    uint32_t length;    /* for END_BY_LENGTH: the number of codes */
    bool has_counts;    /* the tree was built from counts, and has them as its weights */
    unsigned last_bits; /* for END_WITH_FILE: how many bits of the last byte are used */

    /* From this byte on, each is read from its least significant bit up. Most formats have
     * SIZE_MAX. */
    size_t first_reversed_byte;
} CourseHeader;

/* Hears of each field, in the order of the file. The value of a leaf is its symbol. */
typedef struct {
    void (*on_field)(void *context, FieldKind kind, uint32_t bit_count, uint32_t value);
    void *context;
} FieldListener;

/* A format's read_header() takes its fields from this, with the three functions below. */
typedef struct HeaderReader {
    CourseHeader header;
    Bytes bytes;
    const FieldListener *listener;
    void (*read_nodes)(struct HeaderReader *reader); /* fills the header's empty tree */

    /* For TREE_AFTER_SYMBOLS: the list of them, and how many the tree has taken. */
    uint8_t leaf_bytes[256];
    uint32_t leaf_count;
    uint32_t leaves_used;
} HeaderReader;

/* Only the first fault counts, and nothing is read after it. */
uint32_t header_read_field(HeaderReader *reader, FieldKind kind, unsigned bit_count);
void header_read_tree(HeaderReader *reader);
void header_fail(HeaderReader *reader, huf_status status, size_t position);

/* Reads the header from the first bytes of a file, for a course that Ramure reads. The listener may
 * be NULL. The caller frees the tree. */
CourseHeader course_header_read(const Course *course, Bytes start, const FieldListener *listener);

/* These are the parts of course_header_read(), for a reader of students' trees that has a
 * read_nodes() of its own. After a fault, header_read_all() leaves the tree as far as it was read.
 * `if_cut` is the fault if the file ends first, and `start` is the position of the leaf. */
HeaderReader header_reader(const Course *course, Bytes start, const FieldListener *listener);
void header_read_all(HeaderReader *reader);
uint32_t header_read_bits(HeaderReader *reader, unsigned count, huf_status if_cut);
uint32_t header_read_symbol(HeaderReader *reader, size_t start);
uint32_t header_add_leaf(HeaderReader *reader, uint32_t symbol, size_t start);

/* Turns a position in the order of reading into one for bytes_get_bit(). */
static inline size_t place_of_bit(size_t position, size_t first_reversed_byte)
{
    return position / 8 < first_reversed_byte ? position : position ^ 7;
}
