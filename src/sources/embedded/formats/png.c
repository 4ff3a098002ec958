/* Walks a PNG file, which is a series of chunks. Those of the type IDAT, put end to end, are the
 * image: one deflate stream, in zlib's wrapping (RFC 1950). Apple's variant, which a CgBI chunk
 * announces, leaves the wrapping out. */
#include "sources/embedded/formats/walkers.h"

#include "base/memory.h"
#include "sources/embedded/formats/deflate.h"
#include "sources/embedded/walk/fault.h"
#include "sources/embedded/walk/thumbnail.h"
#include "sources/embedded/walk/walk.h"

#include <zlib.h>

#define SIGNATURE_SIZE 8

/* The type of a chunk is four letters. */
enum {
    TYPE_IMAGE_DATA = 0x49444154,         /* IDAT */
    TYPE_END = 0x49454E44,                /* IEND */
    TYPE_APPLE = 0x43674249,              /* CgBI */
    TYPE_FRAME_DATA = 0x66644154,         /* fdAT */
    TYPE_PROFILE = 0x69434350,            /* iCCP */
    TYPE_COMPRESSED_TEXT = 0x7A545874,    /* zTXt */
    TYPE_INTERNATIONAL_TEXT = 0x69545874, /* iTXt */
    TYPE_EXIF = 0x65584966,               /* eXIf */
};

typedef struct {
    Walk *walk;
    bool is_apple;

    /* These are about the chunk that is being read. */
    uint64_t type;
    uint64_t left; /* of its data, in bytes */
    uLong checksum;

    Input image;
    uint64_t image_end; /* the offset in the file just after the last byte that `image` has got */
} Png;

static void begin_chunk(Png *png)
{
    Input *file = &png->walk->file;
    Bytes header = input_take(file, 8);

    png->left = bytes_big_endian(header, 0, 4);
    png->type = bytes_big_endian(header, 4, 4);
    if (walk_goes_on(png->walk))
        png->checksum = crc32(0, header.data + 4, 4);
    if (png->left > INT32_MAX)
        walk_fail(png->walk, FAULT_HEADER, input_offset(file) - 8);
}

static Bytes read_some_data(Png *png, uint64_t size)
{
    Bytes bytes = input_take_some(&png->walk->file, size < png->left ? size : png->left);

    png->left -= bytes.size;
    png->checksum = crc32(png->checksum, bytes.data, (uInt)bytes.size);
    return bytes;
}

/* Returns the offset after the NUL that ends a text, or else the size. */
static size_t after_text(Bytes data, size_t start)
{
    const uint8_t *end = start < data.size ? memchr(data.data + start, 0, data.size - start) : NULL;

    return end ? (size_t)(end - data.data) + 1 : data.size;
}

/* Reads the rest of the chunk's data, and returns its size. */
static uint64_t skip_data(Png *png)
{
    uint64_t size = 0;

    while (png->left > 0 && !input_is_cut(&png->walk->file))
        size += read_some_data(png, png->left).size;
    return size;
}

/* The chunk has a deflate stream of its own, after this many bytes of fields. */
static void skip_stream(Png *png, UnreadKind kind, size_t fields_size)
{
    uint64_t size = skip_data(png);

    walk_note_unread(png->walk, kind, size > fields_size ? size - fields_size : 0);
}

/* Counts any coded data in a chunk that is not the image's. */
static void note_coded_data(Png *png)
{
    size_t wanted = png->left < INPUT_CAPACITY ? (size_t)png->left : INPUT_CAPACITY;
    Bytes data = input_peek(&png->walk->file, wanted);

    data.size = data.size < wanted ? data.size : wanted;
    switch (png->type) {
    case TYPE_FRAME_DATA: /* its number comes first */
        skip_stream(png, UNREAD_FRAMES, 4);
        break;
    case TYPE_PROFILE: /* a name and a method come first */
        skip_stream(png, UNREAD_PROFILE, after_text(data, 0) + 1);
        break;
    case TYPE_COMPRESSED_TEXT:
        skip_stream(png, UNREAD_TEXT, after_text(data, 0) + 1);
        break;
    case TYPE_INTERNATIONAL_TEXT: /* a name, a flag, a method, a language and a translated name */
        if (bytes_big_endian(data, after_text(data, 0), 1) != 0)
            skip_stream(png, UNREAD_TEXT,
                        after_text(data, after_text(data, after_text(data, 0) + 2)));
        break;
    case TYPE_EXIF:
        walk_note_unread(png->walk, UNREAD_THUMBNAIL, count_thumbnail_bytes(data));
        break;
    default:
        break;
    }
}

