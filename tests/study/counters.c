/* The counts of bytes, characters and blocks, whatever the pieces in which a source arrives. */
#include "analyses.h"
#include "characters.h"

#include "code/alphabets/text-alphabets.h"
#include "sources/counting/symbol-counter.h"
#include "sources/counting/units.h"

#include <string.h>

#define MAX_UNITS 120

static Weights *count_in_pieces(Bytes bytes, const Unit *unit, unsigned block, uint64_t *seed)
{
    SymbolCounter *counter = symbol_counter_new(unit, block, 0);
    huf_sink sink = symbol_counter_sink(counter);

    for (size_t done = 0, written = 0; done < bytes.size; done += written) {
        size_t piece = random_piece(bytes.size - done, seed);
        /* The encoding is guessed from the first piece alone, so that must hold the BOM. */
        if (done == 0 && piece == 1 && bytes.size > 1)
            piece = 2;
        CHECK_INT(sink.write(sink.context, bytes.data + done, piece, &written), 0);
        CHECK_INT(written, piece);
    }

    Weights *weights = symbol_counter_finish(counter, NULL);
    symbol_counter_free(counter);
    CHECK(weights);
    CHECK_INT(weights->text.size, bytes.size);
    CHECK(bytes_equal(weights->text.start, bytes));
    return weights;
}

/* Finds each symbol among the blocks by comparing it with all of them. */
static void check_counts(const Weights *weights, const uint32_t *units, size_t count,
                         unsigned block)
{
    Bytes blocks[MAX_UNITS];
    size_t block_count = 0;
    for (size_t i = 0; i < count; i += block)
        blocks[block_count++] =
            encode_characters(units + i, count - i < block ? count - i : block, ENCODING_UTF8);

    const Symbol *first_met[MAX_UNITS] = {NULL};
    uint64_t total = 0;
    for (uint32_t i = 0; i < weights->symbol_count; i++) {
        const Symbol *symbol = &weights->symbols[i];
        uint64_t weight = 0;
        for (size_t place = 0; place < block_count; place++)
            if (bytes_equal(blocks[place], (Bytes){(uint8_t *)symbol->text, symbol->text_size}) &&
                weight++ == 0)
                first_met[place] = symbol;
        CHECK_INT(symbol->weight, weight);
        total += weight;

        /* UTF-8 sorts as the characters do. */
        CHECK(i == 0 || strcmp(symbol[-1].text, symbol->text) < 0);
    }
    CHECK_INT(total, block_count);
    CHECK_NEAR(weights->units_per_symbol, (double)count / (double)block_count, 1e-12);

    const Symbol *previous = NULL;
    for (size_t place = 0; place < block_count; place++) {
        if (first_met[place]) {
            CHECK(!previous || previous->appearance < first_met[place]->appearance);
            previous = first_met[place];
        }
        free(blocks[place].data);
    }
}

TEST(a_word_has_more_bytes_than_characters)
{
    AUTO_SHARED Code *bytes = analyse_text("Wikipédia", &lightest_left_rule);
    AUTO_SHARED Code *characters =
        analyse((Source){SOURCE_TEXT, .text = "Wikipédia", .unit = &character_unit, .block = 1});

    CHECK_INT(bytes->weights->total, 10);
    CHECK_INT(bytes->bits, 29);
    CHECK_INT(characters->weights->total, 9);
    CHECK_INT(characters->bits, 24);
    CHECK_INT(characters->weights->symbols[6].value, U'é');
    CHECK_INT(characters->weights->origin->file.compressed_size,
              bytes->weights->origin->file.compressed_size);
}

