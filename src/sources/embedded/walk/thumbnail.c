#include "sources/embedded/walk/thumbnail.h"

#include <string.h>

#define START_OF_PICTURE "\xFF\xD8\xFF"
#define END_OF_PICTURE "\xFF\xD9"
#define SCAN_MARKER 0xFFDA

/* Returns the offset of the first such marker from `from` on, or else the size. */
static size_t find(Bytes bytes, size_t from, const char *marker)
{
    const uint8_t *found =
        from < bytes.size ? memmem(bytes.data + from, bytes.size - from, marker, strlen(marker))
                          : NULL;

    return found ? (size_t)(found - bytes.data) : bytes.size;
}

/* Goes from segment to segment, and returns the offset of the first scan's. If the bytes lead to
 * none, that is the offset of the last thing that looked like a segment. */
static size_t follow_segments(Bytes bytes, size_t at)
{
    while (bytes_big_endian(bytes, at, 2) != SCAN_MARKER) {
        size_t next = at + 2 + (size_t)bytes_big_endian(bytes, at + 2, 2);

        if (bytes_big_endian(bytes, next, 1) != 0xFF)
            break;
        at = next;
    }
    return at;
}

/* Any table of numbers may hold the three bytes that start a picture, so only those that lead to a
 * scan count. The search never goes back, which keeps its time linear. */
size_t count_thumbnail_bytes(Bytes metadata)
{
    size_t count = 0;

    for (size_t start, at = 0; (start = find(metadata, at, START_OF_PICTURE)) < metadata.size;) {
        at = follow_segments(metadata, start + 2);
        if (bytes_big_endian(metadata, at, 2) == SCAN_MARKER) {
            at = find(metadata, at, END_OF_PICTURE);
            at += at < metadata.size ? strlen(END_OF_PICTURE) : 0;
            count += at - start;
        }
    }
    return count;
}
