/* Walks a ZIP file by the header that stands before each member, and not by the directory at its
 * end. So a file that is cut short, or comes through a pipe, still gives its first members. */
#include "study/foreign/walkers.h"

#include "study/base/memory.h"
#include "study/foreign/deflate.h"
#include "study/foreign/member-name.h"

/* Each record starts with "PK" and two more bytes. */
enum {
    RECORD_MEMBER = 0x04034B50,
    RECORD_DESCRIPTOR = 0x08074B50,
    RECORD_DIRECTORY_ENTRY = 0x02014B50,
    RECORD_ZIP64_END = 0x06064B50,
    RECORD_ZIP64_LOCATOR = 0x07064B50,
    RECORD_END = 0x06054B50,
};

enum {
    IS_ENCRYPTED = 1 << 0,
    HAS_DESCRIPTOR = 1 << 3, /* the checksum and the sizes come after the data */
};

enum {
    METHOD_STORED = 0,
    METHOD_DEFLATE = 8,
};

#define ZIP64_EXTRA 1

/* This holds the longest descriptor, and the signature of the record after it. */
#define DESCRIPTOR_ROOM 28

/* This is what the file says of a member's data. */
typedef struct {
    uint64_t checksum;
    uint64_t compressed_size;
    uint64_t size;
} Claim;

/* Sizes that do not fit in 32 bits are all ones, and are in one of the extra fields. */
static void read_zip64_sizes(Bytes extra, Claim *claim)
{
    for (size_t at = 0; at + 4 <= extra.size;
         at += 4 + (size_t)bytes_little_endian(extra, at + 2, 2)) {
        if (bytes_little_endian(extra, at, 2) != ZIP64_EXTRA)
            continue;

        bool has_both = bytes_little_endian(extra, at + 2, 2) >= 16;
        if (claim->size == UINT32_MAX)
            claim->size = bytes_little_endian(extra, at + 4, 8);
        if (claim->compressed_size == UINT32_MAX)
            claim->compressed_size = bytes_little_endian(extra, at + (has_both ? 12 : 4), 8);
    }
}

static bool starts_record(Bytes bytes, size_t offset)
{
    uint64_t signature = bytes_little_endian(bytes, offset, 4);

    return signature == RECORD_MEMBER || signature == RECORD_DIRECTORY_ENTRY;
}

/* A descriptor may or may not have a signature, and has sizes of 4 or of 8 bytes. Nothing says
 * which, so this tries each. Returns its length if one agrees with the data's size, or else 0. */
static size_t match_descriptor(Bytes ahead, uint64_t compressed_size, Claim *claim)
{
    size_t first = bytes_little_endian(ahead, 0, 4) == RECORD_DESCRIPTOR ? 4 : 0;

    if (bytes_little_endian(ahead, first + 4, 4) != (uint32_t)compressed_size)
        return 0;
    for (size_t width = 4; width <= 8; width += 4) {
        size_t length = first + 4 + 2 * width;

        *claim = (Claim){bytes_little_endian(ahead, first, 4), compressed_size,
                         bytes_little_endian(ahead, first + 4 + width, width)};
        if (starts_record(ahead, length))
            return length;
    }

    /* Some other record follows. The signature is then proof enough, and the sizes are short. */
    claim->size = bytes_little_endian(ahead, first + 8, 4);
    return first > 0 ? first + 12 : 0;
}

/* With a descriptor the size is not known, so the data ends where a descriptor agrees with it. */
static void skip_data(Input *file, uint64_t flags, Claim claim)
{
    if (!(flags & HAS_DESCRIPTOR)) {
        input_skip(file, claim.compressed_size);
        return;
    }
    for (uint64_t skipped = 0; !input_is_cut(file);) {
        Bytes ahead = input_peek(file, DESCRIPTOR_ROOM);
        size_t last = ahead.size > DESCRIPTOR_ROOM ? ahead.size - DESCRIPTOR_ROOM : 0;

        for (size_t at = 0; at <= last; at++, skipped++) {
            /* Nearly every place fails on the first byte of the size, which is quicker to test. */
            bool may_match = ahead.size > at + 8 && (ahead.data[at + 4] == (uint8_t)skipped ||
                                                     ahead.data[at + 8] == (uint8_t)skipped);
            size_t length = may_match ? match_descriptor((Bytes){ahead.data + at, ahead.size - at},
                                                         skipped, &claim)
                                      : 0;
            if (length > 0) {
                input_skip(file, at + length);
                return;
            }
        }
        input_skip(file, last + 1);
    }
}

