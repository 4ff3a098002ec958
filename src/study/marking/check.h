/* This module checks a .HUF file, alone or against the original that it should hold, and writes
 * nothing. The result is a finding: a grade, with a few words that explain it. */
#pragma once

#include "study/base/bytes.h"
#include "study/source/source.h"

/* A check against an original holds both files in memory, so their size is limited. */
#define MAX_CHECKED_BYTES ((size_t)128 * 1024 * 1024)

typedef enum {
    /* These are for a file that is checked alone. */
    GRADE_UNDAMAGED, /* it decodes, and nothing is suspect */
    GRADE_EMPTY,     /* it has no byte, which is right only for an empty original */
    GRADE_DOUBTFUL,  /* it decodes, but its tree does not fit, or it looks like plain text */
    GRADE_DAMAGED,   /* it does not decode */

    /* These are for a file that is checked against its original. */
    GRADE_IDENTICAL, /* it has the same bytes as Ramure's file */
    GRADE_RIGHT,     /* it holds the original, by another optimal tree or a checked method */
    GRADE_TOO_LONG,  /* it holds the original, in more bits than the optimum */
    GRADE_WRONG,     /* it does not decode to the original */

    GRADE_NOT_CHECKED, /* in either case, the file could not be read */
} Grade;

typedef struct {
    Grade grade;
    char *detail; /* in the user's language; the caller frees it */
} Finding;

/* Reads a source of up to MAX_CHECKED_BYTES into memory. Returns NULL, or why it cannot. Clear the
 * bytes either way. */
Problem *check_load(const Source *source, const huf_options *options, Bytes *bytes);

/* Checks a file against `original`, or alone if that is NULL. A NULL path is standard input. */
Finding check_file(const char *path, const Bytes *original, const huf_options *options);

/* Checks a file that is already in memory against its original. */
Finding check_bytes(Bytes file, Bytes original, const huf_options *options);

/* Returns the finding for a file that could not be read, or could not be decoded. */
Finding finding_of_problem(const Problem *problem);

/* Returns the grade as a word or two in the user's language, such as "too long". */
const char *grade_title(Grade grade);

ExitStatus grade_exit_status(Grade grade);
