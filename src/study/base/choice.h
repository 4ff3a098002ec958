/* Options whose value is one word from a list. */
#pragma once

/* Returns the position of `value` in `names`, which ends with NULL. If it is not there, returns 0
 * and sets *problem to a sentence that lists them. */
unsigned parse_choice(const char *option, const char *value, const char *const *names,
                      char **problem);
