/* ramure --compress and --decompress: a window with nothing but the queue. */
#pragma once

#include "app/model/job.h"

#include <gtk/gtk.h>

/* If all goes well it notifies the user and closes. *exit_status follows the jobs: 0, 1 after a
 * failure or a cancel, 2 after a warning. */
void batch_window_run(GtkApplication *application, GPtrArray *files, Direction direction,
                      ExitStatus *exit_status);
