/* This module tells which course's format a student tried to write, even with mistakes. Knowing the
 * original, it can do so where a decoder could not. */
#pragma once

#include "sources/courses/course.h"
#include "study/diagnosis/original.h"

/* Returns &classic_course if there is no sign of another. */
const Course *course_of_attempt(Bytes file, const Original *original);
