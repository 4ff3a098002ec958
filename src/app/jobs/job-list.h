/* Turns the files and folders that were dropped or named into a list of jobs. It reads the disk, so
 * it is for a worker thread. */
#pragma once

#include "app/jobs/job.h"

#define MAX_BATCH_FILES 10000

/* Takes GFiles, and returns RamureJobs that know their sizes.
 *
 * A folder gives the ordinary files in it and below it: the .HUF ones to decompress, the others
 * to compress. Hidden files and links stay out, and a file that comes twice is taken once. What
 * cannot be listed gives a job that has already failed; more than MAX_BATCH_FILES give that job
 * alone. */
GPtrArray *job_list_new(GPtrArray *files, Conversion conversion, const huf_options *options);
