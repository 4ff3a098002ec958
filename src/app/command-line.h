/* The options of `ramure`. */
#pragma once

#include "study/base/exit-status.h"

#include <gtk/gtk.h>

void command_line_add_options(GApplication *application);

/* Runs in the process that was started, before there is a display. Returns an exit status, or -1
 * to go on. */
int command_line_handle_locally(GApplication *application, GVariantDict *options);

/* Runs in the first instance, for its own command line and for those of later ones. */
void command_line_run(GtkApplication *application, GApplicationCommandLine *line,
                      ExitStatus *exit_status);
