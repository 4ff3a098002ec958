/* The command line of `ramure`. It opens windows, starts a batch of conversions, or exports a
 * drawing with no window at all. */
#pragma once

#include "base/problem.h"

#include <gtk/gtk.h>

void command_line_add_options(GApplication *application);

/* Checks the options and does what needs no display, in the process that was started. Returns an
 * exit status, or -1 to go on and open windows. */
int command_line_handle_locally(GApplication *application, GVariantDict *options);

/* Opens the windows. Only the first Ramure to start runs this, for later ones too. A batch sets
 * *exit_status when it ends, long after this has returned EXIT_SUCCESS. */
int command_line_run(GtkApplication *application, GApplicationCommandLine *line,
                     ExitStatus *exit_status);
