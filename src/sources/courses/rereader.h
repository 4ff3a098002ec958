/* To tell the formats apart, a file may have to be read in several ways. A rereader keeps the start
 * of a source to look at, and gives the whole source again for each reading. */
#pragma once

#include "base/bytes.h"

#define REREADER_START_SIZE ((size_t)64 * 1024)

typedef struct {
    Bytes start;
    bool is_whole; /* `start` is all of it */
    uint64_t size; /* of the whole source, or 0 while that is unknown */

    const huf_source *source;
    bool has_read_on; /* the source has been read past `start` */
    int copy;         /* a scratch file that holds all of a pipe, or -1 */
    uint64_t position;
    size_t replayed; /* how many bytes of this reading come from `start` */
} Rereader;

/* Reads the start. Call rereader_close() whatever this returns. */
huf_status rereader_open(Rereader *rereader, const huf_source *source, const huf_options *options,
                         huf_report *report);
void rereader_close(Rereader *rereader);

/* Copies a long pipe, so that it can be read twice. Call it before the first reading. */
huf_status rereader_keep_copy(Rereader *rereader, const huf_options *options, huf_report *report);

/* Begins a reading, and sets *reading to the source to read it from. */
huf_status rereader_begin(Rereader *rereader, huf_source *reading, huf_report *report);
