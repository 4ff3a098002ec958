/* Compressing or decompressing a file: the two directions, and the names of their outputs. */
#pragma once

#include <huf.h>

typedef enum {
    COMPRESS,
    DECOMPRESS,
} Direction;

huf_status convert_file(Direction direction, const char *source, const char *target,
                        const huf_options *options, huf_report *report);

/* Whether the name ends in .HUF, in any letter case. */
bool has_huf_extension(const char *path);

/* name gives name.HUF; name.HUF gives name.DEC, and another name gains .DEC. */
char *output_path(const char *source, Direction direction);

/* What Save As proposes: the same, except that name.HUF gives its original name. */
char *proposed_path(const char *source, Direction direction);

/* For keeping two files of one name: notes.txt.HUF gives notes (2).txt.HUF. */
char *numbered_path(const char *path, unsigned number);

/* The last part of a path; it points into `path`. */
const char *file_name_of(const char *path);
