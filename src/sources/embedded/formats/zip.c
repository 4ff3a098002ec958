/* Walks a ZIP file by the header that stands before each member, and not by the directory at its
 * end. So a file that is cut short, or comes through a pipe, still gives its first members. Bytes
 * that belong to no record are passed over, and the directory shows if they hid a member. */
#include "sources/embedded/formats/walkers.h"

#include "base/memory.h"
#include "sources/embedded/formats/zip-directory.h"
#include "sources/embedded/formats/zip-member.h"
#include "sources/embedded/formats/zip-records.h"
#include "sources/embedded/walk/fault.h"
#include "sources/embedded/walk/walk.h"

/* An Android package has a block of signatures before its directory, which ends with "A" and these
 * words. They start as a record does, so one search finds both. */
#define SIGNING_BLOCK_END "PK Sig Block 42"

/* A search looks at this much of a record, which takes in the start of any name. */
#define RECORD_ROOM 128
#define LONGEST_LIKELY_NAME 4096

typedef struct {
    Walk *walk;
    Deflate *deflate;
    ZipDirectory directory;
    bool has_ended; /* the last record was an end */
} Zip;

/* ---- Searching. Any bytes may hold a signature, so its fields must be likely too. ---- */

static bool is_likely_header(Bytes ahead, size_t version_at, size_t name_size_at, size_t name_at)
{
    uint64_t method = bytes_little_endian(ahead, version_at + 4, 2);
    size_t name_size = (size_t)bytes_little_endian(ahead, name_size_at, 2);
    size_t end = name_at + name_size < RECORD_ROOM ? name_at + name_size : RECORD_ROOM;

    /* APPNOTE is at version 6.3, and numbers its methods in these two ranges. */
    return bytes_little_endian(ahead, version_at, 1) <= 63 &&
           (method <= 20 || (method >= 93 && method <= 99)) && name_size > 0 &&
           name_size <= LONGEST_LIKELY_NAME && end <= ahead.size &&
           !memchr(ahead.data + name_at, 0, end - name_at);
}

/* It is that of a file in one part, which has all the entries, and some. */
static bool is_likely_end(Bytes ahead)
{
    uint64_t count = bytes_little_endian(ahead, 8, 2);

    return bytes_little_endian(ahead, 0, 8) == RECORD_END && count > 0 &&
           count == bytes_little_endian(ahead, 10, 2);
}

static bool is_signing_block_end(Bytes ahead)
{
    size_t size = strlen(SIGNING_BLOCK_END);

    return ahead.size >= size && memcmp(ahead.data, SIGNING_BLOCK_END, size) == 0;
}

static bool is_likely_record(Bytes ahead)
{
    uint64_t signature = bytes_little_endian(ahead, 0, 4);

    return (signature == RECORD_MEMBER && is_likely_header(ahead, 4, 26, 30)) ||
           (signature == RECORD_DIRECTORY_ENTRY && is_likely_header(ahead, 6, 28, 46)) ||
           is_likely_end(ahead);
}

/* Returns false if the file ends first. */
static bool skip_to_end_of_gap(Input *file)
{
    for (Bytes ahead; (ahead = input_peek(file, RECORD_ROOM)).size > 0;) {
        if (is_likely_record(ahead) || is_signing_block_end(ahead))
            return true;

        /* The last byte at hand may be the "P" of the next. */
        const uint8_t *next = memmem(ahead.data + 1, ahead.size - 1, "PK", 2);
        input_skip(file, next ? (size_t)(next - ahead.data) : ahead.size - (ahead.size > 1));
    }
    return false;
}

/* ---- Records ---- */

/* Passes over bytes that are no record. Zeros are padding, and a signing block is metadata. */
static void skip_gap(Zip *zip)
{
    Walk *walk = zip->walk;
    Input *file = &walk->file;
    uint64_t start = input_offset(file);

    input_skip_zeros(file);

    uint64_t first_unread = input_offset(file);
    bool has_next = skip_to_end_of_gap(file);
    uint64_t end = input_offset(file);

    if (!has_next && !zip->has_ended)
        walk_fail(walk, end - start < 4 ? FAULT_CUT : FAULT_HEADER, start);
    else if (is_signing_block_end(input_peek(file, RECORD_ROOM)))
        input_skip(file, strlen(SIGNING_BLOCK_END));
    else
        walk_note_unread(walk, has_next ? UNREAD_GAPS : UNREAD_TRAILER, end - first_unread);
}

static bool starts_record(Zip *zip)
{
    Bytes ahead = input_peek(&zip->walk->file, RECORD_ROOM);
    uint64_t signature = bytes_little_endian(ahead, 0, 4);

    /* After an end, a record is no more to be expected than in a gap. */
    if (zip->has_ended)
        return is_likely_record(ahead);
    return signature == RECORD_MEMBER || signature == RECORD_DIRECTORY_ENTRY ||
           signature == RECORD_ZIP64_END || signature == RECORD_ZIP64_LOCATOR ||
           signature == RECORD_END;
}

static void read_record(Zip *zip)
{
    Input *file = &zip->walk->file;
    uint64_t offset = input_offset(file);
    uint64_t signature = input_little_endian(file, 4);

    if (zip->has_ended)
        zip_directory_restart(&zip->directory);
    zip->has_ended = signature == RECORD_END;
    if (signature == RECORD_MEMBER)
        zip_directory_meet_member(&zip->directory,
                                  (ZipPlace){offset, zip_member_read(zip->walk, zip->deflate)});
    else if (signature == RECORD_DIRECTORY_ENTRY)
        zip_directory_read_entry(&zip->directory, file);
    else if (signature == RECORD_ZIP64_END)
        zip_directory_read_zip64_end(&zip->directory, file);
    else if (signature == RECORD_ZIP64_LOCATOR)
        input_skip(file, 16);
    else
        zip_directory_read_end(&zip->directory, file);
}

/* An end does not stop this: an archive may have been added to after it, or may lie in another. */
static void read_records(Walk *walk)
{
    AUTO_FREE Deflate *deflate = deflate_new(walk, CHECKSUM_CRC32);
    Zip zip = {.walk = walk, .deflate = deflate};

    while (walk_goes_on(walk) && !(zip.has_ended && input_peek(&walk->file, 1).size == 0)) {
        walk_end_member(walk);
        if (starts_record(&zip))
            read_record(&zip);
        else
            skip_gap(&zip);
    }
    if (!walk->has_stopped)
        zip_directory_check(&zip.directory, walk);
    zip_directory_clear(&zip.directory);
}

void zip_walk(Walk *walk)
{
    uint64_t signature = bytes_little_endian(input_peek(&walk->file, 4), 0, 4);
    Problem **cut = &walk->result->faults[FAULT_CUT];

    /* A split file starts with a mark: a descriptor's signature if more parts may follow. */
    if (signature != RECORD_MEMBER && signature != RECORD_END)
        input_skip(&walk->file, 4);
    read_records(walk);
    if (signature == RECORD_DESCRIPTOR && *cut) {
        problem_clear(cut);
        walk_leave_out(walk, FAULT_SPLIT, 0);
    }
}
