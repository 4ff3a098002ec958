/* Implements the functions of bit-fields.h that cut bits into fields. */
#include "study/bits/bit-fields.h"

#include "base/memory.h"
#include "base/text/label.h"
#include "code/alphabets/text-alphabets.h"
#include "code/constructions/unchecked-tree.h"
#include "huf/huf-internal.h"
#include "sources/courses/course-header.h"

#include <string.h>

/* A tree that is cut short gets an unused leaf for each child that it still lacks. */
#define MAX_LEAVES (END_SYMBOL + 1 + HUF_MAX_DEPTH + 2)

typedef struct {
    BitFields *result;
    uint32_t position;   /* the first bit that no field covers yet */
    uint32_t end;        /* where the codes end, and the padding starts */
    uint64_t codes_left; /* as good as endless, unless the header gives the length */
    uint32_t end_leaf;   /* that of END_SYMBOL, or HUF_NONE */
    UncheckedTree unchecked;
    Content content;
} Reader;

static void add_field(Reader *reader, FieldKind kind, uint32_t length, uint32_t node)
{
    reader->result->fields[reader->result->field_count++] =
        (Field){kind, reader->position, length, node, 0, false};
    reader->position += length;
}

/* Only the first fault counts: the others follow from it. */
static void note_damage(Reader *reader, huf_status damage, uint32_t position)
{
    if (reader->result->damage == HUF_OK) {
        reader->result->damage = damage;
        reader->result->fault = position;
    }
}

static void on_header_field(void *context, FieldKind kind, uint32_t bit_count, uint32_t value)
{
    Reader *reader = context;

    add_field(reader, kind, bit_count, HUF_NONE);
    reader->result->fields[reader->result->field_count - 1].value = value;
}

static void on_stored_node(void *context, uint32_t byte)
{
    on_header_field(context, byte == HUF_NONE ? FIELD_INNER : FIELD_LEAF,
                    byte == HUF_NONE ? 1 : HUF_LEAF_BITS, byte);
}

char *stored_symbol_label(uint32_t symbol, Content content)
{
    return symbol == END_SYMBOL ? copy_string(END_SYMBOL_LABEL)
                                : byte_label((uint8_t)symbol, content);
}

static uint32_t add_leaf(Reader *reader, uint32_t symbol)
{
    bool is_end = symbol == END_SYMBOL;
    AUTO_FREE char *label = stored_symbol_label(symbol, reader->content);
    const char *name = is_end ? end_symbol_name() : byte_name((uint8_t)symbol, reader->content);

    uint32_t leaf = unchecked_tree_add_leaf(
        &reader->unchecked, &(Symbol){.value = symbol, .label = label, .name = name});
    reader->end_leaf = is_end ? leaf : reader->end_leaf;
    return leaf;
}

static bool is_node(const Field *field)
{
    return field->kind == FIELD_INNER || field->kind == FIELD_LEAF;
}

/* Makes the subtree whose fields start at *next, and moves past them. Where the fields run out,
 * each missing child becomes an unused leaf. */
static uint32_t add_subtree(Reader *reader, uint32_t *next)
{
    while (*next < reader->result->field_count && !is_node(&reader->result->fields[*next]))
        ++*next;
    if (*next == reader->result->field_count)
        return unchecked_tree_add_leaf(&reader->unchecked, NULL);

    Field *field = &reader->result->fields[(*next)++];
    if (field->kind == FIELD_LEAF) {
        field->node = add_leaf(reader, field->value);
    } else {
        uint32_t left = add_subtree(reader, next);

        field->node = unchecked_tree_join(&reader->unchecked,
                                          (uint32_t[]){left, add_subtree(reader, next)}, 2, NULL);
    }
    return field->node;
}

/* Copies a subtree that the file does not spell out, but that its counts give. */
static uint32_t copy_subtree(Reader *reader, const huf_tree *tree, uint32_t index)
{
    const huf_node *node = huf_tree_node(tree, index);

    if (huf_is_leaf(node))
        return add_leaf(reader, node->symbol);

    uint32_t left = copy_subtree(reader, tree, node->child[0]);
    return unchecked_tree_join(&reader->unchecked,
                               (uint32_t[]){left, copy_subtree(reader, tree, node->child[1])}, 2,
                               NULL);
}

