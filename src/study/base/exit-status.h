/* An exit status says how a piece of work ended. It is the number that `huf` and `ramure` return to
 * the shell. */
#pragma once

#include <huf.h>

typedef enum {
    EXIT_OK = 0,
    EXIT_ERROR = 1,
    EXIT_WARNING = 2, /* the output is there, but something about it is doubtful */
} ExitStatus;

ExitStatus exit_status_of(huf_status status);

/* Returns the status of two pieces of work together. An error outranks a warning. */
ExitStatus worse_status(ExitStatus a, ExitStatus b);
