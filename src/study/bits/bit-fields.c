/* Implements the functions of bit-fields.h that give the bits to cut, and answer questions about
 * their fields. */
#include "study/bits/bit-fields.h"

#include "base/memory.h"
#include "huf/huf-internal.h"
#include "sources/courses/course-header.h"
#include "sources/origin.h"

#include <string.h>

FileStart classic_file_start(const Code *code, bool is_huf)
{
    const Bytes *start = &code->weights->text.start;
    const Bytes *compressed = &file_of(code)->compressed_start;

    if (is_huf && comes_from(code, ORIGIN_COMPRESSED))
        return (FileStart){bytes_copy(compressed->data, compressed->size),
                           file_of(code)->compressed_size, file_of(code)->course};
    if (is_huf)
        return (FileStart){bytes_copy(start->data, start->size), code->weights->text.size,
                           file_of(code)->course};

    FileStart file = {0};
    huf_tree *tree = NULL;
    if (huf_classic_tree(code->weights->text.byte_counts, &tree) == HUF_OK &&
        huf_tree_node_count(tree) > 0) {
        size_t bit_count = 0;
        bool is_whole = start->size == code->weights->text.size;

        file.start.data =
            check_allocation(huf_classic_encode(tree, start->data, start->size, NULL, &bit_count));
        /* Unless this is the whole source, a partly filled last byte is dropped: its other bits
         * would come from codes that are not known here. */
        file.start.size = (bit_count + (is_whole ? 7 : 0)) / 8;
        huf_classic_size(code->weights->text.byte_counts, &file.size);
    }
    huf_tree_free(tree);
    return file;
}

unsigned bit_fields_bit(const BitFields *bit_fields, uint32_t position)
{
    return bytes_get_bit(bit_fields->bytes,
                         place_of_bit(position, bit_fields->first_reversed_byte));
}

Bytes bit_fields_flip(const BitFields *bit_fields, uint32_t position)
{
    Bytes bytes = bytes_copy(bit_fields->bytes.data, bit_fields->bytes.size);

    bytes_flip_bit(bytes, place_of_bit(position, bit_fields->first_reversed_byte));
    return bytes;
}

bool bit_fields_is_partial(const BitFields *bit_fields)
{
    return bit_fields->bytes.size < bit_fields->file_size;
}

static int compare_position_to_field(const void *position, const void *element)
{
    const Field *field = element;
    uint32_t bit = *(const uint32_t *)position;

    return bit < field->start ? -1 : bit >= field->start + field->length;
}

const Field *bit_fields_field_at(const BitFields *bit_fields, uint32_t position)
{
    return bsearch(&position, bit_fields->fields, bit_fields->field_count, sizeof(Field),
                   compare_position_to_field);
}

uint32_t bit_fields_node_at(const BitFields *bit_fields, uint32_t position)
{
    const Field *field = bit_fields_field_at(bit_fields, position);
    uint32_t node = field->node;

    /* A code's node is where it ends, so go up one level for each of its bits still to come. */
    if (field->kind != FIELD_LEAF)
        for (uint32_t bit = field->start + field->length - 1; bit > position && node != HUF_NONE;
             bit--)
            node = bit_fields->code->tree->nodes[node].parent;
    return node;
}

static const char *label_of(const BitFields *bit_fields, const Field *field)
{
    const Symbol *symbol = code_symbol_at(bit_fields->code, field->node);

    return symbol ? symbol->label : "";
}

void bit_fields_compare(BitFields *bit_fields, const BitFields *original)
{
    for (Field *field = bit_fields->fields; field < bit_fields->fields + bit_fields->field_count;
         field++) {
        const Field *before = bit_fields_field_at(original, field->start);

        field->is_changed = before->kind != field->kind || before->start != field->start ||
                            before->length != field->length || before->value != field->value ||
                            strcmp(label_of(original, before), label_of(bit_fields, field)) != 0;
    }
}
