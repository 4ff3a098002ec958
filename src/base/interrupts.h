/* This module lets a command that is writing a file clean up before a signal ends it. */
#pragma once

#include <stdbool.h>

/* Says whether a signal is being ignored. If nohup or the shell has arranged that, the program must
 * not install a handler for it. */
bool signal_is_ignored(int number);

/* After this call, a signal such as Ctrl+C only sets a flag, which was_interrupted() reads. That
 * gives the library time to remove its temporary file. */
void catch_signals(void);
bool was_interrupted(void);

/* Does the same as was_interrupted(), in the form of huf_options.cancelled. */
bool cancel_if_interrupted(void *context);

/* If a signal came, ends the program by it, as the shell expects. */
void exit_by_caught_signal(void);
