#include "sources/courses/course-header.h"

#include "base/memory.h"
#include "huf/huf-internal.h"

#define DUKE_SIGNATURE 0xFACE8201U
#define TEXAS_SIGNATURE 0xFACE8200U
#define TEXAS_WITH_COUNTS 0xFACE8201U
#define TEXAS_WITH_TREE 0xFACE8202U
#define STANFORD_SIGNATURE 0xA76B10C5U
#define STANFORD_OTHER_SIGNATURE 0xA86B10C5U

typedef struct {
    CourseHeader header;
    Bytes bytes;
    const FieldListener *listener;

    /* Stanford lists the bytes of the leaves ahead of the tree's shape. */
    uint8_t leaf_bytes[256];
    uint32_t leaf_count;
    uint32_t leaves_used;
} Reader;

static bool is_sound(const Reader *reader)
{
    return reader->header.status == HUF_OK;
}

/* Only the first fault counts, and nothing is read after it. */
static void fail(Reader *reader, huf_status status, size_t position)
{
    if (is_sound(reader)) {
        reader->header.status = status;
        reader->header.position = position;
    }
}

/* Reads a number, highest bit first. `if_cut` is the fault if the file ends before it does. */
static uint32_t read_bits(Reader *reader, unsigned count, huf_status if_cut)
{
    CourseHeader *header = &reader->header;
    uint32_t value = 0;

    if (header->position + count > 8 * reader->bytes.size)
        fail(reader, if_cut, header->position);
    for (unsigned i = 0; i < count && is_sound(reader); i++)
        value = value << 1 |
                bytes_get_bit(reader->bytes,
                              place_of_bit(header->position++, header->first_reversed_byte));
    return value;
}

static void tell_listener(const Reader *reader, FieldKind kind, size_t start, uint32_t value)
{
    if (reader->listener && is_sound(reader))
        reader->listener->on_field(reader->listener->context, kind,
                                   (uint32_t)(reader->header.position - start), value);
}

static uint32_t read_field(Reader *reader, FieldKind kind, unsigned bit_count)
{
    size_t start = reader->header.position;
    uint32_t value = read_bits(reader, bit_count, HUF_ERROR_CUT);

    tell_listener(reader, kind, start, value);
    return value;
}

static uint32_t read_symbol(Reader *reader, size_t start)
{
    Course course = reader->header.course;

    if (course != COURSE_STANFORD)
        return read_bits(reader, course_has_end_symbol(course) ? 9 : 8, HUF_ERROR_TREE_CUT);
    if (reader->leaves_used < reader->leaf_count)
        return reader->leaf_bytes[reader->leaves_used++];
    fail(reader, COURSE_ERROR_HEADER, start);
    return 0;
}

static uint32_t read_leaf(Reader *reader, size_t start)
{
    uint32_t symbol = read_symbol(reader, start);

    if (symbol > END_SYMBOL)
        fail(reader, COURSE_ERROR_HEADER, start);
    tell_listener(reader, FIELD_LEAF, start, symbol);
    if (huf_tree_leaf(reader->header.tree, symbol) != HUF_NONE)
        fail(reader, HUF_ERROR_TREE_DUPLICATE, start);
    return is_sound(reader) ? huf_tree_add_leaf(reader->header.tree, symbol, 0) : HUF_NONE;
}

/* Reads a subtree in pre-order, and returns its root. No symbol is accepted twice, so the tree
 * cannot outgrow its nodes. */
static uint32_t read_node(Reader *reader, unsigned depth)
{
    size_t start = reader->header.position;
    unsigned leaf_mark = reader->header.course != COURSE_STANFORD;

    if (read_bits(reader, 1, HUF_ERROR_TREE_CUT) == leaf_mark)
        return read_leaf(reader, start);
    if (depth == HUF_MAX_DEPTH)
        fail(reader, HUF_ERROR_TREE_TOO_DEEP, start);
    if (!is_sound(reader))
        return HUF_NONE;
    tell_listener(reader, FIELD_INNER, start, 0);

    uint32_t left = read_node(reader, depth + 1);
    uint32_t right = read_node(reader, depth + 1);
    return is_sound(reader) ? huf_tree_join(reader->header.tree, left, right) : HUF_NONE;
}

