/* This is the one place where a Problem becomes a sentence in the user's language. */
#pragma once

#include "base/problem.h"

/* Returns a sentence that names the cause, and the file or the line where there is one. */
char *describe_problem(const Problem *problem);

/* Adds to that how to answer a question on the command line, where a window would offer a list. */
char *describe_problem_in_terminal(const Problem *problem);
