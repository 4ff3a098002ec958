/* This module marks a student's file of another course against the original that it should hold.
 * Those courses leave ties open, so any optimal tree is right. */
#pragma once

#include "sources/courses/course.h"
#include "study/marking/finding.h"
#include "study/marking/mistakes.h"

/* Returns the course whose format the student tried to write, even with mistakes. It is
 * &classic_course if there is no sign of another. */
const Course *course_of_attempt(Bytes file, const Original *original);

Finding grade_course_file(Bytes file, const Course *course, const Original *original);
