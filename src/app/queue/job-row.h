/* The row that shows one job: its progress and a Cancel button, then its result, which can be
 * opened, shown in its folder or dragged out. */
#pragma once

#include "app/jobs/job.h"

#include <gtk/gtk.h>

#define RAMURE_TYPE_JOB_ROW (ramure_job_row_get_type())
G_DECLARE_FINAL_TYPE(RamureJobRow, ramure_job_row, RAMURE, JOB_ROW, GtkBox)

/* `job` may be NULL. */
void ramure_job_row_set_job(RamureJobRow *self, RamureJob *job);
