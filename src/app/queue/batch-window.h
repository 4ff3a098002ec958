/* The window of `ramure --compress` and `ramure --decompress`, which shows nothing but a queue. */
#pragma once

#include "app/jobs/job.h"

#include <gtk/gtk.h>

/* Converts the GFiles. If all goes well, it notifies the user and closes. It sets *exit_status when
 * the jobs end, and counts a cancel as an error. */
void batch_window_run(GtkApplication *application, GPtrArray *files, Direction direction,
                      Course from, ExitStatus *exit_status);