static void read_tree(Reader *reader)
{
    reader->header.tree = check_allocation(huf_tree_new(END_SYMBOL + 1));
    read_node(reader, 0);
    huf_tree_set_depths(reader->header.tree);
}

static void read_texas_counts(Reader *reader)
{
    uint64_t counts[END_SYMBOL + 1] = {[END_SYMBOL] = 1};

    for (size_t byte = 0; byte < 256; byte++)
        counts[byte] = read_field(reader, FIELD_COUNT, 32);
    huf_tree_build(counts, LENGTH_OF(counts), &reader->header.tree);
    check_allocation(reader->header.tree);
    reader->header.has_counts = true;
}

static void read_texas(Reader *reader)
{
    size_t start = reader->header.position;
    uint32_t variant = read_field(reader, FIELD_SIGNATURE, 32);

    if (variant == TEXAS_WITH_COUNTS) {
        read_texas_counts(reader);
        return;
    }
    if (variant != TEXAS_WITH_TREE)
        fail(reader, COURSE_ERROR_HEADER, start);

    uint32_t tree_bits = read_field(reader, FIELD_TREE_SIZE, 32);
    size_t tree_start = reader->header.position;
    read_tree(reader);
    if (reader->header.position - tree_start != tree_bits)
        fail(reader, COURSE_ERROR_HEADER, tree_start - 32);
}

static void read_stanford(Reader *reader)
{
    CourseHeader *header = &reader->header;
    size_t start = header->position;

    reader->leaf_count = read_field(reader, FIELD_LEAF_COUNT, 8) + 1;
    for (uint32_t i = 0; i < reader->leaf_count; i++)
        reader->leaf_bytes[i] = (uint8_t)read_field(reader, FIELD_LEAF_BYTE, 8);
    header->last_bits = read_field(reader, FIELD_LAST_BITS, 8);
    if (header->last_bits < 1 || header->last_bits > 8)
        fail(reader, COURSE_ERROR_HEADER, header->position - 8);
    if (is_sound(reader))
        header->first_reversed_byte = header->position / 8;
    read_tree(reader);
    if (reader->leaves_used < reader->leaf_count)
        fail(reader, COURSE_ERROR_HEADER, start);

    /* A lone leaf has a code of no bits, and this format has no length. */
    if (reader->leaf_count == 1)
        fail(reader, HUF_ERROR_LONE_LEAF_NO_COUNT, header->position);
}

Course course_of_signature(Bytes start)
{
    switch (start.size >= 4 ? bytes_big_endian(start, 0, 4) : 0) {
    case DUKE_SIGNATURE:
        return COURSE_DUKE;
    case TEXAS_SIGNATURE:
        return COURSE_TEXAS;
    case STANFORD_SIGNATURE:
    case STANFORD_OTHER_SIGNATURE:
        return COURSE_STANFORD;
    default:
        return COURSE_ANY;
    }
}

CourseHeader course_header_read(Course course, Bytes start, const FieldListener *listener)
{
    Reader reader = {.header = {course, .first_reversed_byte = SIZE_MAX}, start, listener};
    CourseHeader *header = &reader.header;

    if (course != COURSE_PRINCETON) {
        read_field(&reader, FIELD_SIGNATURE, 32);
        if (course_of_signature(start) != course)
            fail(&reader, COURSE_ERROR_SIGNATURE, 0);
    }

    if (course == COURSE_TEXAS)
        read_texas(&reader);
    else if (course == COURSE_STANFORD)
        read_stanford(&reader);
    else
        read_tree(&reader);

    if (course == COURSE_PRINCETON)
        header->length = read_field(&reader, FIELD_LENGTH, 32);
    if (course_has_end_symbol(course) && huf_tree_leaf(header->tree, END_SYMBOL) == HUF_NONE)
        fail(&reader, COURSE_ERROR_NO_END_LEAF, header->position);
    if (!is_sound(&reader)) {
        huf_tree_free(header->tree);
        header->tree = NULL;
    }
    return *header;
}
