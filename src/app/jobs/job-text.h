/* This module says in the user's language how a job and each of its items stand. */
#pragma once

#include "app/jobs/job.h"

typedef enum {
    SIZES_ROUNDED, /* in kB and MB */
    SIZES_EXACT,
} SizeStyle;

/* Returns a heading such as "212 of 303 files", or at the end "11 files written, 1 failure". */
char *describe_job(const JobTotals *totals);

/* Returns the sizes of all that has been written, and the time left. It may be empty. */
char *describe_job_figures(const JobTotals *totals, SizeStyle style);

/* Returns the output's name once there is one, and until then the source's. */
char *describe_item_name(const Item *item);

/* These return its sizes or its progress, and its question, its problem or its remarks. Either may
 * be empty. */
char *describe_item_figures(const Item *item, SizeStyle style);
char *describe_item_details(const Item *item);

/* Returns the words on the button that does this to the item. */
char *describe_command(const Item *item, Command command);
