/* These show a job to the user, and take the user's commands to it. Each has a file of its name. */
#pragma once

#include "app/jobs/job-text.h"

#include <gtk/gtk.h>

/* It gives a job the whole window. */
#define RAMURE_TYPE_FILES_SCREEN (ramure_files_screen_get_type())
G_DECLARE_FINAL_TYPE(RamureFilesScreen, ramure_files_screen, RAMURE, FILES_SCREEN, GtkBox)
void ramure_files_screen_follow(RamureFilesScreen *self, RamureJob *job);

/* It gives a job one line, under whatever else the window shows. */
#define RAMURE_TYPE_JOB_BAR (ramure_job_bar_get_type())
G_DECLARE_FINAL_TYPE(RamureJobBar, ramure_job_bar, RAMURE, JOB_BAR, GtkBox)
void ramure_job_bar_follow(RamureJobBar *self, RamureJob *job);

#define RAMURE_TYPE_ITEM_LIST (ramure_item_list_get_type())
G_DECLARE_FINAL_TYPE(RamureItemList, ramure_item_list, RAMURE, ITEM_LIST, GtkBox)

/* Call it after each change of the job. The list takes a few frames to catch up. */
void ramure_item_list_show(RamureItemList *self, RamureJob *job, SizeStyle style);

#define RAMURE_TYPE_ITEM_ROW (ramure_item_row_get_type())
G_DECLARE_FINAL_TYPE(RamureItemRow, ramure_item_row, RAMURE, ITEM_ROW, GtkBox)

/* The item may be NULL. The second says whether the first would change anything. */
void ramure_item_row_show(RamureItemRow *self, RamureJob *job, Item *item, SizeStyle style);
bool ramure_item_row_is_stale(RamureItemRow *self, const Item *item, SizeStyle style);

/* Leaves out the menu and the details, for an owner that shows those in its own way. */
void ramure_item_row_keep_to_one_line(RamureItemRow *self);

/* Gives the window the actions "job.*", for the buttons that act on the whole job. The job must
 * last as long as the window. */
void job_actions_add(GtkWindow *window, RamureJob *job);

/* Does any command to an item, those that take a window included. It is in job-actions.c. */
void job_do_in_window(GtkWindow *window, RamureJob *job, Item *item, Command command);

/* While the job is busy, logout is inhibited and closing the window asks first. */
void job_guard(GtkWindow *window, RamureJob *job);

/* Closes any window without asking, once its job has stopped and removed its temporary files. */
void job_guard_stop_and_close(GtkWindow *window);
