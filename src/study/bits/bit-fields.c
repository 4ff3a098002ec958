#include "study/bits/bit-fields.h"

#include "huf/formats/classic.h"
#include "huf/trees/notation.h"
#include "huf/trees/tree.h"
#include "study/analysis/given-tree.h"
#include "study/base/memory.h"
#include "study/text/label.h"

#include <string.h>

/* A tree that is cut short gets an unused leaf for each child that it still lacks. */
#define MAX_LEAVES (256 + HUF_MAX_DEPTH + 2)

typedef struct {
    BitFields *out;
    huf_bit_reader bits;
    GivenTree given;
    Content content;
    bool seen[256];
} Reader;

FileStart classic_file_start(const Analysis *analysis, bool is_huf)
{
    const Bytes *start = analysis->is_compressed ? &analysis->compressed_start : &analysis->start;
    if (is_huf)
        return (FileStart){bytes_copy(start->data, start->size), analysis->is_compressed
                                                                     ? analysis->compressed_size
                                                                     : analysis->plain_size};

    FileStart file_start = {0};
    huf_tree *tree = NULL;
    if (huf_classic_tree(analysis->byte_counts, &tree) == HUF_OK && tree->node_count > 0) {
        AUTO_FREE huf_codebook *book = allocate(1, sizeof *book);
        huf_bit_writer writer = {
            allocate(HUF_MAX_CLASSIC_HEADER_SIZE + start->size * huf_tree_height(tree) / 8, 1), 0};
        huf_classic_write_header(tree, &writer);
        book->tree = tree;
        huf_plain_encode(book, start->data, start->size, &writer);
        bool is_whole = start->size == analysis->plain_size;
        file_start.start = (Bytes){writer.bytes, (writer.position + (is_whole ? 7 : 0)) / 8};
        huf_classic_size(analysis->byte_counts, &file_start.size);
    }
    huf_tree_free(tree);
    return file_start;
}

static Field *add_field(Reader *in, FieldKind kind, size_t start, uint32_t node)
{
    Field *field = &in->out->fields[in->out->field_count++];
    *field = (Field){kind, (uint32_t)start, (uint32_t)(in->bits.position - start), node, false};
    return field;
}

static void fail(Reader *in, huf_status damage, size_t position)
{
    if (in->out->damage == HUF_OK) {
        in->out->damage = damage;
        in->out->fault = (uint32_t)position;
    }
}

static uint32_t read_leaf(Reader *in, size_t start)
{
    uint8_t byte = (uint8_t)huf_get_bits(&in->bits, 8);
    AUTO_FREE char *label = byte_label(byte, in->content);
    Symbol symbol = {.value = byte, .label = label, .name = byte_name(byte, in->content)};
    if (in->seen[byte])
        fail(in, HUF_ERROR_TREE_DUPLICATE, start);
    in->seen[byte] = true;
    return add_field(in, FIELD_LEAF, start, given_tree_add_leaf(&in->given, &symbol))->node;
}

static uint32_t read_node(Reader *in, unsigned depth)
{
    huf_bit_reader ahead = in->bits;
    size_t start = in->bits.position;
    size_t left = huf_bits_left(&in->bits);
    bool is_leaf = left > 0 && huf_get_bit(&ahead);
    if (left < (is_leaf ? 9U : 1U))
        fail(in, HUF_ERROR_TREE_CUT, start);
    if (!is_leaf && depth == HUF_MAX_DEPTH)
        fail(in, HUF_ERROR_TREE_TOO_DEEP, start);
    if (in->out->damage != HUF_OK)
        return given_tree_add_leaf(&in->given, NULL);

    in->bits = ahead;
    if (is_leaf)
        return read_leaf(in, start);
    Field *field = add_field(in, FIELD_INNER, start, HUF_NONE);
    uint32_t first = read_node(in, depth + 1);
    field->node = given_tree_join(&in->given, first, read_node(in, depth + 1), NULL);
    return field->node;
}

static void read_codes(Reader *in, const huf_tree *tree)
{
    const huf_node *nodes = tree->nodes;
    size_t first = in->bits.position;
    while (huf_bits_left(&in->bits) > 0) {
        size_t start = in->bits.position;
        uint32_t node = huf_tree_root(tree);
        /* Under a lone leaf each bit is a code, and all must be the same. */
        if (tree->node_count == 1 &&
            huf_get_bit(&in->bits) != bit_fields_bit(in->out, (uint32_t)first)) {
            in->bits.position = start;
            fail(in, HUF_ERROR_LONE_LEAF_MIXED, start);
            return;
        }
        while (!huf_is_leaf(&nodes[node]) && huf_bits_left(&in->bits) > 0)
            node = nodes[node].child[huf_get_bit(&in->bits)];
        add_field(in, huf_is_leaf(&nodes[node]) ? FIELD_CODE : FIELD_UNREAD, start, node);
        if (!huf_is_leaf(&nodes[node]) && !bit_fields_is_partial(in->out))
            fail(in, HUF_ERROR_CODE_CUT, start);
    }
}

