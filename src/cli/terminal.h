/* Holds what the commands share: messages, and the line that shows progress. */
#pragma once

#include "base/problem.h"

/* Prints a sentence to standard error, under the program's name. */
void print_message(const char *sentence);

/* Prints a problem in the same way, unless it is NULL, and returns the exit status for it. */
ExitStatus print_problem(const Problem *problem);

/* Says whether compressed data would be read from a terminal, and if so prints a refusal. A NULL
 * path is standard input. */
bool refuse_terminal_input(const char *path);

/* Returns options for libhuf that use every core, cancel at a caught signal, and unless `quiet`
 * show a line of progress on standard error, if that is a terminal. NULL is standard input. */
huf_options progress_begin(const char *path, bool quiet);

/* Erases the line, if it was shown. */
void progress_end(void);
