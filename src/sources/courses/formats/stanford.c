/* Stanford's format lists the bytes of the leaves, and says how many bits of the last byte are
 * used. The tree's shape and the codes follow, and are read from the lowest bit of each byte up. */
#include "sources/courses/course-header.h"

#include "base/i18n.h"

static void read_header(HeaderReader *reader)
{
    CourseHeader *header = &reader->header;
    size_t start = header->position;

    reader->leaf_count = header_read_field(reader, FIELD_LEAF_COUNT, 8) + 1;
    for (uint32_t i = 0; i < reader->leaf_count; i++)
        reader->leaf_bytes[i] = (uint8_t)header_read_field(reader, FIELD_LEAF_BYTE, 8);
    header->last_bits = header_read_field(reader, FIELD_LAST_BITS, 8);
    if (header->last_bits < 1 || header->last_bits > 8)
        header_fail(reader, COURSE_ERROR_HEADER, header->position - 8);
    if (header->status == HUF_OK)
        header->first_reversed_byte = header->position / 8;
    header_read_tree(reader);
    if (reader->leaves_used < reader->leaf_count)
        header_fail(reader, COURSE_ERROR_HEADER, start);

    /* A lone leaf has a code of no bits, and this format has no length. */
    if (reader->leaf_count == 1)
        header_fail(reader, HUF_ERROR_LONE_LEAF_NO_COUNT, header->position);
}

const Course stanford_course = {
    .name = "stanford",
    .label = "Stanford",
    .title = N_("Stanford’s format"),
    .signatures = {0xA76B10C5, 0xA86B10C5},
    .read_header = read_header,
    .tree_form = TREE_AFTER_SYMBOLS,
    .end = END_WITH_FILE,
};
