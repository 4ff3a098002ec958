/* Walks a gzip file (RFC 1952): members, each a header, a deflate stream and a checksum. */
#include "sources/embedded/formats/walkers.h"

#include "base/memory.h"
#include "sources/embedded/formats/deflate.h"
#include "sources/embedded/walk/fault.h"
#include "sources/embedded/walk/member-name.h"
#include "sources/embedded/walk/walk.h"

#define SIGNATURE 0x1F8B08 /* with the method, which is always deflate */

enum {
    HAS_HEADER_CRC = 1 << 1,
    HAS_EXTRA = 1 << 2,
    HAS_NAME = 1 << 3,
    HAS_COMMENT = 1 << 4,
    RESERVED_FLAGS = 0xE0,
};

/* Reads a text up to its NUL, and returns its start as a name. */
static char *read_text(Input *file)
{
    uint8_t start[MAX_NAME_BYTES];
    size_t size = 0;

    for (uint64_t byte = 0; (byte = input_little_endian(file, 1)) != 0;)
        if (size < sizeof start)
            start[size++] = (uint8_t)byte;
    return member_name((Bytes){start, size}, FOREIGN_GZIP);
}

static void read_header(Walk *walk)
{
    Input *file = &walk->file;

    walk_end_member(walk);
    input_skip(file, 3);

    uint64_t flags = input_little_endian(file, 1);
    if (flags & RESERVED_FLAGS)
        walk_fail(walk, FAULT_HEADER, input_offset(file) - 1);
    input_skip(file, 6);
    if (flags & HAS_EXTRA)
        input_skip(file, input_little_endian(file, 2));
    walk_begin_member(walk, flags & HAS_NAME ? read_text(file) : NULL);
    if (flags & HAS_COMMENT)
        free(read_text(file));
    if (flags & HAS_HEADER_CRC)
        input_skip(file, 2);
}

static void read_member(Walk *walk, Deflate *deflate)
{
    Input *file = &walk->file;

    read_header(walk);
    if (!walk_goes_on(walk))
        return;

    Inflated data = deflate_walk(deflate, file);
    uint64_t end = input_offset(file);
    walk_fail(walk, data.fault, end);
    if (!walk_goes_on(walk))
        return;

    uint64_t checksum = input_little_endian(file, 4);
    uint64_t size = input_little_endian(file, 4);
    if (walk_goes_on(walk) && (checksum != data.checksum || size != (uint32_t)data.size))
        walk_fail(walk, checksum != data.checksum ? FAULT_CHECKSUM : FAULT_SIZE, end);
}

/* Even a part of the signature counts, so that a file which is cut inside it is said to be cut. */
static bool starts_member(Input *file)
{
    Bytes ahead = input_peek(file, 3);
    size_t size = ahead.size < 3 ? ahead.size : 3;

    return size > 0 && bytes_big_endian(ahead, 0, size) == (uint64_t)SIGNATURE >> 8 * (3 - size);
}

void gzip_walk(Walk *walk)
{
    Input *file = &walk->file;
    AUTO_FREE Deflate *deflate = deflate_new(walk, CHECKSUM_CRC32);

    while (walk_goes_on(walk) && starts_member(file))
        read_member(walk, deflate);

    /* Tapes and some tools fill the end with zeros. */
    walk_end_member(walk);
    if (walk->has_stopped)
        return;
    input_skip_zeros(file);
    if (input_peek(file, 1).size > 0)
        walk_fail(walk, FAULT_STRAY_BYTES, input_offset(file));
}
