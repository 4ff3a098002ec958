/* A finding is the result of checking a file: a grade, with a few words that explain it. */
#pragma once

#include "base/problem.h"
#include "sources/courses/course.h"
#include "study/diagnosis/diagnosis.h"

typedef enum {
    /* These are for a file that is checked alone. */
    GRADE_UNDAMAGED,   /* it decodes, and nothing is suspect */
    GRADE_EMPTY,       /* it has no byte, which is right only for an empty original */
    GRADE_DOUBTFUL,    /* it decodes, but its tree does not fit, or it looks like plain text */
    GRADE_DAMAGED,     /* it is of a known format, and does not decode */
    GRADE_UNDECODABLE, /* it is of another format, or a damaged classic file */

    /* These are for a file that is checked against its original. */
    GRADE_IDENTICAL, /* it has the same bytes as Ramure's file */
    GRADE_RIGHT,     /* it holds the original, by another optimal tree or a checked method */
    GRADE_TOO_LONG,  /* it holds the original, in more bits than the optimum */
    GRADE_WRONG,     /* it does not decode to the original */

    GRADE_NOT_CHECKED, /* in either case, the file could not be read */
    GRADE_MISSING,     /* a student has no file for this original */

    GRADES,
} Grade;

typedef struct {
    Grade grade;
    char *detail; /* in the user's language; for a wrong file, the diagnosis has the words */
    Diagnosis *diagnosis; /* NULL unless the file was compared with an original */
} Finding;

void finding_clear(Finding *finding);

Cause finding_cause(const Finding *finding);

/* The first returns what the file does, in one sentence or less. The second adds all the rest,
 * for a wrong file. */
const char *finding_summary(const Finding *finding);
char *describe_finding(const Finding *finding);

/* Returns the title of a wrong file's cause if that is known, or else that of the grade. */
const char *finding_title(const Finding *finding);

/* Returns the finding for a file that could not be read, or could not be decoded. */
Finding finding_of_problem(const Problem *problem);

/* Returns a finding that names the course, unless it is Ramure's own. It frees the detail. */
Finding finding_in_course(const Course *course, Grade grade, char *detail);

/* Returns the grade as a word or two in the user's language, such as "too long". */
const char *grade_title(Grade grade);

/* Returns the name that scripts see, such as "too-long". */
const char *grade_name(Grade grade);

ExitStatus grade_exit_status(Grade grade);
