/* An alphabet says what kind of thing a symbol is: what to call it, how a message is cut into such
 * symbols, and how they are joined into a text again. code/alphabets has the usual ones. */
#pragma once

#include "base/problem.h"
#include "code/conventions.h"

struct Code;
struct Message;
struct Symbol;

/* The texts are not translated yet. */
typedef struct {
    const char *per_unit;     /* as in "4.530 bits per byte" */
    const char *distinct[2];  /* as in "105 distinct bytes", for plural() */
    const char *weight_title; /* of the column of weights */
    const char *weight_word;  /* as in "weight 0.25", with a %s for the number */
    const char *total_title;  /* of the number of symbols in a text, if that is not its size */

    Baseline usual_baseline;
    bool is_of_bytes; /* a text is cut as it is, rather than decoded into characters */
    bool has_phrases; /* the labels have spaces and commas of their own */

    /* These do the work of message_of_text(), message_of_source() and message_to_text(). Where the
     * weights are not counted in a text, the second is NULL. */
    struct Message *(*encode)(const struct Code *code, const char *text, Problem **problem);
    struct Message *(*encode_source)(const struct Code *code, uint32_t max_symbols);
    char *(*join)(const struct Message *message, size_t *size);

    /* Returns how many units a symbol has. It is NULL where no block is short. */
    unsigned (*count_units)(const struct Symbol *symbol);
} Alphabet;
