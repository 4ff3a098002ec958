/* Reading a file into an analysis. */
#pragma once

#include "study/analysis.h"

typedef enum {
    READ_AS_PLAIN, /* count the file's own bytes */
    READ_AS_HUF,   /* decode it, and show the tree that it stores */
} ReadAs;

/* A NULL path is standard input. Nothing is written. *analysis is NULL after an error. */
huf_status load_file(const char *path, ReadAs read_as, const huf_options *options,
                     huf_report *report, Analysis **analysis);