TEST(bytes_and_their_blocks_are_counted)
{
    uint64_t seed = 1;

    for (size_t round = 0; round < 120; round++) {
        unsigned block = 1 + (unsigned)random_below(&seed, MAX_BLOCK);
        size_t size = 1 + random_below(&seed, MAX_UNITS);
        AUTO_BYTES bytes = sample_bytes((SampleKind)(round % SAMPLE_KINDS), size, &seed);
        uint32_t units[MAX_UNITS];
        for (size_t i = 0; i < size; i++) {
            /* A NUL would cut short the texts that are compared for their order. */
            if (bytes.data[i] == 0)
                bytes.data[i] = 1;
            units[i] = bytes.data[i];
        }

        check_note("round %zu", round);
        AUTO_SHARED Weights *weights = count_in_pieces(bytes, &byte_unit, block, &seed);
        check_counts(weights, units, size, block);
    }
}

TEST(characters_and_their_blocks_are_counted_in_each_encoding)
{
    uint64_t seed = 2;

    for (size_t round = 0; round < 200; round++) {
        Encoding encoding = (Encoding)(round % 4);
        unsigned block = 1 + (unsigned)random_below(&seed, MAX_BLOCK);
        size_t count = 1 + random_below(&seed, MAX_UNITS);
        uint32_t characters[MAX_UNITS];
        random_characters(characters, count, encoding, &seed);
        /* This keeps a text in Windows-1252 from being valid UTF-8 by chance. */
        characters[count - 1] = U'é';
        AUTO_BYTES file = save_characters(characters, count, encoding, &seed);

        check_note("round %zu", round);
        AUTO_SHARED Weights *weights = count_in_pieces(file, &character_unit, block, &seed);
        check_counts(weights, characters, count, block);
        CHECK_INT(weights->notice != NULL, encoding == ENCODING_WINDOWS_1252);
    }
}

TEST(a_short_last_block_differs_from_one_that_ends_in_nul)
{
    AUTO_SHARED Weights *weights = count_in_pieces((Bytes){(uint8_t[]){'a', 0, 'a', 0, 'a'}, 5},
                                                   &byte_unit, 2, &(uint64_t){3});

    CHECK_INT(weights->symbol_count, 2);
    CHECK_TEXT(weights->symbols[0].label, "a");
    CHECK_INT(weights->symbols[0].weight, 1);
    CHECK_TEXT(weights->symbols[1].label, "a·NUL");
    CHECK_INT(weights->symbols[1].weight, 2);
}

TEST(no_count_is_lost_as_the_table_of_blocks_grows)
{
    enum {
        SIDE = 70
    };
    uint64_t counts[SIDE][SIDE] = {{0}};
    void *counter = block_counter.make(2);
    uint64_t seed = 4;

    for (size_t i = 0; i < 20000; i++) {
        uint32_t first = (uint32_t)random_below(&seed, SIDE);
        uint32_t second = (uint32_t)random_below(&seed, SIDE);
        block_counter.add(counter, first);
        block_counter.add(counter, second);
        counts[first][second]++;
    }

    AUTO_SHARED Weights *weights =
        block_counter.finish(counter, &byte_alphabet, CONTENT_BINARY, NULL);

    uint32_t next = 0;
    for (uint32_t first = 0; first < SIDE; first++) {
        for (uint32_t second = 0; second < SIDE; second++) {
            if (counts[first][second] == 0)
                continue;
            CHECK(next < weights->symbol_count);
            CHECK_INT(weights->symbols[next].text[0], first);
            CHECK_INT(weights->symbols[next].text[1], second);
            CHECK_INT(weights->symbols[next++].weight, counts[first][second]);
        }
    }
    CHECK_INT(weights->symbol_count, next);
    block_counter.destroy(counter);
}

TEST(only_a_new_block_past_the_limit_overflows)
{
    void *counter = block_counter.make(1);

    for (uint32_t unit = 0; unit < MAX_DISTINCT_SYMBOLS; unit++)
        block_counter.add(counter, unit);
    block_counter.add(counter, 0);
    CHECK(!block_counter.fault(counter));
    block_counter.add(counter, MAX_DISTINCT_SYMBOLS);
    CHECK(block_counter.fault(counter));
    block_counter.destroy(counter);
}
