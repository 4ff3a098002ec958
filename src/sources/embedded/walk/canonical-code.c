#include "sources/embedded/walk/canonical-code.h"

#include <string.h>

void canonical_code_set_lengths(CanonicalCode *code, const uint8_t *lengths, size_t count)
{
    uint32_t next_leaf[MAX_CODE_LENGTH + 2] = {0};

    /* This is a counting sort by length, which keeps the symbols of one length in order. */
    for (size_t symbol = 0; symbol < count; symbol++)
        next_leaf[lengths[symbol] + 1] += lengths[symbol] > 0;
    for (unsigned length = 1; length <= MAX_CODE_LENGTH; length++)
        next_leaf[length + 1] += next_leaf[length];
    code->leaf_count = next_leaf[MAX_CODE_LENGTH + 1];
    for (size_t symbol = 0; symbol < count; symbol++)
        if (lengths[symbol] > 0)
            code->leaves[next_leaf[lengths[symbol]]++] =
                (CodeLeaf){0, (uint16_t)symbol, lengths[symbol]};
}

/* Returns the `count` low bits of a value in the opposite order. There are 16 at most. */
static uint32_t reverse(uint32_t value, unsigned count)
{
    value = (value & 0x5555) << 1 | (value >> 1 & 0x5555);
    value = (value & 0x3333) << 2 | (value >> 2 & 0x3333);
    value = (value & 0x0F0F) << 4 | (value >> 4 & 0x0F0F);
    value = (value & 0x00FF) << 8 | (value >> 8 & 0x00FF);
    return value >> (16 - count);
}

static CodeMatch match_of(const CanonicalCode *code, uint32_t leaf)
{
    return (CodeMatch){code->leaves[leaf].length, code->leaves[leaf].symbol & 0xFFFU,
                       leaf & 0xFFFU};
}

/* A code fills every entry whose index starts with its bits. */
static void fill_table(CanonicalCode *code, BitOrder order)
{
    memset(code->table, 0, sizeof *code->table << code->table_bits);
    for (uint32_t leaf = 0; leaf < code->first_leaf[code->table_bits + 1]; leaf++) {
        CodeMatch match = match_of(code, leaf);
        uint32_t bits = code->first_code[match.length] + leaf - code->first_leaf[match.length];
        unsigned free_bits = code->table_bits - match.length;
        uint32_t index = order == LOW_BIT_FIRST ? reverse(bits, match.length) : bits << free_bits;
        uint32_t step = order == LOW_BIT_FIRST ? 1U << match.length : 1;

        for (uint32_t i = 0; i < 1U << free_bits; i++, index += step)
            code->table[index] = match;
    }
}

CodeShape canonical_code_prepare(CanonicalCode *code, BitOrder order)
{
    uint32_t next_code = 0;
    uint32_t leaf = 0;

    code->table_bits = 1;
    for (unsigned length = 1; length <= MAX_CODE_LENGTH; length++) {
        next_code *= 2;
        code->first_code[length] = next_code;
        code->first_leaf[length] = leaf;
        for (; leaf < code->leaf_count && code->leaves[leaf].length == length; leaf++) {
            next_code++;
            code->table_bits = length < CODE_TABLE_BITS ? length : CODE_TABLE_BITS;
        }
    }
    code->first_leaf[MAX_CODE_LENGTH + 1] = leaf;
    if (next_code > 1U << MAX_CODE_LENGTH)
        return CODE_IMPOSSIBLE;
    fill_table(code, order);
    return next_code == 1U << MAX_CODE_LENGTH ? CODE_COMPLETE : CODE_INCOMPLETE;
}

CodeMatch canonical_code_search(const CanonicalCode *code, uint64_t word, BitOrder order)
{
    uint32_t bits = order == LOW_BIT_FIRST ? reverse(word & 0xFFFF, 16) : (uint32_t)(word >> 48);

    for (unsigned length = code->table_bits + 1; length <= MAX_CODE_LENGTH; length++) {
        uint32_t place = (bits >> (16 - length)) - code->first_code[length];

        if (place < code->first_leaf[length + 1] - code->first_leaf[length])
            return match_of(code, code->first_leaf[length] + place);
    }
    return (CodeMatch){0};
}
