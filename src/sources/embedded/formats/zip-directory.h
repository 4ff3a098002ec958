/* The directory at the end of a ZIP file says where its members are. A sound file may hold more
 * than it lists, such as padding, a signature, or a member that was deleted. It may not hold less.
 * This module sets the directory against the members that a walk has met. */
#pragma once

#include "sources/embedded/walk/walk.h"

typedef struct {
    uint64_t offset; /* of a member's header */
    uint64_t compressed_size;
} ZipPlace;

typedef struct {
    ZipPlace *items;
    size_t count;
    size_t capacity;
} ZipPlaces;

/* It starts as zeros. */
typedef struct {
    ZipPlaces met; /* in the order of the file */
    ZipPlaces listed;
    uint64_t offset; /* of the first entry */

    /* The records at the end say these. */
    bool is_zip64;
    uint64_t claimed_part; /* of a split file, counted from 0 */
    uint64_t claimed_count;
    uint64_t claimed_offset;
} ZipDirectory;

void zip_directory_clear(ZipDirectory *directory);

/* Forgets the entries and the end that were read, since only a file's last directory counts. */
void zip_directory_restart(ZipDirectory *directory);

void zip_directory_meet_member(ZipDirectory *directory, ZipPlace place);

/* Each reads a record, from just after its signature. */
void zip_directory_read_entry(ZipDirectory *directory, Input *file);
void zip_directory_read_zip64_end(ZipDirectory *directory, Input *file);
void zip_directory_read_end(ZipDirectory *directory, Input *file);

/* Notes damage if an entry is missing, or lists a member that was not met. */
void zip_directory_check(const ZipDirectory *directory, Walk *walk);
