#include "sources/embedded/formats/zip-member.h"

#include "sources/embedded/formats/zip-records.h"
#include "sources/embedded/walk/fault.h"
#include "sources/embedded/walk/member-name.h"
#include "sources/embedded/walk/signatures.h"
#include "sources/embedded/walk/walk.h"

enum {
    IS_ENCRYPTED = 1 << 0,
    HAS_DESCRIPTOR = 1 << 3, /* the checksum and the sizes come after the data */
};

enum {
    METHOD_STORED = 0,
    METHOD_DEFLATE = 8,
};

/* This holds the longest descriptor, and the signature of the record after it. */
#define DESCRIPTOR_ROOM 28

/* This is what the file says of a member's data. */
typedef struct {
    uint64_t checksum;
    uint64_t compressed_size;
    uint64_t size;
} Claim;

static void read_zip64_sizes(Bytes extra, Claim *claim)
{
    Bytes field = find_zip64_field(extra);

    if (field.size > 0 && claim->size == UINT32_MAX)
        claim->size = bytes_little_endian(field, 0, 8);
    if (field.size > 0 && claim->compressed_size == UINT32_MAX)
        claim->compressed_size = bytes_little_endian(field, field.size >= 16 ? 8 : 0, 8);
}

/* Some tools write only the low 32 bits of a large size. */
static Fault compare_claims(Claim claim, Claim found)
{
    if (claim.checksum != found.checksum)
        return FAULT_CHECKSUM;
    return (uint32_t)claim.compressed_size == (uint32_t)found.compressed_size &&
                   (uint32_t)claim.size == (uint32_t)found.size
               ? FAULT_NONE
               : FAULT_SIZE;
}

static bool starts_record(Bytes bytes, size_t offset)
{
    uint64_t signature = bytes_little_endian(bytes, offset, 4);

    return signature == RECORD_MEMBER || signature == RECORD_DIRECTORY_ENTRY;
}

/* ---- Descriptors ---- */

/* A descriptor may or may not have a signature, and has sizes of 4 or of 8 bytes. Nothing says
 * which, so the callers try each width. Returns the length that it has with this one. */
static size_t parse_descriptor(Bytes ahead, size_t width, Claim *claim)
{
    size_t first = bytes_little_endian(ahead, 0, 4) == RECORD_DESCRIPTOR ? 4 : 0;

    *claim =
        (Claim){bytes_little_endian(ahead, first, 4), bytes_little_endian(ahead, first + 4, width),
                bytes_little_endian(ahead, first + 4 + width, width)};
    return first + 4 + 2 * width;
}

/* Returns the length of a descriptor that agrees with the data's compressed size, or else 0. */
static size_t match_descriptor(Bytes ahead, uint64_t compressed_size, Claim *claim)
{
    for (size_t width = 4; width <= 8; width += 4) {
        size_t length = parse_descriptor(ahead, width, claim);

        if ((uint32_t)claim->compressed_size != (uint32_t)compressed_size)
            return 0;
        if (starts_record(ahead, length))
            return length;
    }

    /* Something else follows. The signature is then proof enough. */
    return bytes_little_endian(ahead, 0, 4) == RECORD_DESCRIPTOR ? parse_descriptor(ahead, 4, claim)
                                                                 : 0;
}

/* Data of unknown size ends where a descriptor agrees with it. This reads on to there, after the
 * `size` bytes of it that have been read. Returns the data's whole size. */
static uint64_t skip_through_descriptor(Input *file, uint64_t size, Claim *claim)
{
    for (Bytes ahead; (ahead = input_peek(file, DESCRIPTOR_ROOM)).size > 0;) {
        size_t last = ahead.size > DESCRIPTOR_ROOM ? ahead.size - DESCRIPTOR_ROOM : 0;

        for (size_t at = 0; at <= last; at++, size++) {
            /* Nearly every place fails on the first byte of the size, which is quicker to test. */
            bool may_match = ahead.size > at + 8 && (ahead.data[at + 4] == (uint8_t)size ||
                                                     ahead.data[at + 8] == (uint8_t)size);
            size_t length =
                may_match ? match_descriptor((Bytes){ahead.data + at, ahead.size - at}, size, claim)
                          : 0;
            if (length > 0) {
                input_skip(file, at + length);
                return size;
            }
        }
        input_skip(file, last + 1);
    }
    input_skip(file, 1); /* this marks the file as cut */
    return size;
}

