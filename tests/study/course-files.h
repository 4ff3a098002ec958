/* Writes the files of other courses for the C tests, from docs/other-formats.md alone. */
#pragma once

#include "base/bytes.h"
#include "sources/courses/course.h"

/* Texas has two layouts. The data must have two distinct bytes, or one beside END_SYMBOL. */
Bytes course_file(const Course *course, Bytes data, bool stores_counts);
