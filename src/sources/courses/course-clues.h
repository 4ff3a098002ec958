/* This module says what the start of a file and its size tell of its format. None of it is proof:
 * decoding.c reads the file to decide. A size of 0 is one that is not known. */
#pragma once

#include "base/bytes.h"
#include "study/base/course.h"

/* Returns the course whose format is worth trying before the classic one, or COURSE_ANY. */
Course course_to_try(Bytes start, uint64_t size);

/* Returns the course whose header the file has, too closely for chance, or COURSE_ANY. A file that
 * then fails to decode that way is probably a damaged one of that course. */
Course course_resembled(Bytes start, uint64_t size);

/* Returns COURSE_SANTA_CRUZ or COURSE_PURDUE if the file starts like one of theirs, or else
 * COURSE_ANY. *is_sure says that more of the header agrees than a classic file's could. */
Course course_named_only(Bytes start, uint64_t size, bool *is_sure);

/* Says whether the file starts with a classic tree that could be followed by sound codes. */
bool may_be_classic(Bytes start);
