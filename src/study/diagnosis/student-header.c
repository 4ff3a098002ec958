#include "study/diagnosis/student-header.h"

#include "base/memory.h"
#include "huf/huf-internal.h"

typedef struct {
    HeaderReader base; /* first, so that a course's reader leads back to this one */
    StudentHeader *result;
    const Encoder *encoder;
    const Original *original;
    const bool *high_first;
} Reader;

static bool is_sound(const Reader *reader)
{
    return reader->base.header.status == HUF_OK;
}

/* Takes the field that has just been read. */
static void add_field(void *context, FieldKind kind, uint32_t length, uint32_t value)
{
    Reader *reader = context;
    StudentHeader *header = reader->result;

    if (!is_sound(reader))
        return;
    header->fields = grow_array(header->fields, &header->capacity, header->field_count + 1,
                                sizeof *header->fields);
    header->fields[header->field_count++] =
        (HeaderField){kind, (uint32_t)reader->base.header.position - length, length, value};
    if (length > 0 && (kind == FIELD_PADDING_COUNT || kind == FIELD_LAST_BITS))
        header->padding_count = kind == FIELD_LAST_BITS ? 8 - value : value;
}

static uint32_t symbol_bits(const Course *course)
{
    return course_has_end_symbol(course) ? 9 : 8;
}

uint32_t right_field_length(FieldKind kind, uint32_t length, const Course *course)
{
    switch (kind) {
    case FIELD_PADDING_COUNT:
        return HUF_PADDING_COUNT_BITS;
    case FIELD_LEAF:
        return course->tree_form == TREE_WITH_SYMBOLS ? 1 + symbol_bits(course) : 1;
    case FIELD_PADDING:
        return 0;
    default:
        return length;
    }
}

static bool lacks_leaf(const Reader *reader, uint32_t symbol)
{
    const CourseHeader *header = &reader->base.header;
    bool is_needed = symbol == END_SYMBOL ? course_has_end_symbol(header->course)
                                          : reader->original->counts[symbol] > 0;

    return is_needed && huf_tree_leaf(header->tree, symbol) == HUF_NONE;
}

/* Seven bits do not tell a byte's highest bit, so the original does. */
static uint32_t read_7_bit_symbol(Reader *reader)
{
    uint32_t low_bits = header_read_bits(&reader->base, 7, HUF_ERROR_TREE_CUT);

    if (reader->high_first && reader->high_first[low_bits] && lacks_leaf(reader, low_bits + 128))
        return low_bits + 128;
    for (uint32_t symbol = low_bits; symbol <= END_SYMBOL; symbol += 128)
        if (lacks_leaf(reader, symbol))
            return symbol;
    return low_bits;
}

static uint32_t read_symbol(Reader *reader, size_t start)
{
    const Course *course = reader->base.header.course;

    if (reader->encoder->nodes == NODES_7_BIT_LEAVES && course->tree_form == TREE_WITH_SYMBOLS)
        return read_7_bit_symbol(reader);

    uint32_t symbol = header_read_symbol(&reader->base, start);
    uint32_t reversed = 0;

    for (uint32_t bit = 0; bit < symbol_bits(course); bit++)
        reversed = reversed << 1 | (symbol >> bit & 1);
    return reader->encoder->nodes == NODES_REVERSED_LEAVES ? reversed : symbol;
}

/* Reads a marker, and returns the leaf that it starts. It returns HUF_NONE for an inner node. */
static uint32_t read_node(Reader *reader)
{
    CourseHeader *header = &reader->base.header;
    size_t start = header->position;
    bool leaf_marker = (header->course->tree_form == TREE_WITH_SYMBOLS) !=
                       (reader->encoder->nodes == NODES_SWAPPED_MARKERS);

    if (header_read_bits(&reader->base, 1, HUF_ERROR_TREE_CUT) != leaf_marker) {
        add_field(reader, FIELD_INNER, 1, HUF_NONE);
        return HUF_NONE;
    }

    uint32_t symbol = read_symbol(reader, start);
    if (symbol > END_SYMBOL)
        header_fail(&reader->base, COURSE_ERROR_HEADER, start);
    add_field(reader, FIELD_LEAF, (uint32_t)(header->position - start), symbol);
    return header_add_leaf(&reader->base, symbol, start);
}

static uint32_t read_in_preorder(Reader *reader, unsigned depth)
{
    uint32_t leaf = read_node(reader);

    if (leaf == HUF_NONE && depth == HUF_MAX_DEPTH)
        header_fail(&reader->base, HUF_ERROR_TREE_TOO_DEEP, reader->base.header.position - 1);
    if (leaf != HUF_NONE || !is_sound(reader))
        return leaf;

    uint32_t left = read_in_preorder(reader, depth + 1);
    uint32_t right = read_in_preorder(reader, depth + 1);
    return is_sound(reader) ? huf_tree_join(reader->base.header.tree, left, right) : HUF_NONE;
}

static bool lacks_any_leaf(const Reader *reader)
{
    for (uint32_t symbol = 0; symbol <= END_SYMBOL; symbol++)
        if (lacks_leaf(reader, symbol))
            return true;
    return huf_tree_leaf_count(reader->base.header.tree) < 2;
}

