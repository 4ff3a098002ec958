/* A table of weights, taken in blocks of several symbols. */
#include "analyses.h"

#include "code/weight-text.h"

#include <string.h>

static Code *analyse_blocks(const char *text, unsigned block)
{
    check_note("blocks of %u of %s", block, text);
    return analyse((Source){SOURCE_WEIGHTS, .text = text, .block = block});
}

TEST(longer_blocks_come_closer_to_the_entropy)
{
    const double means[MAX_BLOCK] = {1, 0.645, 0.53267, 0.49255};

    for (unsigned block = 1; block <= MAX_BLOCK; block++) {
        AUTO_SHARED Code *code = analyse_blocks("a 0.9, b 0.1", block);
        CHECK_NEAR(code_mean_length(code), means[block - 1], 0.000005);
        CHECK_NEAR(code_entropy(code), 0.46900, 0.000005);
    }
}

TEST(blocks_of_counts_are_fractions_and_leave_out_what_never_occurs)
{
    AUTO_SHARED Code *code = analyse_blocks("a 2000000000000, b 0, sun 1000000000000", 2);

    CHECK_TAKEN(list_weights(code), "aa=4/9, a·sun=2/9, sun·a=2/9, sun·sun=1/9");
    CHECK(!code->notice);
}

TEST(blocks_keep_the_notation_and_the_notice_of_their_table)
{
    AUTO_SHARED Code *code = analyse_blocks("a 0.1, b 0.4", 2);

    CHECK_TAKEN(list_weights(code), "aa=0.04, ab=0.16, ba=0.16, bb=0.64");
    CHECK_TEXT(code->notice, "The weights add up to 0.5, so they are normalised by that sum.");
}

TEST(a_block_weighs_the_product_of_its_symbols)
{
    uint64_t seed = 5;

    for (size_t round = 0; round < 60; round++) {
        size_t count = 2 + random_below(&seed, 3);
        unsigned block = 2 + (unsigned)random_below(&seed, MAX_BLOCK - 1);
        uint64_t weights[4];
        uint64_t total = 0;
        AUTO_FREE char *text = NULL;
        for (size_t i = 0; i < count; i++) {
            total += weights[i] = 1 + random_below(&seed, 12);
            append(&text, "%c %u\n", (int)('a' + i), (unsigned)weights[i]);
        }

        AUTO_SHARED Code *code = analyse_blocks(text, block);
        CHECK_INT(code->weights->total, code->weights->denominator);
        for (uint32_t i = 0; i < code->weights->symbol_count; i++) {
            const Symbol *symbol = &code->weights->symbols[i];
            uint64_t numerator = 1;
            uint64_t denominator = 1;
            for (unsigned place = 0; place < block; place++) {
                numerator *= weights[symbol->label[place] - 'a'];
                denominator *= total;
            }
            CHECK_INT(symbol->weight * denominator, numerator * code->weights->denominator);
            CHECK(i == 0 || strcmp(symbol[-1].label, symbol->label) < 0);
        }
    }
}

TEST(products_that_would_not_fit_are_rounded_and_none_is_lost)
{
    AUTO_SHARED Code *code = analyse_blocks("a 3000000001, b 1000000000, c 1", 4);

    CHECK_INT(code->weights->distinct, 81);
    CHECK_NEAR(weight_value(code->weights, code->weights->symbols[0].weight), 81.0 / 256, 0.0002);
    CHECK_TEXT(code->notice, "The weights are rounded, so that their products fit in 64 bits.");
}

TEST(blocks_keep_the_notice_of_their_table_when_they_are_rounded)
{
    AUTO_SHARED Code *code = analyse_blocks("Exercise 3\na 3000000001\nb 1000000000\nc 1", 4);

    CHECK_TEXT(code->notice, "Line 1 was read as a heading. "
                             "The weights are rounded, so that their products fit in 64 bits.");
}
