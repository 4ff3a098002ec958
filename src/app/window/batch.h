/* A batch is `ramure --compress` and the like: a window that opens on its Files screen, and that
 * closes by itself if all goes well. */
#pragma once

#include "app/jobs/plan.h"

#include <gtk/gtk.h>

/* Converts the GFiles. It keeps *exit_status up to date, until the window closes. */
void batch_run(GtkApplication *application, GPtrArray *files, Conversion conversion,
               ExitStatus *exit_status);
