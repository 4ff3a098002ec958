/* A method is one of libhuf's ways to compress, such as classic or adaptive. This module names the
 * methods in the user's language, and reads them from the command line. */
#pragma once

#include "base/problem.h"

#define METHODS (HUF_METHOD_BEST + 1) /* how many there are */

const char *method_title(huf_method method);

/* Returns a line that tells the user when to choose the method. */
const char *method_purpose(huf_method method);

/* Says whether a menu offers the method at once. The others are for study, and wait behind More. */
bool method_is_usual(huf_method method);

/* Returns the method that a value of --method names. If it names none, this returns the classic
 * method and sets *problem. */
huf_method method_parse(const char *name, Problem **problem);
