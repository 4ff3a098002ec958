/* This module reads the options whose value is one word from a list, such as the name of a tie
 * rule. Each list of names ends with NULL. */
#pragma once

#include "base/problem.h"

/* Returns the position of `value` among the names, or -1. */
int find_choice(const char *const *names, const char *value);

/* Returns the position of `value` among the names. If it is not there, this returns 0 and sets
 * *problem, which names the option and lists the choices. */
unsigned parse_choice(const char *option, const char *value, const char *const *names,
                      Problem **problem);
