/* This is what the three files that make a job share: job-running.c, job-commands.c and
 * job-totals.c. */
#pragma once

#include "app/jobs/job.h"
#include "app/jobs/runner.h"

/* This is the work since the job was last at rest. Its weights stand for the time that it takes. */
typedef struct {
    gint64 start_time;
    guint attempts;
    guint attempts_ended;
    double weight;
    double weight_ended;
} Run;

struct _RamureJob {
    GObject parent;
    GPtrArray *items;   /* in the order that they came */
    GPtrArray *ordered; /* in the order to show them */
    JobTotals totals;

    JobPlaces *places;
    guint listings;          /* lists of files that are still being looked at */
    RamureProgress *listing; /* stops them */

    Runner *runner;
    guint timer; /* it is set for as long as the runner has a task */
    Item *running;
    Run run;
};

/* Lists some GFiles in a task, and then adds and starts their items. */
void job_list(RamureJob *self, GPtrArray *files, const Plan *model);

/* Has an item take a step, in place of any that it is taking. */
void job_start(RamureJob *self, Item *item, Step step, ExistingChoice existing);

/* Gives an item a changed copy of its plan, and has it written again. */
void job_start_again(RamureJob *self, Item *item, const Plan *changed);

/* Collects what has ended, keeps the worker going, and tells of it. Call it after any change. */
void job_update(RamureJob *self);

/* These are in job-totals.c. The second brings the order and the totals up to date. */
double attempt_weight(const Attempt *attempt);
void job_add_up(RamureJob *self);
