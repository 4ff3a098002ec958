#include "base/zip-writer.h"

#include "base/memory.h"

#include <stdint.h>
#include <string.h>
#include <zlib.h>

#define VERSION 20          /* 2.0, the first with deflate */
#define FIRST_DATE 0x210000 /* midnight on 1 January 1980, since a date cannot be left out */

/* zlib puts a header before a stream of deflate and a checksum after it, which ZIP does not want.
 */
#define ZLIB_HEADER 2
#define ZLIB_CHECKSUM 4

static void print_number(uint64_t number, unsigned bytes, FILE *out)
{
    for (; bytes > 0; bytes--, number >>= 8)
        fputc((int)(number & 0xFF), out);
}

/* A member's own header and its line in the directory share these fields. */
static void print_fields(const ZipMember *member, size_t stored_size, FILE *out)
{
    size_t size = strlen(member->text);

    print_number(VERSION, 2, out);
    print_number(0, 2, out); /* flags */
    print_number(member->method, 2, out);
    print_number(FIRST_DATE, 4, out);
    print_number(crc32(0, (const Bytef *)member->text, (uInt)size), 4, out);
    print_number(stored_size, 4, out);
    print_number(size, 4, out);
    print_number(strlen(member->name), 2, out);
    print_number(0, 2, out); /* the size of any further fields */
}

/* Prints a member that starts at an offset, and its line in the directory. Returns its size. */
static size_t print_member(const ZipMember *member, size_t offset, FILE *out, FILE *directory)
{
    const size_t header_size = 30;
    const Bytef *data = (const Bytef *)member->text;
    uLong size = strlen(member->text);
    uLong room = compressBound(size);
    AUTO_FREE Bytef *deflated = allocate(room, 1);

    if (member->method == ZIP_DEFLATED) {
        check_allocation(compress(deflated, &room, data, size) == Z_OK ? deflated : NULL);
        data = deflated + ZLIB_HEADER;
        size = room - ZLIB_HEADER - ZLIB_CHECKSUM;
    }
    fputs("PK\3\4", out);
    print_fields(member, size, out);
    fputs(member->name, out);
    fwrite(data, 1, size, out);

    fputs("PK\1\2", directory);
    print_number(VERSION, 2, directory);
    print_fields(member, size, directory);
    print_number(0, 10, directory); /* no comment, the first disk, and no attributes */
    print_number(offset, 4, directory);
    fputs(member->name, directory);
    return header_size + strlen(member->name) + size;
}

void zip_print(const ZipMember *members, size_t count, FILE *out)
{
    StringBuilder builder;
    FILE *lines = string_builder_open(&builder);
    size_t offset = 0;

    for (size_t i = 0; i < count; i++)
        offset += print_member(&members[i], offset, out, lines);

    AUTO_FREE char *directory = string_builder_close(&builder);
    fwrite(directory, 1, builder.size, out);
    fputs("PK\5\6", out);
    print_number(0, 4, out);     /* the numbers of this disk and of the directory's */
    print_number(count, 2, out); /* on this disk */
    print_number(count, 2, out);
    print_number(builder.size, 4, out);
    print_number(offset, 4, out);
    print_number(0, 2, out); /* no comment */
}
