#include "code/message/message.h"

#include "base/memory.h"
#include "base/shuffle.h"
#include "base/text/label.h"
#include "base/text/numbers.h"

#include "code/figures.h"

#include <string.h>

/* A sample has this many different symbols at most, taken among twice as many. */
#define SAMPLE_SYMBOLS 6

#define TYPICAL_LENGTH 10

static void clear_message(void *value)
{
    Message *message = value;

    shared_unref(message->code);
    free(message->words);
    free(message->bits);
}

static Message *message_new(const Code *code, size_t max_words, size_t max_bits)
{
    Message *message = shared_new(sizeof *message, clear_message);

    message->code = shared_ref(code);
    message->words = allocate(max_words, sizeof(CodeWord));
    message->bits = allocate(max_bits + 1, 1);
    return message;
}

/* Adds the word that ends with the message's last bit so far. */
static void end_word(Message *message, const Symbol *symbol)
{
    uint32_t start = message->bit_count - message_leftover(message);

    message->words[message->word_count++] = (CodeWord){symbol, start, message->bit_count};
}

Message *message_encode(const Code *code, const Symbol *const *symbols, uint32_t count)
{
    size_t bit_count = 0;

    for (uint32_t i = 0; i < count; i++)
        bit_count += code_length_of(code, symbols[i]);

    Message *message = message_new(code, count, bit_count);
    for (uint32_t i = 0; i < count; i++) {
        const char *end = stpcpy(message->bits + message->bit_count, codeword_of(code, symbols[i]));

        message->bit_count = (uint32_t)(end - message->bits);
        end_word(message, symbols[i]);
    }
    return message;
}

Message *message_of_text(const Code *code, const char *text, Problem **problem)
{
    return code->weights->alphabet->encode(code, text, problem);
}

char *message_to_text(const Message *message, size_t *size)
{
    return message->code->weights->alphabet->join(message, size);
}

/* A lone leaf is its own root, and its code is 0. So the bit 1 leads nowhere from it. */
static uint32_t follow_bit(const Code *code, uint32_t node, char bit)
{
    if (node_is_leaf(&code->tree->nodes[node]))
        return bit == '0' ? node : HUF_NONE;
    return tree_child(code->tree, node, (unsigned)(bit - '0'));
}

static bool is_separator(uint32_t character)
{
    return character == U'\u00A0' || character == U'\u202F' || character == U'·' ||
           (character < 0x80 && strchr(" \t\r\n,;.|_-", (int)character));
}

Message *message_decode(const Code *code, const char *bits, Problem **problem)
{
    size_t size = strlen(bits);
    Message *message = message_new(code, size, size);
    uint32_t node = code->tree->root;

    for (size_t i = 0, length = 0; i < size; i += length) {
        uint32_t character = 0xFFFD;

        length = utf8_decode(bits + i, size - i, &character);
        if (is_separator(character))
            continue;
        if (character < '0' || character >= '0' + code->tree->arity) {
            AUTO_FREE char *label = character_label(character);

            *problem = problem_new(PROBLEM_NOT_A_BIT, .subject = label);
            shared_unref(message);
            return NULL;
        }
        message->bits[message->bit_count++] = bits[i];
        node = follow_bit(code, node, bits[i]);
        if (node == HUF_NONE || node_is_leaf(&code->tree->nodes[node])) {
            end_word(message, code_symbol_at(code, node));
            node = code->tree->root;
        }
    }
    return message;
}

/* There may be up to TYPICAL_LENGTH ranks. */
static Message *encode_shuffled(const Code *code, uint32_t *ranks, uint32_t count, uint64_t seed)
{
    const Symbol *symbols[TYPICAL_LENGTH];

    shuffle_numbers(ranks, count, &seed);
    for (uint32_t i = 0; i < count; i++)
        symbols[i] = code->ranked[ranks[i]];
    return message_encode(code, symbols, count);
}

/* The heaviest symbol comes once more, so that the last cannot be guessed from the others. */
Message *message_sample(const Code *code, uint64_t seed)
{
    uint32_t ranks[2 * SAMPLE_SYMBOLS];

    uint32_t count = 0;

    for (; count < code->weights->distinct && count < LENGTH_OF(ranks); count++)
        ranks[count] = count;
    shuffle_numbers(ranks, count, &seed);
    count = count < SAMPLE_SYMBOLS ? count : SAMPLE_SYMBOLS;
    ranks[count] = 0;
    return encode_shuffled(code, ranks, count + (count > 0), seed);
}

/* The weights are laid end to end, and a symbol is taken at each of some evenly spaced points. */
static Message *message_typical(const Code *code)
{
    uint32_t ranks[TYPICAL_LENGTH];

    uint32_t count = 0;
    uint64_t sum = 0;

    for (uint32_t rank = 0; rank < code->weights->distinct; rank++) {
        sum += code->ranked[rank]->weight;
        while (count < TYPICAL_LENGTH &&
               count + 0.5 <= TYPICAL_LENGTH * share_of(sum, code->weights->total))
            ranks[count++] = rank;
    }
    return encode_shuffled(code, ranks, count, 1);
}

Message *message_of_source(const Code *code, uint32_t max_symbols)
{
    return weights_have_text(code->weights)
               ? code->weights->alphabet->encode_source(code, max_symbols)
               : message_typical(code);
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
    uint32_t node = message->code->tree->root;

    for (uint32_t i = earlier_words > 0 ? message->words[earlier_words - 1].end : 0; i < bit_count;
         i++)
        node = follow_bit(message->code, node, message->bits[i]);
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
    if (word->symbol && message->code->weights->alphabet->plain_length == 0)
        units = 1;
    return units * figure_plain_length(message->code);
}
