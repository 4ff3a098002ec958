#include "code/message/message.h"

#include "base/memory.h"
#include "base/shuffle.h"
#include "base/text/label.h"
#include "base/text/numbers.h"
#include "code/message/look-ahead.h"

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
    free(message->other_reading);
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

static void add_symbol(Message *message, const Symbol *symbol)
{
    const char *end =
        stpcpy(message->bits + message->bit_count, codeword_of(message->code, symbol));

    message->bit_count = (uint32_t)(end - message->bits);
    end_word(message, symbol);
}

Message *message_encode(const Code *code, const Symbol *const *symbols, uint32_t count)
{
    size_t bit_count = 0;

    for (uint32_t i = 0; i < count; i++)
        bit_count += code_length_of(code, symbols[i]);

    Message *message = message_new(code, count, bit_count);
    for (uint32_t i = 0; i < count; i++)
        add_symbol(message, symbols[i]);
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

/* A lone leaf is its own root, and its code is one digit. The others lead nowhere from it. */
static uint32_t follow_bit(const Code *code, uint32_t node, char bit)
{
    if (node_is_leaf(&code->tree->nodes[node]))
        return bit == '0' + code->tree->nodes[node].digit ? node : HUF_NONE;
    return tree_child(code->tree, node, (unsigned)(bit - '0'));
}

static bool is_separator(uint32_t character)
{
    return character == U'\u00A0' || character == U'\u202F' || character == U'·' ||
           (character < 0x80 && strchr(" \t\r\n,;.|_-", (int)character));
}

/* Returns the digits alone, or NULL with *problem set. */
static char *read_digits(const Code *code, const char *typed, Problem **problem)
{
    size_t size = strlen(typed);
    char *digits = allocate(size + 1, 1);

    for (size_t i = 0, length = 0, count = 0; i < size; i += length) {
        uint32_t character = 0xFFFD;

        length = utf8_decode(typed + i, size - i, &character);
        if (is_digit_of(code->conventions, character)) {
            digits[count++] = typed[i];
        } else if (!is_separator(character)) {
            AUTO_FREE char *label = character_label(character);

            *problem = code->conventions.arity > 2
                           ? problem_new(PROBLEM_NOT_A_DIGIT, .subject = label,
                                         .limit = code->conventions.arity - 1)
                           : problem_new(PROBLEM_NOT_A_BIT, .subject = label);
            free(digits);
            return NULL;
        }
    }
    return digits;
}

/* Goes down from the root until a word ends, or the digits do. */
static void decode_word(Message *message, const char *digits)
{
    const Code *code = message->code;

    for (uint32_t node = code->tree->root; digits[message->bit_count];) {
        message->bits[message->bit_count] = digits[message->bit_count];
        node = follow_bit(code, node, digits[message->bit_count++]);
        if (node == HUF_NONE || node_is_leaf(&code->tree->nodes[node])) {
            end_word(message, code_symbol_at(code, node));
            return;
        }
    }
}

static char *join_labels(SymbolRow row)
{
    AUTO_FREE const char **labels = allocate(row.count, sizeof(const char *));

    for (uint32_t i = 0; i < row.count; i++)
        labels[i] = row.symbols[i]->label;
    return block_label(labels, row.count);
}

static void decode_looking_ahead(Message *message, const char *digits)
{
    SymbolRow readings[2];

    read_looking_ahead(message->code, digits + message->bit_count, readings);
    for (uint32_t i = 0; i < readings[0].count; i++)
        add_symbol(message, readings[0].symbols[i]);
    if (readings[1].count > 0 && !message->other_reading)
        message->other_reading = join_labels(readings[1]);
    free(readings[0].symbols);
    free(readings[1].symbols);
}

Message *message_decode(const Code *code, const char *bits, Problem **problem)
{
    AUTO_FREE char *digits = read_digits(code, bits, problem);
    Message *message = digits ? message_new(code, strlen(digits), strlen(digits)) : NULL;

    while (digits && digits[message->bit_count]) {
        /* Only a code that is given alone may be no prefix code. */
        if (!weights_are_known(code->weights))
            decode_looking_ahead(message, digits);
        decode_word(message, digits);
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
