/* A diagnosis says why a student's file is wrong. It asks three questions, in this order:
 *
 * 1. Is it the right file of the original, less or plus something?
 * 2. Is it the original, written another way?
 * 3. Is it a sound file of another text?
 *
 * The table of encoders.c answers the first two. Failing all three, the cause is unknown, and the
 * diagnosis only says what it sees. */
#pragma once

#include "code/code.h"
#include "study/diagnosis/causes.h"
#include "study/diagnosis/columns.h"
#include "study/diagnosis/decoded-text.h"

typedef struct {
    Cause cause;
    bool also[CAUSES]; /* other mistakes that would give the same bytes */
    const Course *course;

    /* These are sentences in the user's language, in the order of reading. Any may be NULL. */
    char *effect;
    char *advice;
    char *evidence;
    char *hexadecimal;
    Difference difference;

    /* The student's tree is kept in its smallest form, since a class has thousands. */
    uint32_t *nodes;
    size_t node_count;
    uint64_t counts[256];
    Content content;
} Diagnosis;

/* `text` is what the file decodes to in the format that it seems to have. `from` forces a format,
 * unless it is NULL. */
Diagnosis *diagnose(Bytes file, const Course *from, const DecodedText *text,
                    const Original *original);

/* A file that holds its original has only its tree to show, and advice if that is not optimal. Sets
 * the bits that it takes beyond the optimum. */
Diagnosis *diagnose_right_file(Bytes file, const Course *course, const Original *original,
                               uint64_t *excess_bits);

/* It accepts NULL. */
void diagnosis_free(Diagnosis *diagnosis);

/* Returns the student's tree, weighted by the original's counts; or NULL if the file has none. */
Code *diagnosis_code(const Diagnosis *diagnosis);
