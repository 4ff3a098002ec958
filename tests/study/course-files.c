#include "course-files.h"

#include "check.h"

#include "base/memory.h"

typedef struct {
    Bytes bytes;
    size_t position;
    bool is_low_first;
    const Course *course;
    huf_tree *tree;
} Writer;

static void put(Writer *writer, uint64_t value, unsigned count)
{
    for (; count-- > 0; writer->position++)
        if (value >> count & 1)
            bytes_flip_bit(writer->bytes, writer->position ^ (writer->is_low_first ? 7 : 0));
}

static void put_tree(Writer *writer, uint32_t index, bool only_leaves)
{
    const huf_node *node = huf_tree_node(writer->tree, index);
    bool is_leaf = node->symbol != HUF_NONE;
    bool is_stanford = writer->course == &stanford_course;

    if (!only_leaves)
        put(writer, is_leaf != is_stanford, 1);
    if (is_leaf && is_stanford == only_leaves)
        put(writer, node->symbol, course_has_end_symbol(writer->course) ? 9 : 8);
    for (size_t side = 0; side < 2 && !is_leaf; side++)
        put_tree(writer, node->child[side], only_leaves);
}

static void put_code(Writer *writer, uint32_t index)
{
    uint32_t parent = huf_tree_node(writer->tree, index)->parent;

    if (parent != HUF_NONE) {
        put_code(writer, parent);
        put(writer, huf_tree_node(writer->tree, parent)->child[1] == index, 1);
    }
}

Bytes course_file(const Course *course, Bytes data, bool stores_counts)
{
    uint64_t counts[END_SYMBOL + 1] = {[END_SYMBOL] = course_has_end_symbol(course)};
    Writer writer = {.bytes = {allocate(2 * data.size + 2000, 1), 0}, .course = course};

    huf_count_bytes(data.data, data.size, counts);
    CHECK_INT(huf_tree_build(counts, LENGTH_OF(counts), &writer.tree), HUF_OK);

    uint32_t nodes = huf_tree_node_count(writer.tree);
    if (course == &duke_course)
        put(&writer, 0xFACE8201, 32);
    if (course == &texas_course)
        put(&writer, stores_counts ? 0xFACE8200FACE8201 : 0xFACE8200FACE8202, 64);
    if (course == &texas_course && !stores_counts)
        put(&writer, nodes + 9 * (nodes / 2 + 1), 32);
    if (course == &stanford_course) {
        put(&writer, 0xA76B10C500 | nodes / 2, 40);
        put_tree(&writer, nodes - 1, true);
        put(&writer, (nodes + huf_tree_bits(writer.tree) - 1) % 8 + 1, 8);
        writer.is_low_first = true;
    }

    if (course == &texas_course && stores_counts)
        for (size_t byte = 0; byte < 256; byte++)
            put(&writer, counts[byte], 32);
    else
        put_tree(&writer, nodes - 1, false);
    if (course == &princeton_course)
        put(&writer, data.size, 32);
    for (size_t i = 0; i < data.size + counts[END_SYMBOL]; i++)
        put_code(&writer, huf_tree_leaf(writer.tree, i < data.size ? data.data[i] : END_SYMBOL));
    huf_tree_free(writer.tree);
    return (Bytes){writer.bytes.data, (writer.position + 7) / 8};
}
