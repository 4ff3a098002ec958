/* These show a queue to the user and ask its questions. Each has a file of its name. */
#pragma once

#include "app/jobs/queue.h"

#include <gtk/gtk.h>

#define RAMURE_TYPE_JOB_ROW (ramure_job_row_get_type())
G_DECLARE_FINAL_TYPE(RamureJobRow, ramure_job_row, RAMURE, JOB_ROW, GtkBox)

/* `job` may be NULL. */
void ramure_job_row_set_job(RamureJobRow *self, RamureJob *job);

#define RAMURE_TYPE_QUEUE_PANEL (ramure_queue_panel_get_type())
G_DECLARE_FINAL_TYPE(RamureQueuePanel, ramure_queue_panel, RAMURE, QUEUE_PANEL, GtkBox)
RamureQueue *ramure_queue_panel_get_queue(RamureQueuePanel *self);

/* Makes the panel taller and removes its Close button, for a window that shows nothing else. */
void ramure_queue_panel_stand_alone(RamureQueuePanel *self);

/* Asks whether to replace a file that exists, or where to save if the source's folder cannot be
 * written, whichever this job has stopped for. The answer goes to the queue. */
void queue_ask_about_job(GtkWindow *parent, RamureQueue *queue, RamureJob *job);

/* While the queue is busy, logout is inhibited and closing the window asks first. */
void queue_guard(GtkWindow *window, RamureQueue *queue);

/* Closes any window without asking, once its jobs have stopped and removed their temporary
 * files. */
void queue_guard_stop_and_close(GtkWindow *window);

/* Converts the GFiles. If all goes well, it notifies the user and closes. It sets *exit_status when
 * the jobs end, and counts a cancel as an error. */
void batch_window_run(GtkApplication *application, GPtrArray *files, Direction direction,
                      const Course *from, ExitStatus *exit_status);