/* Nothing marks the end of a tree in post-order. It has ended once it is in one piece, and has
 * every leaf that the original needs. */
static void read_in_postorder(Reader *reader)
{
    CourseHeader *header = &reader->base.header;
    uint32_t stack[END_SYMBOL + 1];
    size_t height = 0;

    while (is_sound(reader) && (height != 1 || lacks_any_leaf(reader))) {
        uint32_t leaf = read_node(reader);

        if (leaf != HUF_NONE) {
            stack[height++] = leaf;
        } else if (height >= 2) {
            height--;
            stack[height - 1] = huf_tree_join(header->tree, stack[height - 1], stack[height]);
        } else {
            header_fail(&reader->base, COURSE_ERROR_HEADER, header->position);
        }
    }
    if (reader->encoder->nodes == NODES_POSTORDER_AND_END &&
        header_read_field(&reader->base, FIELD_PADDING, 1) ==
            (header->course->tree_form == TREE_WITH_SYMBOLS))
        header_fail(&reader->base, COURSE_ERROR_HEADER, header->position);
}

static void read_zeros_after_tree(Reader *reader)
{
    size_t start = reader->base.header.position;

    if (reader->encoder->nodes == NODES_THEN_ZEROS && start % 8 != 0 &&
        header_read_field(&reader->base, FIELD_PADDING, 8 - start % 8) != 0)
        header_fail(&reader->base, COURSE_ERROR_HEADER, start);
}

static void read_tree(HeaderReader *base)
{
    Reader *reader = (Reader *)base;
    CourseHeader *header = &base->header;
    NodesStep nodes = reader->encoder->nodes;

    if (reader->encoder->packing == PACKING_REVERSED_FROM_TREE)
        header->first_reversed_byte =
            header->first_reversed_byte == SIZE_MAX ? (header->position + 7) / 8 : SIZE_MAX;
    if (nodes == NODES_POSTORDER || nodes == NODES_POSTORDER_AND_END)
        read_in_postorder(reader);
    else
        read_in_preorder(reader, 0);

    /* Only a length comes after a tree. Elsewhere the zeros are left until the header has ended,
     * since Texas's size of the tree does not count them. */
    if (header->course->end == END_BY_LENGTH)
        read_zeros_after_tree(reader);
}

static void read_classic_header(HeaderReader *base)
{
    CountStep count = ((Reader *)base)->encoder->count;

    header_read_field(base, FIELD_PADDING_COUNT,
                      count == COUNT_FIRST           ? HUF_PADDING_COUNT_BITS
                      : count == COUNT_IN_FIRST_BYTE ? 8
                                                     : 0);
    header_read_tree(base);
}

void student_header_read(StudentHeader *header, const Encoder *encoder, const Course *course,
                         const FileBits *bits, const Original *original, const bool high_first[128])
{
    /* libhuf reads the classic format itself, so its row of the courses has no reader. */
    static const Course classic_layout = {.read_header = read_classic_header};
    size_t size = bits->bytes.size < MAX_HEADER_SIZE ? bits->bytes.size : MAX_HEADER_SIZE;
    Reader reader = {
        .result = header, .encoder = encoder, .original = original, .high_first = high_first};
    FieldListener listener = {add_field, &reader};

    *header = (StudentHeader){.padding_count = HUF_NONE};
    for (size_t i = 0; i < size; i += sizeof(uint64_t)) {
        uint64_t word = htobe64(bits_at(bits, 8 * i));

        memcpy(header->bytes + i, &word, sizeof word);
    }
    reader.base = header_reader(is_other_course(course) ? course : &classic_layout,
                                (Bytes){header->bytes, size}, &listener);
    reader.base.read_nodes = read_tree;
    header_read_all(&reader.base);
    read_zeros_after_tree(&reader);
    header->read = reader.base.header;
    header->read.course = course;

    /* Stanford's format refuses a lone leaf, which is the very mistake to be named. */
    if (header->read.status == HUF_ERROR_LONE_LEAF_NO_COUNT)
        header->read.status = HUF_OK;
}

void student_header_clear(StudentHeader *header)
{
    huf_tree_free(header->read.tree);
    free(header->fields);
}

static size_t list_subtree(const huf_tree *tree, uint32_t index, uint32_t *nodes)
{
    const huf_node *node = huf_tree_node(tree, index);
    size_t count = 1;

    nodes[0] = node->symbol;
    for (size_t side = 0; side < 2 && !huf_is_leaf(node); side++)
        count += list_subtree(tree, node->child[side], nodes + count);
    return count;
}

size_t list_stored_nodes(const StudentHeader *header, uint32_t nodes[MAX_STORED_NODES])
{
    const huf_tree *tree = header->read.tree;
    size_t count = 0;

    if (header->read.status == HUF_OK)
        return list_subtree(tree, huf_tree_node_count(tree) - 1, nodes);
    for (size_t i = 0; i < header->field_count; i++)
        if (header->fields[i].kind == FIELD_INNER || header->fields[i].kind == FIELD_LEAF)
            nodes[count++] = header->fields[i].value;
    return count;
}
