/* An output is a file or a folder that a job has written, with all that it takes to remove it again
 * without the loss of anything else. These functions wait on the disk. */
#pragma once

#include "app/archive/folder-walk.h"
#include "study/convert/batch.h"

/* This is a shared value. The stamps are those of folder-walk.h. */
typedef struct {
    const char *path;
    uint64_t stamp;
    const char *source; /* NULL for a typed text */
    uint64_t source_stamp;
    bool has_replaced; /* a file that had its name */

    const char *original_path; /* that a .DEC could take, or NULL */
    bool is_original_taken;
} Output;

/* Returns a copy with strings of its own. */
const Output *output_copy(const Output *output);

/* Returns the name that says what a file is: "notes.txt" for notes.txt.DEC. */
char *output_contents_name(const Output *output);

typedef enum {
    OUTPUT_UNTOUCHED,
    OUTPUT_GONE,
    OUTPUT_CHANGED,
    OUTPUT_ONLY_COPY, /* its source has changed or gone */
} OutputFate;

OutputFate output_find_fate(const Output *output, const huf_options *options);

/* Gives it its original path. Returns what it has become, or NULL with *problem set. */
const Output *output_restore_name(const Output *output, Problem **problem);

/* These are the places that one job reads and writes. Its references are counted as those of a
 * shared value are. Only the job's worker may use the folders. */
typedef struct {
    Batch *batch;
    GHashTable *made_folders;
} JobPlaces;

JobPlaces *job_places_new(void);

/* Makes a folder and those above it, where they are missing. Returns 0 or an errno value. */
int job_places_make_folder(JobPlaces *places, const char *folder);

/* Removes a folder and those above it, for as long as they are empty and the job has made them. */
void job_places_tidy(JobPlaces *places, const char *folder);

/* Removes an output, and then tidies its folder. */
Problem *output_remove(const Output *output, JobPlaces *places);
