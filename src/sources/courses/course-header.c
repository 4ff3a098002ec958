#include "sources/courses/course-header.h"

#include "base/memory.h"
#include "huf/huf-internal.h"

static bool is_sound(const HeaderReader *reader)
{
    return reader->header.status == HUF_OK;
}

void header_fail(HeaderReader *reader, huf_status status, size_t position)
{
    if (is_sound(reader)) {
        reader->header.status = status;
        reader->header.position = position;
    }
}

/* A number is read from its highest bit down. */
uint32_t header_read_bits(HeaderReader *reader, unsigned count, huf_status if_cut)
{
    CourseHeader *header = &reader->header;
    uint32_t value = 0;

    if (header->position + count > 8 * reader->bytes.size)
        header_fail(reader, if_cut, header->position);
    for (unsigned i = 0; i < count && is_sound(reader); i++)
        value = value << 1 |
                bytes_get_bit(reader->bytes,
                              place_of_bit(header->position++, header->first_reversed_byte));
    return value;
}

static void tell_listener(const HeaderReader *reader, FieldKind kind, size_t start, uint32_t value)
{
    if (reader->listener && is_sound(reader))
        reader->listener->on_field(reader->listener->context, kind,
                                   (uint32_t)(reader->header.position - start), value);
}

uint32_t header_read_field(HeaderReader *reader, FieldKind kind, unsigned bit_count)
{
    size_t start = reader->header.position;
    uint32_t value = header_read_bits(reader, bit_count, HUF_ERROR_CUT);

    tell_listener(reader, kind, start, value);
    return value;
}

uint32_t header_read_symbol(HeaderReader *reader, size_t start)
{
    const Course *course = reader->header.course;

    if (course->tree_form == TREE_WITH_SYMBOLS)
        return header_read_bits(reader, course_has_end_symbol(course) ? 9 : 8, HUF_ERROR_TREE_CUT);
    if (reader->leaves_used < reader->leaf_count)
        return reader->leaf_bytes[reader->leaves_used++];
    header_fail(reader, COURSE_ERROR_HEADER, start);
    return 0;
}

uint32_t header_add_leaf(HeaderReader *reader, uint32_t symbol, size_t start)
{
    if (huf_tree_leaf(reader->header.tree, symbol) != HUF_NONE)
        header_fail(reader, HUF_ERROR_TREE_DUPLICATE, start);
    return is_sound(reader) ? huf_tree_add_leaf(reader->header.tree, symbol, 0) : HUF_NONE;
}

static uint32_t read_leaf(HeaderReader *reader, size_t start)
{
    uint32_t symbol = header_read_symbol(reader, start);

    if (symbol > END_SYMBOL)
        header_fail(reader, COURSE_ERROR_HEADER, start);
    tell_listener(reader, FIELD_LEAF, start, symbol);
    return header_add_leaf(reader, symbol, start);
}

/* Reads a subtree in pre-order, and returns its root. No symbol is accepted twice, so the tree
 * cannot outgrow its nodes. */
static uint32_t read_node(HeaderReader *reader, unsigned depth)
{
    size_t start = reader->header.position;
    unsigned leaf_mark = reader->header.course->tree_form == TREE_WITH_SYMBOLS;

    if (header_read_bits(reader, 1, HUF_ERROR_TREE_CUT) == leaf_mark)
        return read_leaf(reader, start);
    if (depth == HUF_MAX_DEPTH)
        header_fail(reader, HUF_ERROR_TREE_TOO_DEEP, start);
    if (!is_sound(reader))
        return HUF_NONE;
    tell_listener(reader, FIELD_INNER, start, 0);

    uint32_t left = read_node(reader, depth + 1);
    uint32_t right = read_node(reader, depth + 1);
    return is_sound(reader) ? huf_tree_join(reader->header.tree, left, right) : HUF_NONE;
}

static void read_nodes(HeaderReader *reader)
{
    read_node(reader, 0);
}

void header_read_tree(HeaderReader *reader)
{
    reader->header.tree = check_allocation(huf_tree_new(END_SYMBOL + 1));
    reader->read_nodes(reader);
    huf_tree_set_depths(reader->header.tree);
}

HeaderReader header_reader(const Course *course, Bytes start, const FieldListener *listener)
{
    return (HeaderReader){.header = {course, .last_bits = 8, .first_reversed_byte = SIZE_MAX},
                          start,
                          listener,
                          read_nodes};
}

void header_read_all(HeaderReader *reader)
{
    CourseHeader *header = &reader->header;
    const Course *course = header->course;

    if (!course_is_guessed(course)) {
        header_read_field(reader, FIELD_SIGNATURE, 32);
        if (course_of_signature(reader->bytes) != course)
            header_fail(reader, COURSE_ERROR_SIGNATURE, 0);
    }

    course->read_header(reader);
    if (course_has_end_symbol(course) && huf_tree_leaf(header->tree, END_SYMBOL) == HUF_NONE)
        header_fail(reader, COURSE_ERROR_NO_END_LEAF, header->position);
}

CourseHeader course_header_read(const Course *course, Bytes start, const FieldListener *listener)
{
    HeaderReader reader = header_reader(course, start, listener);

    header_read_all(&reader);
    if (!is_sound(&reader)) {
        huf_tree_free(reader.header.tree);
        reader.header.tree = NULL;
    }
    return reader.header;
}
