/* This module finds the mistakes that explain a wrong file: those whose encoder, given the original
 * and the student's own tree, writes that file from its first bit to its last. */
#pragma once

#include "sources/courses/course.h"
#include "study/diagnosis/encoders.h"
#include "study/diagnosis/original.h"

typedef struct {
    const Encoder *encoder; /* the first that explains the file, or NULL if none does */
    const Course *course;   /* the format in which it does */

    /* Two mistakes may give the same bytes, mostly for a short original. These are the others. */
    bool also[CAUSES];
} Mistakes;

/* `from` forces a format. If it is NULL, every one that Ramure reads is tried. */
Mistakes find_mistakes(Bytes file, const Course *from, const Original *original);