/* A count, or a byte that is listed ahead of the shape, points to the leaf that it is for. */
static void link_fields_to_leaves(Reader *reader)
{
    const Weights *weights = reader->unchecked.weights;
    uint32_t next_count = 0;

    for (uint32_t i = 0; i < reader->result->field_count; i++) {
        Field *field = &reader->result->fields[i];

        if (field->kind != FIELD_COUNT && field->kind != FIELD_LEAF_BYTE)
            continue;

        uint32_t byte = field->kind == FIELD_COUNT ? next_count++ : field->value;
        for (uint32_t symbol = 0; symbol < weights->symbol_count; symbol++)
            if (weights->symbols[symbol].value == byte)
                field->node = reader->unchecked.tree->leaves[symbol];
    }
}

/* libhuf reports each node as it reads it, so the tree can be rebuilt from the fields even if the
 * file is damaged. */
static void read_tree(Reader *reader)
{
    uint32_t first_field = reader->result->field_count;
    huf_tree *stored = NULL;
    huf_status status =
        huf_classic_read_tree(reader->result->bytes.data, reader->end,
                              &(huf_node_listener){on_stored_node, reader}, &stored);

    huf_tree_free(stored);
    if (status == HUF_ERROR_MEMORY)
        check_allocation(NULL); /* ends the program */
    if (status == HUF_ERROR_TREE_DUPLICATE)
        note_damage(reader, status, reader->result->fields[reader->result->field_count - 1].start);
    else if (status != HUF_OK)
        note_damage(reader, status, reader->position);
    add_subtree(reader, &first_field);
}

/* Says whether the codes tell their own end, by a length or by END_SYMBOL. */
static bool ends_before_file(const Reader *reader)
{
    return reader->result->course && reader->result->course->end != END_WITH_FILE;
}

static void read_codes(Reader *reader, const Tree *tree)
{
    const Node *nodes = tree->nodes;
    uint32_t root = tree->root;
    uint32_t first = reader->position;

    while (reader->position < reader->end && reader->codes_left > 0) {
        uint32_t node = root;
        uint32_t next = reader->position;

        /* Under a lone leaf each bit is a code, and all must be the same. */
        if (root == 0 &&
            bit_fields_bit(reader->result, next++) != bit_fields_bit(reader->result, first)) {
            note_damage(reader, HUF_ERROR_LONE_LEAF_MIXED, reader->position);
            return;
        }
        while (!node_is_leaf(&nodes[node]) && next < reader->end)
            node = tree_child(tree, node, bit_fields_bit(reader->result, next++));
        if (!node_is_leaf(&nodes[node]) && !bit_fields_is_partial(reader->result))
            note_damage(reader, ends_before_file(reader) ? HUF_ERROR_CUT : HUF_ERROR_CODE_CUT,
                        reader->position);
        if (node_is_leaf(&nodes[node]))
            reader->codes_left = node == reader->end_leaf ? 0 : reader->codes_left - 1;
        add_field(reader, node_is_leaf(&nodes[node]) ? FIELD_CODE : FIELD_UNREAD,
                  next - reader->position, node);
    }
}

/* Covers the bits that remain with one last field: the padding, or what could not be read. */
static void read_the_rest(Reader *reader)
{
    bool is_padding = reader->position == reader->end &&
                      reader->result->damage != HUF_ERROR_TREE_DUPLICATE &&
                      reader->result->damage != HUF_ERROR_TREE_CUT &&
                      reader->result->damage != HUF_ERROR_TRAILING;

    for (uint32_t bit = reader->position; is_padding && bit < reader->result->bit_count; bit++)
        if (bit_fields_bit(reader->result, bit))
            note_damage(reader, HUF_ERROR_PADDING, bit);
    if (reader->position < reader->result->bit_count)
        add_field(reader, is_padding ? FIELD_PADDING : FIELD_UNREAD,
                  reader->result->bit_count - reader->position, HUF_NONE);
}

static void weigh_leaves(Reader *reader, const uint64_t counts[256])
{
    Symbol *symbols = reader->unchecked.weights->symbols;

    for (const Field *field = reader->result->fields;
         field < reader->result->fields + reader->result->field_count; field++)
        if (field->kind == FIELD_CODE)
            symbols[reader->unchecked.tree->nodes[field->node].symbol].weight++;
    for (uint32_t i = 0; i < reader->unchecked.weights->symbol_count; i++)
        if (symbols[i].value == END_SYMBOL)
            symbols[i].weight = 1;
        else if (counts && symbols[i].value != HUF_NONE)
            symbols[i].weight = counts[symbols[i].value];
}

static void clear_bit_fields(void *value)
{
    BitFields *bit_fields = value;

    shared_unref(bit_fields->code);
    free(bit_fields->bytes.data);
    free(bit_fields->fields);
}

