/* This module says in the user's language which course's format a file is in, and what is wrong
 * with it. A NULL name is standard input. */
#pragma once

#include "sources/courses/course.h"
#include "sources/courses/decoding.h"

/* Says what is wrong inside a damaged .HUF file, in words that can follow a colon. It returns NULL
 * for a status that is not about damage. */
const char *describe_damage(huf_status status);

/* Says that a file may be a damaged one of this course. It returns NULL for NULL. */
char *describe_resemblance(const Course *resembled);

/* Does the work of describe_damage() for a file of any course. */
const char *describe_course_damage(const Course *course, huf_status status);

/* These return a sentence, or NULL. The first names the format of a file that decoded, unless it is
 * Ramure's own. The second says that a sound file could be read another way. */
char *describe_course(const Decoding *decoding, const char *name);
char *describe_other_reading(const Decoding *decoding, const char *name);
