/* In Texas's format a second signature says what follows: the count of each byte, from which the
 * tree is built again; or the size of the tree, and the tree as Duke writes it. */
#include "sources/courses/course-header.h"

#include "base/i18n.h"
#include "base/memory.h"

#define WITH_COUNTS 0xFACE8201U
#define WITH_TREE 0xFACE8202U

static void read_counts(HeaderReader *reader)
{
    uint64_t counts[END_SYMBOL + 1] = {[END_SYMBOL] = 1};

    for (size_t byte = 0; byte < 256; byte++)
        counts[byte] = header_read_field(reader, FIELD_COUNT, 32);
    huf_tree_build(counts, LENGTH_OF(counts), &reader->header.tree);
    check_allocation(reader->header.tree);
    reader->header.has_counts = true;
}

static void read_header(HeaderReader *reader)
{
    size_t start = reader->header.position;
    uint32_t variant = header_read_field(reader, FIELD_SIGNATURE, 32);

    if (variant == WITH_COUNTS) {
        read_counts(reader);
        return;
    }
    if (variant != WITH_TREE)
        header_fail(reader, COURSE_ERROR_HEADER, start);

    uint32_t tree_bits = header_read_field(reader, FIELD_TREE_SIZE, 32);
    size_t tree_start = reader->header.position;
    header_read_tree(reader);
    if (reader->header.position - tree_start != tree_bits)
        header_fail(reader, COURSE_ERROR_HEADER, tree_start - 32);
}

const Course texas_course = {
    .name = "texas",
    .label = "Texas",
    .title = N_("Texas’s format"),
    .signatures = {0xFACE8200},
    .read_header = read_header,
    .end = END_BY_SYMBOL,
};