/* A wrong checksum does not keep the next chunks from being read. */
static void end_chunk(Png *png)
{
    Input *file = &png->walk->file;

    note_coded_data(png);
    skip_data(png);
    if (input_big_endian(file, 4) != png->checksum && walk_goes_on(png->walk))
        walk_note_damage(png->walk, FAULT_CHECKSUM, input_offset(file) - 4);
}

static size_t fetch_image_data(void *context, uint8_t *buffer, size_t capacity)
{
    Png *png = context;
    Input *file = &png->walk->file;

    /* The last symbols are still to be counted, so a file that ends here must not stop the walk. */
    while (png->type == TYPE_IMAGE_DATA && png->left == 0 && input_peek(file, 12).size >= 12) {
        end_chunk(png);
        begin_chunk(png);
    }
    if (png->type != TYPE_IMAGE_DATA || png->left == 0 || png->walk->has_stopped)
        return 0;

    Bytes bytes = read_some_data(png, capacity);
    memcpy(buffer, bytes.data, bytes.size);
    png->image_end = input_offset(file);
    return bytes.size;
}

/* It names deflate, asks for no dictionary, and is a multiple of 31. */
static bool is_zlib_header(uint64_t header)
{
    return (header & 0x0F20) == 0x0800 && header % 31 == 0;
}

static Fault read_image(Png *png)
{
    Input *image = &png->image;
    AUTO_FREE Deflate *deflate = deflate_new(png->walk, CHECKSUM_ADLER32);

    if (png->is_apple && !is_zlib_header(bytes_big_endian(input_peek(image, 2), 0, 2)))
        return deflate_walk(deflate, image).fault;

    if (!is_zlib_header(input_big_endian(image, 2)))
        return input_is_cut(image) ? FAULT_CUT : FAULT_HEADER;

    Inflated data = deflate_walk(deflate, image);
    if (data.fault != FAULT_NONE || png->walk->has_stopped)
        return data.fault;
    if (input_big_endian(image, 4) != data.checksum)
        return input_is_cut(image) ? FAULT_CUT : FAULT_CHECKSUM;
    return FAULT_NONE;
}

static void walk_image(Png *png)
{
    Input *image = &png->image;

    input_begin(image, fetch_image_data, png);
    png->image_end = input_offset(&png->walk->file);

    Fault fault = read_image(png);
    uint64_t unread = image->dropped + image->end / 8 - input_offset(image);
    bool has_next_chunk = png->type != TYPE_IMAGE_DATA;
    walk_fail(png->walk, fault == FAULT_CUT && has_next_chunk ? FAULT_IMAGE_TOO_SHORT : fault,
              png->image_end - unread);
}

void png_walk(Walk *walk)
{
    AUTO_FREE Png *png = allocate(1, sizeof *png);
    bool has_image = false;

    png->walk = walk;
    input_skip(&walk->file, SIGNATURE_SIZE);
    while (walk_goes_on(walk) && png->type != TYPE_END) {
        begin_chunk(png);
        png->is_apple |= png->type == TYPE_APPLE;
        if (png->type == TYPE_IMAGE_DATA && !has_image && !walk->has_stopped) {
            has_image = true;
            walk_image(png);
        }
        if (!walk->has_stopped)
            end_chunk(png);
    }
    if (!has_image)
        walk_fail(walk, FAULT_IMAGE_TOO_SHORT, input_offset(&walk->file));
    if (!walk->has_stopped)
        walk_skip_trailer(walk);
}
