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

/* Reads a number, highest bit first. `if_cut` is the fault if the file ends before it does. */
static uint32_t read_bits(HeaderReader *reader, unsigned count, huf_status if_cut)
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
    uint32_t value = read_bits(reader, bit_count, HUF_ERROR_CUT);

    tell_listener(reader, kind, start, value);
    return value;
}

static uint32_t read_symbol(HeaderReader *reader, size_t start)
{
    const Course *course = reader->header.course;

    if (course->tree_form == TREE_WITH_SYMBOLS)
        return read_bits(reader, course_has_end_symbol(course) ? 9 : 8, HUF_ERROR_TREE_CUT);
    if (reader->leaves_used < reader->leaf_count)
        return reader->leaf_bytes[reader->leaves_used++];
    header_fail(reader, COURSE_ERROR_HEADER, start);
    return 0;
}

static uint32_t read_leaf(HeaderReader *reader, size_t start)
{
    uint32_t symbol = read_symbol(reader, start);

    if (symbol > END_SYMBOL)
        header_fail(reader, COURSE_ERROR_HEADER, start);
    tell_listener(reader, FIELD_LEAF, start, symbol);
    if (huf_tree_leaf(reader->header.tree, symbol) != HUF_NONE)
        header_fail(reader, HUF_ERROR_TREE_DUPLICATE, start);
    return is_sound(reader) ? huf_tree_add_leaf(reader->header.tree, symbol, 0) : HUF_NONE;
}

/* Reads a subtree in pre-order, and returns its root. No symbol is accepted twice, so the tree
 * cannot outgrow its nodes. */
static uint32_t read_node(HeaderReader *reader, unsigned depth)
{
    size_t start = reader->header.position;
    unsigned leaf_mark = reader->header.course->tree_form == TREE_WITH_SYMBOLS;

    if (read_bits(reader, 1, HUF_ERROR_TREE_CUT) == leaf_mark)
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

void header_read_tree(HeaderReader *reader)
{
    reader->header.tree = check_allocation(huf_tree_new(END_SYMBOL + 1));
    read_node(reader, 0);
    huf_tree_set_depths(reader->header.tree);
}

CourseHeader course_header_read(const Course *course, Bytes start, const FieldListener *listener)
{
    HeaderReader reader = {
        .header = {course, .last_bits = 8, .first_reversed_byte = SIZE_MAX}, start, listener};
    CourseHeader *header = &reader.header;

    if (!course_is_guessed(course)) {
        header_read_field(&reader, FIELD_SIGNATURE, 32);
        if (course_of_signature(start) != course)
            header_fail(&reader, COURSE_ERROR_SIGNATURE, 0);
    }

    course->read_header(&reader);
    if (course_has_end_symbol(course) && huf_tree_leaf(header->tree, END_SYMBOL) == HUF_NONE)
        header_fail(&reader, COURSE_ERROR_NO_END_LEAF, header->position);
    if (!is_sound(&reader)) {
        huf_tree_free(header->tree);
        header->tree = NULL;
    }
    return *header;
}
