/* This module says in the user's language which course's format a file is in, and what is wrong
 * with it. A NULL name is standard input. */
#pragma once

#include "sources/courses/decoding.h"

/* Does the work of describe_damage() for a file of any course. */
const char *describe_course_damage(Course course, huf_status status);

/* Describes a PROBLEM_STATUS, whatever the course. */
char *describe_status_problem(const Problem *problem);

/* These return a sentence, or NULL. The first names the format of a file that decoded, unless it is
 * Ramure's own. The second says that a sound file could be read another way. */
char *describe_course(const Decoding *decoding, const char *name);
char *describe_other_reading(const Decoding *decoding, const char *name);
