/* This module reads all that comes before the codes in another course's file: the signature, the
 * tree, and what tells where the codes end. Positions count bits, in the order of reading. */
#pragma once

#include "base/bytes.h"
#include "sources/courses/field-kind.h"
#include "study/base/course.h"

/* Three of libhuf's statuses take a wider meaning for these files. */
#define COURSE_ERROR_SIGNATURE HUF_ERROR_OTHER_FORMAT /* the file lacks that of the course */
#define COURSE_ERROR_HEADER HUF_ERROR_CHUNK           /* the header contradicts itself */
#define COURSE_ERROR_NO_END_LEAF HUF_ERROR_CHECKSUM   /* the tree has no leaf for END_SYMBOL */

typedef struct {
    Course course;
    huf_status status;
    size_t position; /* of the first code, or else of the fault */
    huf_tree *tree;  /* its symbols go up to END_SYMBOL; NULL after a fault */

    uint32_t length;    /* Princeton: the number of codes */
    bool has_counts;    /* Texas: the tree was built from counts, and has them as its weights */
    unsigned last_bits; /* Stanford: how many bits of the last byte are used */

    /* Stanford reads each byte from its least significant bit up, from this byte on. For the other
     * courses it is SIZE_MAX. */
    size_t first_reversed_byte;
} CourseHeader;

/* Hears of each field, in the order of the file. The value of a leaf is its symbol. */
typedef struct {
    void (*on_field)(void *context, FieldKind kind, uint32_t bit_count, uint32_t value);
    void *context;
} FieldListener;

/* Reads the header from the first bytes of a file, for a course that Ramure reads. The listener may
 * be NULL. The caller frees the tree. */
CourseHeader course_header_read(Course course, Bytes start, const FieldListener *listener);

/* Returns the course whose signature starts the file, or COURSE_ANY. */
Course course_of_signature(Bytes start);

/* Turns a position in the order of reading into one for bytes_get_bit(). */
static inline size_t place_of_bit(size_t position, size_t first_reversed_byte)
{
    return position / 8 < first_reversed_byte ? position : position ^ 7;
}
