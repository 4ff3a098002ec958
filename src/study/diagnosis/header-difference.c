#include "study/diagnosis/header-difference.h"

#include "base/memory.h"
#include "huf/huf-internal.h"

static char *header_bits(const StudentHeader *header, size_t start, size_t length)
{
    Bytes bytes = {(uint8_t *)header->bytes, sizeof header->bytes};
    uint64_t value = 0;

    for (size_t bit = start; bit < start + length; bit++)
        value =
            value << 1 | bytes_get_bit(bytes, place_of_bit(bit, header->read.first_reversed_byte));
    return format_binary(value, (unsigned)length);
}

static char *right_node_bits(const Course *course, uint32_t symbol)
{
    bool is_leaf = symbol != HUF_NONE;
    unsigned length = right_field_length(is_leaf ? FIELD_LEAF : FIELD_INNER, 1, course);

    if (course->tree_form == TREE_AFTER_SYMBOLS)
        return format_binary(!is_leaf, 1);
    return format_binary(is_leaf ? 1U << (length - 1) | symbol : 0, length);
}

static bool is_node(const HeaderField *field)
{
    return field->kind == FIELD_INNER || field->kind == FIELD_LEAF;
}

/* Returns the symbol of the leaf with this number, from the left. */
static uint32_t symbol_of_leaf(const uint32_t *nodes, size_t number)
{
    while (*nodes == HUF_NONE || number-- > 0)
        nodes++;
    return *nodes;
}

static uint64_t right_number(const Replay *replay, const HeaderField *field)
{
    uint32_t leaves = huf_tree_leaf_count(replay->header.read.tree);

    switch (field->kind) {
    case FIELD_PADDING_COUNT:
        return padding_after(replay->right_end);
    case FIELD_LAST_BITS:
        return 8 - padding_after(replay->right_end);
    case FIELD_LENGTH:
        return replay->original->bytes.size;
    case FIELD_TREE_SIZE:
        return leaves * (right_field_length(FIELD_LEAF, 0, replay->course) + 1) - 1;
    default:
        return field->value;
    }
}

void add_header_columns(Difference *difference, const Replay *replay)
{
    const StudentHeader *header = &replay->header;
    Content content = replay->original->content;
    uint32_t nodes[MAX_STORED_NODES];
    size_t next_node = 0;
    size_t next_leaf = 0;

    list_stored_nodes(header, nodes);
    for (const HeaderField *field = header->fields; field < header->fields + header->field_count;
         field++) {
        char *yours = header_bits(header, field->start, field->length);
        DifferenceColumn *column = NULL;

        if (is_node(field)) {
            uint32_t symbol = nodes[next_node++];

            column =
                difference_add(difference, symbol == HUF_NONE ? FIELD_INNER : FIELD_LEAF, symbol,
                               content, yours, right_node_bits(replay->course, symbol));
            column->note =
                symbol != field->value ? field_title(field->kind, field->value, content) : NULL;
        } else if (field->kind == FIELD_LEAF_BYTE) {
            uint32_t symbol = symbol_of_leaf(nodes, next_leaf++);

            column = difference_add(difference, field->kind, symbol, content, yours,
                                    format_binary(symbol, field->length));
        } else {
            column = difference_add(
                difference, field->kind, HUF_NONE, content, yours,
                format_binary(right_number(replay, field),
                              right_field_length(field->kind, field->length, replay->course)));
        }
        column->position = field->start;
    }
}

static bool is_needed(const Replay *replay, uint32_t symbol)
{
    return symbol == END_SYMBOL ? course_has_end_symbol(replay->course)
                                : replay->original->counts[symbol] > 0;
}

uint32_t first_symbol_without_leaf(const Replay *replay, size_t *count)
{
    const huf_tree *tree = replay->header.read.tree;
    uint32_t first = HUF_NONE;

    *count = 0;
    for (uint32_t symbol = 0; symbol <= END_SYMBOL; symbol++)
        if (is_needed(replay, symbol) && huf_tree_leaf(tree, symbol) == HUF_NONE && ++*count == 1)
            first = symbol;
    return first;
}

/* A leaf that the original has no use for is the first sign, even if reading went on past it. */
static bool is_at_fault(const Replay *replay, const HeaderField *field)
{
    const CourseHeader *read = &replay->header.read;
    bool has_symbol = field->kind == FIELD_LEAF_BYTE ||
                      (field->kind == FIELD_LEAF && replay->course->tree_form == TREE_WITH_SYMBOLS);

    return (has_symbol && !is_needed(replay, field->value)) ||
           (read->status != HUF_OK && field->start + field->length > read->position);
}

/* Any tree would do, so nothing is known of what was expected, unless just one leaf is missing. */
Difference difference_of_faulty_header(const Replay *replay)
{
    const StudentHeader *header = &replay->header;
    Content content = replay->original->content;
    Difference difference = {0};
    size_t missing_count = 0;
    uint32_t missing = first_symbol_without_leaf(replay, &missing_count);

    for (size_t i = 0; i < header->field_count; i++) {
        const HeaderField *field = &header->fields[i];
        bool has_symbol = field->kind == FIELD_LEAF || field->kind == FIELD_LEAF_BYTE;
        char *yours = header_bits(header, field->start, field->length);
        DifferenceColumn *column =
            difference_add(&difference, field->kind, has_symbol ? field->value : HUF_NONE, content,
                           yours, copy_string(yours));

        column->position = field->start;
        if (!is_at_fault(replay, field))
            continue;
        free(column->expected);
        column->expected = !has_symbol || missing_count != 1 || header->read.status != HUF_OK
                               ? copy_string("?")
                           : field->kind == FIELD_LEAF ? right_node_bits(replay->course, missing)
                                                       : format_binary(missing, field->length);
        difference_mark(&difference, difference.count - 1);
        return difference;
    }
    difference_clear(&difference);
    return difference;
}
