/* Holds what the commands share: messages, and the line that shows progress. */
#pragma once

#include "base/problem.h"

/* Prints a sentence to standard error, under the program's name. */
void print_message(const char *sentence);

/* Prints a problem in the same way, unless it is NULL, and returns the exit status for it. */
ExitStatus print_problem(const Problem *problem);

/* Does the same, but keeps a warning to itself if `quiet`. */
ExitStatus report_problem(const Problem *problem, bool quiet);

/* Says whether compressed data would be read from a terminal, and if so prints a refusal. A NULL
 * path is standard input. */
bool refuse_terminal_input(const char *path);

/* This is a line on standard error that shows how far the work has got, if that is a terminal. */
typedef struct {
    const char *name;
    double next_update; /* in seconds */
    bool is_shown;
} Progress;

/* Returns options for libhuf that use every core, cancel at a caught signal, and show progress
 * unless `quiet`. They point to `progress`. A NULL path is standard input. */
huf_options progress_begin(Progress *progress, const char *path, bool quiet);

/* Erases the line, if it was shown. */
void progress_end(Progress *progress);
