#include "sources/embedded/formats/zip-directory.h"

#include "base/memory.h"
#include "sources/embedded/formats/zip-records.h"
#include "sources/embedded/walk/fault.h"

static void add_place(ZipPlaces *places, ZipPlace place)
{
    places->items = grow_array(places->items, &places->capacity, places->count + 1, sizeof place);
    places->items[places->count++] = place;
}

void zip_directory_clear(ZipDirectory *directory)
{
    free(directory->met.items);
    free(directory->listed.items);
    *directory = (ZipDirectory){0};
}

void zip_directory_restart(ZipDirectory *directory)
{
    directory->listed.count = 0;
    directory->is_zip64 = false;
}

void zip_directory_meet_member(ZipDirectory *directory, ZipPlace place)
{
    add_place(&directory->met, place);
    zip_directory_restart(directory);
}

/* ---- Reading ---- */

static void note_start(ZipDirectory *directory, const Input *file)
{
    if (directory->listed.count == 0)
        directory->offset = input_offset(file) - 4;
}

void zip_directory_read_entry(ZipDirectory *directory, Input *file)
{
    note_start(directory, file);

    /* These are the size, the compressed size and the offset, in the order that ZIP64 has them. */
    Bytes entry = input_take(file, 42);
    uint64_t values[] = {bytes_little_endian(entry, 20, 4), bytes_little_endian(entry, 16, 4),
                         bytes_little_endian(entry, 38, 4)};
    uint64_t name_size = bytes_little_endian(entry, 24, 2);
    size_t extra_size = (size_t)bytes_little_endian(entry, 26, 2);
    uint64_t comment_size = bytes_little_endian(entry, 28, 2);

    input_skip(file, name_size);

    Bytes field = find_zip64_field(input_take(file, extra_size));
    for (size_t i = 0, at = 0; i < LENGTH_OF(values) && at + 8 <= field.size; i++) {
        if (values[i] == UINT32_MAX) {
            values[i] = bytes_little_endian(field, at, 8);
            at += 8;
        }
    }
    input_skip(file, comment_size);
    add_place(&directory->listed, (ZipPlace){.offset = values[2], .compressed_size = values[1]});
}

void zip_directory_read_zip64_end(ZipDirectory *directory, Input *file)
{
    note_start(directory, file);

    uint64_t size = input_little_endian(file, 8);
    Bytes end = input_peek(file, 44);

    directory->is_zip64 = true;
    directory->claimed_part = bytes_little_endian(end, 4, 4);
    directory->claimed_count = bytes_little_endian(end, 20, 8);
    directory->claimed_offset = bytes_little_endian(end, 36, 8);
    input_skip(file, size);
}

void zip_directory_read_end(ZipDirectory *directory, Input *file)
{
    note_start(directory, file);

    Bytes end = input_take(file, 18);
    size_t comment_size = (size_t)bytes_little_endian(end, 16, 2);

    if (!directory->is_zip64) {
        directory->claimed_part = bytes_little_endian(end, 0, 2);
        directory->claimed_count = bytes_little_endian(end, 6, 2);
        directory->claimed_offset = bytes_little_endian(end, 12, 4);
    }

    /* A comment that is shorter than it claims harms no member. */
    size_t left = input_peek(file, comment_size).size;
    input_skip(file, comment_size < left ? comment_size : left);
}

/* ---- Checking ---- */

static int compare_offsets(const void *first, const void *second)
{
    uint64_t a = ((const ZipPlace *)first)->offset;
    uint64_t b = ((const ZipPlace *)second)->offset;

    return (a > b) - (a < b);
}

/* Returns the first listed place that no member has once `shift` is added to it, or NULL. */
static const ZipPlace *find_missing(const ZipDirectory *directory, uint64_t shift)
{
    const ZipPlaces *met = &directory->met;

    for (size_t i = 0; i < directory->listed.count; i++) {
        const ZipPlace *listed = &directory->listed.items[i];
        ZipPlace wanted = {.offset = listed->offset + shift};
        const ZipPlace *found = met->count > 0 ? bsearch(&wanted, met->items, met->count,
                                                         sizeof wanted, compare_offsets)
                                               : NULL;

        if (!found || (uint32_t)found->compressed_size != (uint32_t)listed->compressed_size)
            return listed;
    }
    return NULL;
}

/* Some tools do without ZIP64, and let the count stop at its largest value or wrap round. */
static bool has_all_entries(const ZipDirectory *directory)
{
    uint64_t count = directory->listed.count;

    if (directory->is_zip64)
        return count == directory->claimed_count;
    return (uint16_t)count == directory->claimed_count ||
           (count > UINT16_MAX && directory->claimed_count == UINT16_MAX);
}

void zip_directory_check(const ZipDirectory *directory, Walk *walk)
{
    /* The last part of a split file lists the members of the others too. */
    if (directory->claimed_part > 0)
        return;
    if (!has_all_entries(directory)) {
        walk_note_damage(walk, FAULT_DIRECTORY, directory->offset);
        return;
    }

    /* Without ZIP64, the offsets past 4 GiB have wrapped round, and prove nothing. */
    if (directory->offset > UINT32_MAX && !directory->is_zip64)
        return;

    /* What was put in front of an archive has moved its members as far as its directory, unless
     * the offsets were mended. */
    uint64_t shift = directory->offset - directory->claimed_offset;
    const ZipPlace *missing = find_missing(directory, shift);
    if (missing && find_missing(directory, 0)) {
        uint64_t offset = missing->offset + shift;

        walk_note_damage(walk, FAULT_DIRECTORY,
                         offset < directory->offset ? offset : directory->offset);
    }
}
