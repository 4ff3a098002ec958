/* A message is a row of symbols with the bits that stand for them under a code. Encoding makes one
 * from its symbols, and decoding from its bits. */
#pragma once

#include "base/problem.h"
#include "code/code.h"

#define MAX_MESSAGE_BYTES ((size_t)4 * 1024 * 1024)

/* A window or a drawing shows no more than this many symbols of a source's own text. */
#define MAX_SHOWN_SYMBOLS 1024

typedef struct {
    const Symbol *symbol; /* NULL for bits that lead down a branch which no code uses */
    uint32_t start;       /* the place of its first bit, from 0 */
    uint32_t end;         /* the place after its last bit */
} CodeWord;

/* This is a shared value. */
typedef struct Message {
    const Code *code;
    CodeWord *words;
    uint32_t word_count;
    char *bits; /* a string of digits, which may go on past the last word */
    uint32_t bit_count;
    bool is_start_only;  /* the source's text goes on, and the message does not */
    char *other_reading; /* the labels of a second one, if the code is ambiguous; or NULL */
} Message;

/* Each symbol must have a code. */
Message *message_encode(const Code *code, const Symbol *const *symbols, uint32_t count);

/* Encodes a typed text. Returns NULL with *problem set if a part of it has no code. */
Message *message_of_text(const Code *code, const char *text, Problem **problem);

/* Encodes the source's own text, as far as its weights have kept it, and up to `max_symbols`. A
 * table has no text, and gives a typical message. */
__attribute__((returns_nonnull)) Message *message_of_source(const Code *code, uint32_t max_symbols);

/* Returns the symbols of a message as the text that one would type for them, in UTF-8. It may hold
 * a NUL, hence its size. */
char *message_to_text(const Message *message, size_t *size);

/* Spaces and a few signs may set the bits in groups. Returns NULL with *problem set if there is any
 * other character. The code must have a symbol. */
Message *message_decode(const Code *code, const char *bits, Problem **problem);

/* Returns a few of the commonest symbols, in an order that the seed decides. */
Message *message_sample(const Code *code, uint64_t seed);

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
