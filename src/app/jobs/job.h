/* A job is all the files that a window has been given to compress or decompress together. It works
 * through them on another thread. One that fails or has a question does not hold up the rest, and
 * what has been written can be undone. The functions are for the main thread. */
#pragma once

#include "app/jobs/item.h"

/* It emits "changed" after each command, and often while it works; and "cleared" when
 * it has forgotten its items. */
#define RAMURE_TYPE_JOB (ramure_job_get_type())
G_DECLARE_FINAL_TYPE(RamureJob, ramure_job, RAMURE, JOB, GObject)

RamureJob *ramure_job_new(void);

/* Adding to a job that is over starts a new one. The arrays hold GFiles: the first are listed as
 * listing.h says, and those left out, which may be NULL, are only counted. */
void ramure_job_add(RamureJob *self, const Plan *plan);
void ramure_job_add_files(RamureJob *self, GPtrArray *files, GPtrArray *left_out,
                          Conversion conversion);

/* Forgets the items of a job that is over, and leaves their outputs as they are. */
void ramure_job_clear(RamureJob *self);

/* Does a command to one item, if that offers it. */
void ramure_job_do(RamureJob *self, Item *item, Command command);

/* Does it to every item. An answer on existing files also holds for the items that have yet to ask,
 * but not for those that are added later. A cancel also ends the questions. */
void ramure_job_do_to_all(RamureJob *self, Command command);

/* These answer the question of where to save: with a name for one item, or with a folder for all
 * those that need one. */
void ramure_job_answer_with_target(RamureJob *self, Item *item, GFile *target);
void ramure_job_answer_with_folder(RamureJob *self, GFile *folder);

/* These do the job again another way. Each earlier output goes once its new one is there. */
void ramure_job_change_folder(RamureJob *self, GFile *folder);
void ramure_job_change_method(RamureJob *self, huf_method method);

/* Returns the Items: first those that need the user, then the others in the order that they came.
 */
const GPtrArray *ramure_job_get_items(RamureJob *self);

typedef struct {
    guint counts[ITEM_STATES];
    guint folders[ITEM_STATES]; /* those among them whose output is a folder */
    guint offers[COMMANDS];     /* how many items offer each */
    bool is_listing;
    bool is_busy; /* it is listing or working */
    bool is_over; /* it is not, and has no question either */

    /* These are of the items that have succeeded, by Direction. */
    uint64_t sizes_before[2];
    uint64_t sizes_after[2];
    guint successes[2];

    const Item *compressed; /* the last that is to be compressed, or NULL */
    bool decompresses;      /* some item is to be decompressed to a file */
    guint left_out[2];      /* by the Direction that they were left out of */

    /* These are of the work since the job was last at rest. */
    guint attempts;
    guint attempts_ended;
    double fraction;
    double seconds_left; /* negative until it can be told */
} JobTotals;

const JobTotals *ramure_job_get_totals(RamureJob *self);

/* Returns the exit status of a batch. One that is not over, or was cancelled or undone, has failed.
 */
ExitStatus ramure_job_get_exit_status(RamureJob *self);