static void read_deflated_data(Walk *walk, Deflate *deflate, uint64_t flags, Claim claim)
{
    Input *file = &walk->file;
    uint64_t start = input_offset(file);
    Inflated data = deflate_walk(deflate, file);
    uint64_t end = input_offset(file);

    walk_fail(walk, data.fault, end);
    if (!walk_goes_on(walk))
        return;
    if (flags & HAS_DESCRIPTOR) {
        Bytes ahead = input_peek(file, DESCRIPTOR_ROOM);
        size_t length = match_descriptor(ahead, end - start, &claim);

        if (length == 0 || ahead.size < DESCRIPTOR_ROOM)
            walk_fail(walk, ahead.size < DESCRIPTOR_ROOM ? FAULT_CUT : FAULT_SIZE, end);
        input_skip(file, length);
    }

    /* Some tools write only the low 32 bits of a large size. */
    if (claim.checksum != data.checksum)
        walk_fail(walk, FAULT_CHECKSUM, end);
    else if ((uint32_t)claim.compressed_size != (uint32_t)(end - start) ||
             (uint32_t)claim.size != (uint32_t)data.size)
        walk_fail(walk, FAULT_SIZE, end);
}

static void read_member(Walk *walk, Deflate *deflate)
{
    Input *file = &walk->file;
    Bytes header = input_take(file, 26);
    uint64_t flags = bytes_little_endian(header, 2, 2);
    uint64_t method = bytes_little_endian(header, 4, 2);
    Claim claim = {bytes_little_endian(header, 10, 4), bytes_little_endian(header, 14, 4),
                   bytes_little_endian(header, 18, 4)};
    size_t name_size = (size_t)bytes_little_endian(header, 22, 2);
    size_t extra_size = (size_t)bytes_little_endian(header, 24, 2);

    walk_begin_member(walk, member_name(input_take(file, name_size), FOREIGN_ZIP));
    read_zip64_sizes(input_take(file, extra_size), &claim);
    if (!walk_goes_on(walk))
        return;

    bool is_empty = claim.compressed_size == 0 && !(flags & HAS_DESCRIPTOR);
    if (flags & IS_ENCRYPTED)
        walk_leave_out(walk, FAULT_ENCRYPTED, 0);
    else if (method != METHOD_DEFLATE && method != METHOD_STORED)
        walk_leave_out(walk, FAULT_ZIP_METHOD, method);
    if (method == METHOD_DEFLATE && !(flags & IS_ENCRYPTED) && !is_empty)
        read_deflated_data(walk, deflate, flags, claim);
    else
        skip_data(file, flags, claim);
}

static void skip_directory_entry(Input *file)
{
    Bytes entry = input_take(file, 42);

    /* These are the sizes of its name, its extra fields and its comment. */
    input_skip(file, bytes_little_endian(entry, 24, 2) + bytes_little_endian(entry, 26, 2) +
                         bytes_little_endian(entry, 28, 2));
}

/* Returns false if there is none. */
static bool skip_to_directory(Input *file)
{
    static const char signature[] = "PK\1\2";

    for (Bytes ahead; (ahead = input_peek(file, 4)).size >= 4;) {
        const uint8_t *found = memmem(ahead.data, ahead.size, signature, 4);

        input_skip(file, found ? (size_t)(found - ahead.data) : ahead.size - 3);
        if (found)
            return true;
    }
    return false;
}

void zip_walk(Walk *walk)
{
    Input *file = &walk->file;
    AUTO_FREE Deflate *deflate = deflate_new(walk, CHECKSUM_CRC32);
    uint64_t entries = 0;
    uint64_t unknown_record = 0; /* its offset */

    while (walk_goes_on(walk)) {
        uint64_t offset = input_offset(file);
        uint64_t signature = input_little_endian(file, 4);

        walk_end_member(walk);
        if (signature == RECORD_MEMBER) {
            read_member(walk, deflate);
        } else if (signature == RECORD_DIRECTORY_ENTRY) {
            skip_directory_entry(file);
            entries++;
        } else if (signature == RECORD_ZIP64_END || signature == RECORD_ZIP64_LOCATOR) {
            input_skip(file, signature == RECORD_ZIP64_END ? input_little_endian(file, 8) : 16);
        } else if (signature == RECORD_END) {
            input_skip(file, 18);
            break;
        } else if (!input_is_cut(file)) {
            unknown_record = unknown_record ? unknown_record : offset;
            if (!skip_to_directory(file))
                walk_fail(walk, FAULT_HEADER, unknown_record);
        }
    }

    /* An Android package has its signature before the directory. That is no fault, provided that
     * no member was missed. */
    if (walk_goes_on(walk) && unknown_record && entries != walk->member.number)
        walk_fail(walk, FAULT_HEADER, unknown_record);
}