static void read_the_rest(Reader *in)
{
    size_t start = in->bits.position;
    bool is_padding = start == in->bits.end && in->out->damage != HUF_ERROR_TREE_DUPLICATE &&
                      in->out->damage != HUF_ERROR_TREE_CUT;
    for (in->bits.end = in->out->bit_count; huf_bits_left(&in->bits) > 0;)
        if (huf_get_bit(&in->bits) && is_padding)
            fail(in, HUF_ERROR_PADDING, in->bits.position - 1);
    if (in->bits.position > start)
        add_field(in, is_padding ? FIELD_PADDING : FIELD_UNREAD, start, HUF_NONE);
}

static void weigh_leaves(Reader *in, const uint64_t counts[256])
{
    Symbol *symbols = in->given.analysis->symbols;
    uint64_t weights[2 * MAX_LEAVES] = {0};
    for (const Field *field = in->out->fields; field < in->out->fields + in->out->field_count;
         field++)
        if (field->kind == FIELD_CODE)
            weights[in->given.tree->nodes[field->node].symbol]++;
    for (uint32_t i = 0; i < in->given.analysis->symbol_count; i++)
        symbols[i].weight = weights[i] =
            counts && symbols[i].value != HUF_NONE ? counts[symbols[i].value] : weights[i];
    huf_tree_set_weights(in->given.tree, weights);
}

/* Takes the bytes. */
static Reader begin(Bytes bytes, size_t bit_count)
{
    BitFields *bit_fields = allocate(1, sizeof *bit_fields);
    bit_fields->bytes = bytes;
    bit_fields->bit_count = (uint32_t)bit_count;
    bit_fields->fields = allocate(bit_count, sizeof(Field));
    return (Reader){.out = bit_fields, .bits = {bytes.data, 0, bit_count}};
}

BitFields *bit_fields_of_file(FileStart file_start, const uint64_t counts[256], Content content)
{
    Reader in =
        begin(bytes_copy(file_start.start.data, file_start.start.size), 8 * file_start.start.size);
    in.out->file_size = file_start.size;
    in.content = content;
    in.given = given_tree_begin(&(Analysis){.block = 1, .units_per_symbol = 1, .denominator = 1},
                                MAX_LEAVES);
    if (file_start.start.size > 0) {
        unsigned padding = huf_get_bits(&in.bits, HUF_PADDING_COUNT_BITS);
        add_field(&in, FIELD_PADDING_COUNT, 0, HUF_NONE);
        in.bits.end -= bit_fields_is_partial(in.out) ? 0 : padding;
        read_node(&in, 0);
        if (in.given.tree->node_count == 1 && huf_bits_left(&in.bits) == 0)
            fail(&in, HUF_ERROR_LONE_LEAF_NO_COUNT, in.bits.position);
        if (in.out->damage == HUF_OK)
            read_codes(&in, in.given.tree);
        read_the_rest(&in);
        weigh_leaves(&in, counts);
    }
    in.out->analysis = in.out->own_analysis = given_tree_finish(&in.given);
    return in.out;
}

BitFields *bit_fields_of_typed_bits(const char *bits, const Analysis *analysis)
{
    huf_bit_writer writer = {allocate(strlen(bits) / 8 + 1, 1), 0};
    for (; *bits; bits++)
        if (*bits == '0' || *bits == '1')
            huf_put_bit(&writer, *bits == '1');
    Reader in = begin((Bytes){writer.bytes, (writer.position + 7) / 8}, writer.position);
    in.out->analysis = analysis;
    read_codes(&in, analysis->tree);
    read_the_rest(&in);
    return in.out;
}

void bit_fields_free(BitFields *bit_fields)
{
    if (!bit_fields)
        return;
    analysis_free(bit_fields->own_analysis);
    free(bit_fields->bytes.data);
    free(bit_fields->fields);
    free(bit_fields);
}

unsigned bit_fields_bit(const BitFields *bit_fields, uint32_t position)
{
    return huf_get_bit(&(huf_bit_reader){bit_fields->bytes.data, position, position + 1});
}

bool bit_fields_is_partial(const BitFields *bit_fields)
{
    return bit_fields->bytes.size < bit_fields->file_size;
}

static int locate(const void *position, const void *element)
{
    const Field *field = element;
    uint32_t bit = *(const uint32_t *)position;
    return bit < field->start ? -1 : bit >= field->start + field->length;
}

const Field *bit_fields_field_at(const BitFields *bit_fields, uint32_t position)
{
    return bsearch(&position, bit_fields->fields, bit_fields->field_count, sizeof(Field), locate);
}

uint32_t bit_fields_node_at(const BitFields *bit_fields, uint32_t position)
{
    const Field *field = bit_fields_field_at(bit_fields, position);
    uint32_t node = field->node;
    if (field->kind != FIELD_LEAF)
        for (uint32_t bit = field->start + field->length - 1; bit > position && node != HUF_NONE;
             bit--)
            node = analysis_node(bit_fields->analysis, node)->parent;
    return node;
}

static const char *label_of(const BitFields *bit_fields, const Field *field)
{
    const Symbol *symbol = analysis_symbol_at(bit_fields->analysis, field->node);
    return symbol ? symbol->label : "";
}

void bit_fields_compare(BitFields *bit_fields, const BitFields *original)
{
    for (Field *field = bit_fields->fields; field < bit_fields->fields + bit_fields->field_count;
         field++) {
        const Field *before = bit_fields_field_at(original, field->start);
        field->is_changed = before->kind != field->kind || before->start != field->start ||
                            before->length != field->length ||
                            strcmp(label_of(original, before), label_of(bit_fields, field)) != 0;
    }
}