/* ---- The data. Its deflate stream may end before it does: the rest is then padding. ---- */

/* Reads what follows a stream, and adds any padding to the size that was found. */
static Fault end_with_descriptor(Input *file, Claim in_header, Claim *found)
{
    Bytes ahead = input_peek(file, DESCRIPTOR_ROOM);
    Claim claim;

    for (size_t width = 4; width <= 8; width += 4) {
        size_t length = parse_descriptor(ahead, width, &claim);

        if (compare_claims(claim, *found) == FAULT_NONE) {
            input_skip(file, length);
            return FAULT_NONE;
        }
    }

    /* A tool may copy a member, fill in its header, drop its descriptor, and keep the flag. */
    if (starts_record(ahead, 0))
        return compare_claims(in_header, *found);
    if (ahead.size < DESCRIPTOR_ROOM)
        return FAULT_CUT;
    found->compressed_size = skip_through_descriptor(file, found->compressed_size, &claim);
    return input_is_cut(file) ? FAULT_SIZE : compare_claims(claim, *found);
}

/* Does the same for a member with no descriptor. Where the next record comes at once, a larger size
 * is a wrong one. */
static Fault end_without_descriptor(Input *file, Claim claim, Claim *found)
{
    if (claim.checksum == found->checksum && claim.compressed_size > found->compressed_size &&
        !starts_record(input_peek(file, 4), 0)) {
        input_skip(file, claim.compressed_size - found->compressed_size);
        found->compressed_size = claim.compressed_size;
    }
    return compare_claims(claim, *found);
}

/* This and the next return the compressed size. */
static uint64_t read_deflated_data(Walk *walk, Deflate *deflate, uint64_t flags, Claim claim)
{
    Input *file = &walk->file;
    uint64_t start = input_offset(file);
    Inflated data = deflate_walk(deflate, file);
    uint64_t end = input_offset(file);
    Claim found = {data.checksum, end - start, data.size};

    walk_fail(walk, data.fault, end);
    if (walk_goes_on(walk))
        walk_fail(walk,
                  flags & HAS_DESCRIPTOR ? end_with_descriptor(file, claim, &found)
                                         : end_without_descriptor(file, claim, &found),
                  end);
    return found.compressed_size;
}

static uint64_t skip_data(Input *file, uint64_t flags, Claim claim)
{
    uint64_t start = input_offset(file);

    if (flags & HAS_DESCRIPTOR)
        return skip_through_descriptor(file, 0, &claim);
    input_skip(file, claim.compressed_size);
    return input_offset(file) - start;
}

/* An archive often stores a picture or another archive as it is, as that is compressed already. */
static uint64_t skip_stored_data(Walk *walk, uint64_t flags, Claim claim)
{
    ForeignFormat format = foreign_format_of(input_peek(&walk->file, FOREIGN_SIGNATURE_SIZE));
    uint64_t size = skip_data(&walk->file, flags, claim);

    if (format != FOREIGN_FORMATS && size >= FOREIGN_SIGNATURE_SIZE)
        walk_note_unread(walk, UNREAD_STORED_FILES, size);
    return size;
}

uint64_t zip_member_read(Walk *walk, Deflate *deflate)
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
        return 0;

    bool is_encrypted = flags & IS_ENCRYPTED;
    bool is_empty = claim.compressed_size == 0 && !(flags & HAS_DESCRIPTOR);
    if (!is_encrypted && method == METHOD_STORED)
        return skip_stored_data(walk, flags, claim);
    if (!is_encrypted && method == METHOD_DEFLATE)
        return is_empty ? 0 : read_deflated_data(walk, deflate, flags, claim);

    uint64_t size = skip_data(file, flags, claim);
    walk_leave_out(walk, is_encrypted ? FAULT_ENCRYPTED : FAULT_ZIP_METHOD,
                   is_encrypted ? 0 : method);
    walk_note_unread(walk, is_encrypted ? UNREAD_ENCRYPTED : UNREAD_OTHER_METHODS, size);
    return size;
}
