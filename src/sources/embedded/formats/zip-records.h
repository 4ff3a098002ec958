/* A ZIP file is a series of records (PKWARE's APPNOTE, section 4.3): its members, then a directory
 * with an entry for each, then an end. This header has what the readers of those records share. */
#pragma once

#include "base/bytes.h"

/* Each record starts with "PK" and two more bytes. */
enum {
    RECORD_MEMBER = 0x04034B50,
    RECORD_DESCRIPTOR = 0x08074B50,
    RECORD_DIRECTORY_ENTRY = 0x02014B50,
    RECORD_ZIP64_END = 0x06064B50,
    RECORD_ZIP64_LOCATOR = 0x07064B50,
    RECORD_END = 0x06054B50,
};

/* Returns the extra field of ZIP64, or no bytes. A size or an offset that does not fit in 32 bits
 * is written as all ones, and is given there in 64. */
static inline Bytes find_zip64_field(Bytes extra)
{
    const uint64_t zip64_id = 1;

    for (size_t at = 0; at + 4 <= extra.size;) {
        size_t size = (size_t)bytes_little_endian(extra, at + 2, 2);
        size_t left = extra.size - at - 4;

        if (bytes_little_endian(extra, at, 2) == zip64_id)
            return (Bytes){extra.data + at + 4, size < left ? size : left};
        at += 4 + size;
    }
    return (Bytes){0};
}
