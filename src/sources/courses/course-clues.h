/* This module says what the start of a file and its size tell of its format. None of it is proof:
 * decoding.c reads the file to decide. A size of 0 is one that is not known. */
#pragma once

#include "base/bytes.h"
#include "sources/courses/course.h"

/* Returns the course whose format is worth trying before the classic one, or NULL. */
const Course *course_to_try(Bytes start, uint64_t size);

/* Returns the course whose header the file has, too closely for chance, or NULL. A file that
 * then fails to decode that way is probably a damaged one of that course. */
const Course *course_resembled(Bytes start, uint64_t size);

/* Returns a format that Ramure only names, if the file starts like one of its own; or else NULL. */
const Course *course_named_only(Bytes start, uint64_t size, Likeness *likeness);

/* Says whether the file starts with a classic tree that could be followed by sound codes. */
bool may_be_classic(Bytes start);
