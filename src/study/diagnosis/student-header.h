/* This module reads the header of a student's file as a given encoder would have written it. It
 * takes whatever tree it finds there, so nothing depends on the student's tie rule. */
#pragma once

#include "sources/courses/course-header.h"
#include "study/diagnosis/file-bits.h"
#include "study/diagnosis/original.h"

/* The longest header is Texas's with its counts, of 1,032 bytes. This is a multiple of 8. */
#define MAX_HEADER_SIZE 1040

typedef struct {
    FieldKind kind; /* bits that a right header does not have are FIELD_PADDING */
    uint32_t start;
    uint32_t length;
    uint32_t value; /* a number, or the symbol of a leaf */
} HeaderField;

typedef struct {
    CourseHeader read;
    uint8_t bytes[MAX_HEADER_SIZE]; /* the start of the file, once it is unpacked */
    HeaderField *fields;            /* as far as they could be read */
    size_t field_count;
    size_t capacity;
    uint32_t padding_count; /* what it says of the padding, or HUF_NONE if it says nothing */
} StudentHeader;

/* The course is &classic_course, or another that Ramure reads. A leaf of 7 bits may stand for two
 * bytes of the original. The first such leaf gets the lower, unless `high_first`, which may be
 * NULL, is set for those 7 bits. */
void student_header_read(StudentHeader *header, const Encoder *encoder, const Course *course,
                         const FileBits *bits, const Original *original,
                         const bool high_first[128]);
void student_header_clear(StudentHeader *header);

/* Returns the number of bits that a field takes in a right file. */
uint32_t right_field_length(FieldKind kind, uint32_t length, const Course *course);

/* Writes the symbols of the tree's nodes in pre-order, as far as they could be read, and returns
 * their number. An inner node is HUF_NONE. */
#define MAX_STORED_NODES ((size_t)3 * (END_SYMBOL + 1))
size_t list_stored_nodes(const StudentHeader *header, uint32_t nodes[MAX_STORED_NODES]);
