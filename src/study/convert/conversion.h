/* A conversion compresses or decompresses one file into another. This module runs one, and chooses
 * the name of its output. */
#pragma once

#include "sources/courses/course.h"
#include "sources/courses/decoding.h"

typedef enum {
    COMPRESS,
    DECOMPRESS,
} Direction;

/* Compresses, or decompresses from this format. A compression fills only the status and the
 * report. */
Decoding convert_file(Direction direction, const char *source, const char *target,
                      const Course *from, const huf_options *options);

/* Returns the usual path of the output. Compressing adds .HUF. Decompressing puts .DEC in place of
 * .HUF, or adds it if there is no .HUF. */
char *output_path(const char *source, Direction direction);

/* Returns notes.txt for notes.txt.HUF or notes.txt.hf, and NULL for a path that tells no such name.
 */
char *path_before_compression(const char *source);

/* Returns the path that Save As proposes: that one if it is decompressing, or else the usual one.
 */
char *proposed_path(const char *source, Direction direction);

/* Puts a number in a path, so that two files of one name can both be kept: notes.txt.HUF gives
 * "notes (2).txt.HUF". */
char *numbered_path(const char *path, unsigned number);

#define MAX_NAME_NUMBER 9999

/* The first puts any mark where that number would go. The second is the mark of an output that
 * holds only a part of what its damaged source did. */
char *marked_path(const char *path, const char *mark);
const char *part_mark(void);

/* Says whether a path only stands for an open stream, as /dev/stdin and /dev/fd/63 do. */
bool is_name_of_stream(const char *path);

/* Returns what follows the last slash of a path. The result points into `path`. */
const char *file_name_of(const char *path);

/* Returns the sizes before and after, followed by the saving if the file was compressed. */
char *describe_result(Direction direction, const huf_report *report);
