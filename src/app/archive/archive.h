/* An archive is a whole folder in one file: a tar, compressed, and named Folder.tar.HUF. libarchive
 * writes and reads the tar, which goes straight to or from libhuf and is never stored. */
#pragma once

#include "app/archive/folder-walk.h"
#include "sources/courses/course.h"

/* The caller frees what this holds. */
typedef struct {
    Problem *problem;    /* an error, after which nothing is left; or a warning */
    char *omissions;     /* sentences that name what was not taken as it is, or NULL */
    FolderTotals folder; /* what was packed, or unpacked */
    uint64_t archive_size;
    char *path; /* of the folder that was unpacked */
} ArchiveResult;

/* ---- Names, in archive-names.c ---- */

/* Returns the name that a folder has inside its archive, and that of the archive itself. */
char *archive_top_name(const char *folder);
char *archive_name_for(const char *folder);

/* Returns "Project" for Project.tar.HUF, and for the names that browsers give to a second download,
 * such as "Project.tar(1).HUF". Returns NULL for a name that is not an archive's. */
char *archive_stem(const char *path);
bool has_archive_name(const char *path);

/* Says whether a file that starts with these bytes is a tar. */
bool starts_as_tar(Bytes start);

/* ---- Packing, in pack.c ---- */

/* An archive is always in the checked format, so this gives that in place of the classic method. */
huf_method archive_method(huf_method wanted);

/* Writes the target whole or not at all, as huf_compress_file() does. The progress is that towards
 * the expected totals. */
ArchiveResult pack_folder(const char *folder, FolderTotals expected, const char *target,
                          const huf_options *options);

/* ---- Unpacking, in unpack.c ---- */

/* Unpacks into a hidden folder inside `destination`, which takes a free name once it is whole. It
 * replaces nothing. Under HUF_READ_TO_THE_CUT, a damaged archive gives the files that come before
 * the damage, with a warning. */
ArchiveResult unpack_archive(const char *source, const Course *from, const char *destination,
                             const huf_options *options);
