/* This is the work of a checker's task: it turns GFiles into paths, and gets their marks. */
#pragma once

#include "app/base/task.h"
#include "study/marking/marks.h"

typedef enum {
    WORK_LISTS, /* which is enough to see whether anything has changed */
    WORK_CHECKS,
} WorkDepth;

/* This is a shared value. */
typedef struct {
    GPtrArray *files;
    GFile *original; /* either of these two, or neither */
    char *original_text;
    WorkDepth depth;

    Marks *marks;
    gint64 microseconds; /* how long it took */
} MarkingWork;

MarkingWork *marking_work_new(GPtrArray *files, GFile *original, const char *original_text,
                              WorkDepth depth);
void marking_work_run(gpointer data, const huf_options *options);
