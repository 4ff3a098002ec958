/* What the commands share: messages, progress, signals and the exit status. */
#pragma once

#include "study/base/problem.h"

/* Prints a sentence to standard error, under the program's name. */
void print_message(const char *sentence);

/* Prints a problem in the same way, unless it is NULL, and returns the exit status for it. */
ExitStatus print_problem(const Problem *problem);

/* From here on a signal only sets a flag, so that the library can remove its temporary file. */
void catch_signals(void);
bool was_interrupted(void);

/* If a signal came, ends the program by it, as the shell expects. */
void exit_by_caught_signal(void);

/* A line on standard error that follows a job, if that is a terminal. */
typedef struct {
    const char *name;
    double next_update; /* in seconds */
    bool is_shown;
} Progress;

/* Options that show this progress, unless `quiet`, and that cancel at a signal. */
huf_options progress_begin(Progress *progress, const char *path, bool quiet);
void progress_end(Progress *progress);
