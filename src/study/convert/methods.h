/* The methods of compression, in the user's words. */
#pragma once

#include "study/base/problem.h"

#define METHODS (HUF_METHOD_BEST + 1)

const char *method_title(huf_method method);

/* What it is for. */
const char *method_purpose(huf_method method);

/* As parse_choice() does. */
huf_method method_parse(const char *name, Problem **problem);
