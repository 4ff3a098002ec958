/* Testing a .HUF, alone or against the file that it should hold. Nothing is written. */
#pragma once

#include "study/base/bytes.h"
#include "study/source/source.h"

/* Against an original, both files are held in memory. */
#define MAX_CHECKED_BYTES ((size_t)128 * 1024 * 1024)

typedef enum {
    GRADE_SOUND,     /* alone */
    GRADE_MISFIT,    /* alone: a warning */
    GRADE_DAMAGED,   /* alone: an error */
    GRADE_IDENTICAL, /* to Ramure's */
    GRADE_RIGHT,     /* by another optimal tree */
    GRADE_LONGER,    /* a warning */
    GRADE_WRONG,     /* an error */
    GRADE_UNREAD,    /* an error */
} Grade;

typedef struct {
    Grade grade;
    char *detail; /* the caller's to free */
} Finding;

/* Returns NULL, or why the source cannot be loaded. Clear the bytes either way. */
Problem *check_load(const Source *source, const huf_options *options, Bytes *bytes);

/* `original` may be NULL, and so may `path`, for standard input. */
Finding check_file(const char *path, const Bytes *original, const huf_options *options);
Finding check_bytes(Bytes file, Bytes original);

/* The finding for a file that could not be read, or could not be decoded. */
Finding finding_of_problem(const Problem *problem);

const char *grade_title(Grade grade);

ExitStatus grade_exit_status(Grade grade);
