#include "study/diagnosis/written-codes.h"

#include "base/memory.h"

#include <string.h>

/* Returns the right code's bit that the encoder writes at this place, before any is left out. */
static char written_bit(const char *right, size_t length, size_t place, CodesStep step)
{
    if (step == CODES_INVERTED)
        return right[place] == '0' ? '1' : '0';
    if (step == CODES_BACKWARDS)
        return right[length - 1 - place];
    if (step == CODES_LAST_8_BITS_AFTER_ZEROS && place + 8 < length)
        return '0';
    return right[place];
}

static size_t count_lost_at_start(const char *right, size_t length, CodesStep step)
{
    size_t zeros = strspn(right, "0");

    switch (step) {
    case CODES_AS_NUMBERS:
        return zeros - (zeros > 0 && zeros == length);
    case CODES_FROM_FIRST_1:
        return zeros;
    case CODES_LAST_8_BITS:
        return length > 8 ? length - 8 : 0;
    default:
        return 0;
    }
}

static void write_code(WrittenCode *code, const char *right, CodesStep step)
{
    size_t length = strlen(right);
    size_t end = step == CODES_FIRST_8_BITS && length > 8 ? 8 : length;

    code->exists = true;
    for (size_t place = count_lost_at_start(right, length, step); place < end; place++) {
        char bit = written_bit(right, length, place, step);

        if (bit == '1' && code->length < 64)
            code->start |= (uint64_t)1 << (63 - code->length);
        code->text[code->length++] = bit;
    }
}

WrittenCode *written_codes(const huf_tree *tree, CodesStep step, const char *lone_code)
{
    WrittenCode *codes = allocate(END_SYMBOL + 1, sizeof *codes);

    for (uint32_t symbol = 0; symbol <= END_SYMBOL; symbol++) {
        uint32_t leaf = huf_tree_leaf(tree, symbol);
        char right[MAX_CODE_LENGTH + 1];

        if (leaf == HUF_NONE)
            continue;
        huf_tree_code(tree, leaf, right, sizeof right);
        if (huf_tree_node_count(tree) > 1)
            write_code(&codes[symbol], right, step);
        else
            write_code(&codes[symbol], step == CODES_EMPTY_FOR_LONE_LEAF ? "" : lone_code, step);
    }
    return codes;
}
