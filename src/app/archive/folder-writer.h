/* A folder writer makes the members of an archive on the disk, and keeps them all inside one folder
 * whatever their names say. It opens each name from the folder before it, and follows no link.
 *
 * libarchive has such a writer, but it changes the umask and the current folder of the whole
 * process, under the feet of the other threads. */
#pragma once

#include "app/archive/folder-walk.h"
#include "app/archive/omissions.h"

#include <archive.h>

typedef struct FolderWriter FolderWriter;

/* Takes over the descriptor of an empty folder. The name is the archive's, for messages. */
FolderWriter *folder_writer_new(int folder, const char *archive_name, Omissions *omissions,
                                const huf_options *options);

/* Makes the member whose header has just been read, or adds it to the omissions. */
Problem *folder_writer_add(FolderWriter *writer, struct archive *tar, struct archive_entry *header);

/* Says whether the archive had a member for the folder itself, as `tar -c .` writes. */
bool folder_writer_has_own_top(const FolderWriter *writer);

/* Gives the last folders their modes and dates, and frees the writer. */
void folder_writer_finish(FolderWriter *writer);

/* Returns libarchive's last error, as a problem with the archive of this name. */
Problem *damaged_tar_problem(struct archive *tar, const char *archive_name);