/* The reader's result takes over the bytes, and will free them. */
static Reader start_reading(Bytes bytes, size_t bit_count)
{
    BitFields *bit_fields = shared_new(sizeof *bit_fields, clear_bit_fields);

    bit_fields->bytes = bytes;
    bit_fields->first_reversed_byte = SIZE_MAX;
    bit_fields->bit_count = (uint32_t)bit_count;
    bit_fields->fields = allocate(bit_count, sizeof(Field));
    return (Reader){.result = bit_fields,
                    .end = bit_fields->bit_count,
                    .codes_left = UINT64_MAX,
                    .end_leaf = HUF_NONE};
}

static void read_classic_file(Reader *reader)
{
    BitFields *file = reader->result;

    add_field(reader, FIELD_PADDING_COUNT, HUF_PADDING_COUNT_BITS, HUF_NONE);
    reader->end -= bit_fields_is_partial(file) ? 0 : huf_classic_padding(file->bytes.data);
    read_tree(reader);
    if (reader->unchecked.tree->node_count == 1 && reader->position >= reader->end)
        note_damage(reader, HUF_ERROR_LONE_LEAF_NO_COUNT, reader->position);
    if (file->damage == HUF_OK)
        read_codes(reader, reader->unchecked.tree);
}

static void read_course_header(Reader *reader)
{
    BitFields *file = reader->result;
    CourseHeader header =
        course_header_read(file->course, file->bytes, &(FieldListener){on_header_field, reader});

    if (header.tree && header.has_counts)
        copy_subtree(reader, header.tree, huf_tree_node_count(header.tree) - 1);
    else
        add_subtree(reader, &(uint32_t){0});
    huf_tree_free(header.tree);
    link_fields_to_leaves(reader);
    file->first_reversed_byte = header.first_reversed_byte;
    if (header.status != HUF_OK)
        note_damage(reader, header.status, (uint32_t)header.position);
    else if (file->course->end == END_BY_LENGTH)
        reader->codes_left = header.length;
    else if (!bit_fields_is_partial(file))
        reader->end -= 8 - header.last_bits;
}

static void read_course_file(Reader *reader)
{
    BitFields *file = reader->result;

    read_course_header(reader);
    if (reader->position > reader->end)
        note_damage(reader, HUF_ERROR_CODE_CUT, reader->end);
    if (file->damage != HUF_OK)
        return;

    /* The code of a lone leaf has no bits. */
    if (reader->unchecked.tree->node_count == 1)
        reader->codes_left = 0;
    read_codes(reader, reader->unchecked.tree);
    if (reader->codes_left == 0) {
        reader->end = reader->position;
        if (8 * file->file_size - reader->end >= 8)
            note_damage(reader, HUF_ERROR_TRAILING, reader->end);
    } else if (ends_before_file(reader) && !bit_fields_is_partial(file)) {
        note_damage(reader, HUF_ERROR_CUT, reader->position);
    }
}

static void begin_tree(Reader *reader, Content content)
{
    reader->content = content;
    reader->unchecked = unchecked_tree_begin(
        &(Weights){&byte_alphabet, .block = 1, .units_per_symbol = 1, .denominator = 1},
        MAX_LEAVES);
}

Code *code_of_stored_nodes(const uint32_t *nodes, size_t count, const uint64_t counts[256],
                           Content content)
{
    Reader reader = start_reading((Bytes){0}, count);

    begin_tree(&reader, content);
    for (size_t i = 0; i < count; i++)
        on_stored_node(&reader, nodes[i]);
    add_subtree(&reader, &(uint32_t){0});
    weigh_leaves(&reader, counts);
    shared_unref(reader.result);
    return unchecked_tree_finish(&reader.unchecked, (Conventions){0});
}

BitFields *bit_fields_of_file(FileStart file, const uint64_t counts[256], Content content)
{
    Reader reader =
        start_reading(bytes_copy(file.start.data, file.start.size), 8 * file.start.size);

    reader.result->file_size = file.size;
    begin_tree(&reader, content);
    reader.result->course = file.course;
    if (file.start.size > 0) {
        if (is_other_course(file.course))
            read_course_file(&reader);
        else
            read_classic_file(&reader);
        read_the_rest(&reader);
        weigh_leaves(&reader, counts);
    }
    reader.result->code = unchecked_tree_finish(&reader.unchecked, (Conventions){0});
    return reader.result;
}

BitFields *bit_fields_of_typed_bits(const char *bits, const Code *code)
{
    size_t bit_count = 0;
    Bytes bytes = bytes_from_bit_text(bits, strlen(bits), &bit_count);
    Reader reader = start_reading(bytes, bit_count);

    reader.result->code = shared_ref(code);
    read_codes(&reader, code->tree);
    read_the_rest(&reader);
    return reader.result;
}
