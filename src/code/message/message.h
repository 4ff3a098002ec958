/* A message is a row of symbols with the bits that stand for them, under the code of an analysis.
 * Encoding makes one from its symbols, and decoding from its bits. The analysis must outlive it. */
#pragma once

#include "base/problem.h"
#include "study/analysis/analysis.h"

typedef struct {
    const Symbol *symbol; /* NULL for bits that lead down a branch which no code uses */
    uint32_t start;       /* the place of its first bit, from 0 */
    uint32_t end;         /* the place after its last bit */
} CodeWord;

typedef struct {
    const Analysis *analysis;
    CodeWord *words;
    uint32_t word_count;
    char *bits; /* a string of '0' and '1', which may go on past the last word */
    uint32_t bit_count;
    bool is_start_only; /* the source's text goes on, and the message does not */
} Message;

/* Each symbol must have a code. */
Message *message_encode(const Analysis *analysis, const Symbol *const *symbols, uint32_t count);

/* Spaces and a few signs may set the bits in groups. Returns NULL with *problem set if there is any
 * other character. The analysis must have a symbol. */
Message *message_decode(const Analysis *analysis, const char *bits, Problem **problem);

/* Returns a few of the commonest symbols, in an order that the seed decides. */
Message *message_sample(const Analysis *analysis, uint64_t seed);

/* Returns a short message in which each symbol has about its share of the weight. */
Message *message_typical(const Analysis *analysis);

void message_free(Message *message); /* accepts NULL */

/* Returns how many bits at the end start a code and do not finish it. */
uint32_t message_leftover(const Message *message);

/* Returns how many words lie wholly within the first `bit_count` bits. */
uint32_t message_words_within(const Message *message, uint32_t bit_count);

/* Returns the node that a decoder stands on once it has read this many bits. */
uint32_t message_node_after(const Message *message, uint32_t bit_count);

/* Says whether another message has the same word at the same place as this one's word `index`. */
bool message_shares_word(const Message *message, uint32_t index, const Message *other);

/* Returns a copy of the bits from `start` up to `end`. */
char *message_bits_of(const Message *message, uint32_t start, uint32_t end);

/* Returns the label of a word's symbol, or "∅" if it has none. */
const char *code_word_label(const CodeWord *word);

/* Returns the bits that a word's symbol would take in the code of summary_plain_length(). */
unsigned code_word_plain_bits(const Message *message, const CodeWord *word);
