#include "code/message/message.h"

#include "base/memory.h"
#include "base/shuffle.h"
#include "base/text/label.h"
#include "base/text/numbers.h"
#include "code/figures.h"
#include "huf/huf-internal.h"

#include <string.h>

/* A sample has this many different symbols at most, taken among twice as many. */
#define SAMPLE_SYMBOLS 6

#define TYPICAL_LENGTH 10

static Message *message_new(const Analysis *analysis, size_t max_words, size_t max_bits)
{
    Message *message = allocate(1, sizeof *message);

    message->analysis = analysis;
    message->words = allocate(max_words, sizeof(CodeWord));
    message->bits = allocate(max_bits + 1, 1);
    return message;
}

void message_free(Message *message)
{
    if (!message)
        return;
    free(message->words);
    free(message->bits);
    free(message);
}

/* Adds the word that ends with the message's last bit so far. */
static void end_word(Message *message, const Symbol *symbol)
{
    uint32_t start = message->bit_count - message_leftover(message);

    message->words[message->word_count++] = (CodeWord){symbol, start, message->bit_count};
}

Message *message_encode(const Analysis *analysis, const Symbol *const *symbols, uint32_t count)
{
    size_t bit_count = 0;

    for (uint32_t i = 0; i < count; i++)
        bit_count += symbols[i]->length;

    Message *message = message_new(analysis, count, bit_count);
    for (uint32_t i = 0; i < count; i++) {
        memcpy(message->bits + message->bit_count, symbols[i]->code, symbols[i]->length);
        message->bit_count += symbols[i]->length;
        end_word(message, symbols[i]);
    }
    return message;
}

/* A lone leaf is its own root, and its code is 0. So the bit 1 leads nowhere from it. */
static uint32_t follow_bit(const Analysis *analysis, uint32_t node, char bit)
{
    const huf_node *from = analysis_node(analysis, node);

    if (huf_is_leaf(from))
        return bit == '0' ? node : HUF_NONE;
    return from->child[bit == '1'];
}

static bool is_separator(uint32_t character)
{
    return character == U'\u00A0' || character == U'\u202F' || character == U'·' ||
           (character < 0x80 && strchr(" \t\r\n,;.|_-", (int)character));
}

Message *message_decode(const Analysis *analysis, const char *bits, Problem **problem)
{
    size_t size = strlen(bits);
    Message *message = message_new(analysis, size, size);
    uint32_t node = analysis_root(analysis);

    for (size_t i = 0, length = 0; i < size; i += length) {
        uint32_t character = 0xFFFD;

        length = utf8_decode(bits + i, size - i, &character);
        if (is_separator(character))
            continue;
        if (character != '0' && character != '1') {
            AUTO_FREE char *label = character_label(character);

            *problem = problem_new(PROBLEM_NOT_A_BIT, .subject = label);
            message_free(message);
            return NULL;
        }
        message->bits[message->bit_count++] = bits[i];
        node = follow_bit(analysis, node, bits[i]);
        if (node == HUF_NONE || huf_is_leaf(analysis_node(analysis, node))) {
            end_word(message, analysis_symbol_at(analysis, node));
            node = analysis_root(analysis);
        }
    }
    return message;
}

/* There may be up to TYPICAL_LENGTH ranks. */
static Message *encode_shuffled(const Analysis *analysis, uint32_t *ranks, uint32_t count,
                                uint64_t seed)
{
    const Symbol *symbols[TYPICAL_LENGTH];

    shuffle_numbers(ranks, count, &seed);
    for (uint32_t i = 0; i < count; i++)
        symbols[i] = analysis->ranked[ranks[i]];
    return message_encode(analysis, symbols, count);
}

/* The heaviest symbol comes once more, so that the last symbol cannot be guessed from the others.
 */
Message *message_sample(const Analysis *analysis, uint64_t seed)
{
    uint32_t ranks[2 * SAMPLE_SYMBOLS];

    uint32_t count = 0;

    for (; count < analysis->distinct && count < LENGTH_OF(ranks); count++)
        ranks[count] = count;
    shuffle_numbers(ranks, count, &seed);
    count = count < SAMPLE_SYMBOLS ? count : SAMPLE_SYMBOLS;
    ranks[count] = 0;
    return encode_shuffled(analysis, ranks, count + (count > 0), seed);
}

/* The weights are laid end to end, and a symbol is taken at each of some evenly spaced points. */
Message *message_typical(const Analysis *analysis)
{
    uint32_t ranks[TYPICAL_LENGTH];

    uint32_t count = 0;
    uint64_t sum = 0;

    for (uint32_t rank = 0; rank < analysis->distinct; rank++) {
        sum += analysis->ranked[rank]->weight;
        while (count < TYPICAL_LENGTH &&
               count + 0.5 <= TYPICAL_LENGTH * share_of(sum, analysis->total))
            ranks[count++] = rank;
    }
    return encode_shuffled(analysis, ranks, count, 1);
}

uint32_t message_leftover(const Message *message)
{
    return message->bit_count -
           (message->word_count > 0 ? message->words[message->word_count - 1].end : 0);
}

uint32_t message_words_within(const Message *message, uint32_t bit_count)
{
    uint32_t count = 0;

    while (count < message->word_count && message->words[count].end <= bit_count)
        count++;
    return count;
}

uint32_t message_node_after(const Message *message, uint32_t bit_count)
{
    uint32_t earlier_words = bit_count > 0 ? message_words_within(message, bit_count - 1) : 0;
    uint32_t node = analysis_root(message->analysis);

    for (uint32_t i = earlier_words > 0 ? message->words[earlier_words - 1].end : 0; i < bit_count;
         i++)
        node = follow_bit(message->analysis, node, message->bits[i]);
    return node;
}

bool message_shares_word(const Message *message, uint32_t index, const Message *other)
{
    const CodeWord *word = &message->words[index];
    uint32_t count = message_words_within(other, word->end);
    const CodeWord *twin = count > 0 ? &other->words[count - 1] : NULL;

    return twin && twin->start == word->start && twin->end == word->end &&
           twin->symbol == word->symbol;
}

char *message_bits_of(const Message *message, uint32_t start, uint32_t end)
{
    return format("%.*s", (int)(end - start), message->bits + start);
}

const char *code_word_label(const CodeWord *word)
{
    return word->symbol ? word->symbol->label : "∅";
}

unsigned code_word_plain_bits(const Message *message, const CodeWord *word)
{
    unsigned units = 0;

    /* In UTF-8, every byte of a character but the first starts with the bits 10. */
    for (size_t i = 0; word->symbol && i < word->symbol->text_size; i++)
        units += ((uint8_t)word->symbol->text[i] & 0xC0) != 0x80;
    if (word->symbol && message->analysis->unit == UNIT_ROW)
        units = 1;
    return units * summary_plain_length(message->analysis);
}
