/* Weights are the symbols of a source, each with its weight. They are all that Huffman's algorithm
 * needs, so any number of codes can be made from them without reading the source again.
 *
 * A source is read in units: bytes, characters or the rows of a table. A symbol, which is what gets
 * a code, is one unit or a block of several. Its weight is the number of times that it occurs, or
 * the number that the table gives it. */
#pragma once

#include "base/bytes.h"
#include "base/shared.h"
#include "base/text/content.h"
#include "base/text/encoding.h"
#include "code/alphabet.h"

#define START_SIZE 65536 /* how many of a text's first bytes are kept */
#define MAX_BLOCK 4      /* the most units in a block */
#define MAX_DISTINCT_SYMBOLS 1048576

/* A notation is how the weights were written, and so how they are shown. The order matters: a table
 * that mixes notations is shown in whichever of them comes last here. */
typedef enum {
    NOTATION_COUNT,    /* 12 */
    NOTATION_DECIMAL,  /* 0.25 */
    NOTATION_PERCENT,  /* 25% */
    NOTATION_FRACTION, /* 1/4 */
    NOTATION_NONE,     /* a code is given alone, so each weight is 1, and none is shown */
} Notation;

/* A block has the kind of whichever of its parts comes last here. */
typedef enum {
    LABEL_TEXT,
    LABEL_HEXADECIMAL, /* of binary data */
    LABEL_TRANSLATED,  /* words in the user's language */
} LabelKind;

typedef struct Symbol {
    uint32_t value;      /* the number of a byte, a character or a foreign symbol; else HUF_NONE */
    uint32_t appearance; /* smaller for a symbol that first appears earlier in the source */
    uint64_t weight;
    char *text;       /* in UTF-8, where a byte is the character of the same number */
    size_t text_size; /* needed because the text may hold a NUL */
    char *label;      /* what is shown for the symbol; see base/text/label.h */
    const char *name; /* words such as "line feed", or NULL if the label needs none */
    LabelKind label_kind;
} Symbol;

/* This describes the bytes in which symbols were counted, whatever the unit. */
typedef struct {
    uint64_t size;
    uint64_t byte_counts[256];
    Bytes start; /* the first of them, up to START_SIZE unless more were asked for */
    Content content;
    Encoding encoding; /* in which they were read as characters */
} CountedText;

/* This is a shared value. */
typedef struct Weights {
    const Alphabet *alphabet;
    Symbol *symbols; /* in the order that breaks ties; for single bytes, all 256 are there */
    uint32_t symbol_count;
    uint32_t distinct; /* the number of symbols whose weight is not 0 */
    uint64_t total;    /* the sum of the weights */

    Notation notation;
    uint64_t denominator; /* weights are kept whole: the weight w stands for w / denominator */

    unsigned block;             /* how many units make a symbol */
    double units_per_symbol;    /* the mean: `block`, or less if the last block is short */
    const struct Weights *rows; /* for a table in blocks, the table itself; or else NULL */

    CountedText text;      /* all zeros for a table */
    char *notice;          /* sentences that tell the user what was assumed in reading, or NULL */
    struct Origin *origin; /* for the layers above: see sources/origin.h. It may be NULL. */
} Weights;

/* Returns weights with zeroed symbols. Fill them in, then call weights_add_up(). */
Weights *weights_new(const Alphabet *alphabet, unsigned block, uint32_t symbol_count);
void weights_add_up(Weights *weights);

static inline bool weights_are_known(const Weights *weights)
{
    return weights->notation != NOTATION_NONE;
}

/* Says whether they were counted in a text, rather than given by a table. */
static inline bool weights_have_text(const Weights *weights)
{
    return weights->alphabet->encode_source != NULL;
}

/* Says whether the symbols are the 256 single bytes, so that symbols[b] is the byte b. In some
 * courses' files, one more follows them. */
static inline bool weights_are_of_bytes(const Weights *weights)
{
    return weights->alphabet->is_of_bytes && weights->block == 1;
}

/* Returns the label as programs get it, which is the same in every language and every release. */
char *symbol_plain_label(const Symbol *symbol);
