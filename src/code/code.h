/* A code is what a construction makes of some weights: a tree, and a codeword for each symbol.
 * Every table, drawing and report starts from one. Its weights may all be 0, as for a tree that a
 * file stores and never uses. */
#pragma once

#include "code/construction.h"

/* This is a shared value. */
typedef struct Code {
    const Weights *weights;
    const Construction *construction;
    Conventions conventions; /* neither its arity nor its baseline is left at 0 */
    const Tree *tree;        /* the one that is shown, and that gives the codewords */
    const Tree *joins; /* the one that the steps build, often the same; NULL if they join nothing */

    char **words;          /* by symbol; see codeword_of() */
    const Symbol **ranked; /* the symbols to list, heaviest first; a rank is an index here */
    uint32_t leaf_count;   /* how many symbols have a codeword */
    uint32_t listed_count; /* the length of `ranked`: those, and any rows of weight 0 */

    uint64_t bits; /* the sum of weight × length; with more than two digits, it counts those */
    uint64_t optimal_bits; /* the same for Huffman's code, whatever the tree */
    double entropy_per_symbol;
    double mean_length_per_symbol;
    double variance; /* of the lengths of the codewords */
    char *notice; /* that of the weights, and what else the user must know of this code; or NULL */
} Code;

/* `outside` is as in ConstructionInput. Returns NULL with *problem set after a cancel, and if the
 * cost does not fit in 64 bits. */
Code *code_new(const Weights *weights, const Construction *construction, Conventions conventions,
               const Tree *outside, const huf_options *options, Problem **problem);

/* These take one of the code's symbols. If it has no codeword, they give HUF_NONE, "" and 0. */
static inline uint32_t leaf_of(const Code *code, const Symbol *symbol)
{
    return code->tree->leaves[symbol - code->weights->symbols];
}

static inline const char *codeword_of(const Code *code, const Symbol *symbol)
{
    return code->words[symbol - code->weights->symbols];
}

static inline uint32_t code_length_of(const Code *code, const Symbol *symbol)
{
    return tree_code_length(code->tree, leaf_of(code, symbol));
}

/* These are per unit, not per block, so that sizes of block can be compared. The first is in bits,
 * and the others in the code's digits. The redundancy is the mean length less the entropy. */
double code_entropy(const Code *code);
double code_entropy_in_digits(const Code *code);
double code_mean_length(const Code *code);
double code_redundancy(const Code *code);

/* Returns the entropy divided by the mean length, which is from 0 to 1. */
double code_efficiency(const Code *code);

/* Returns the symbol on a node, or NULL if the node has none or is HUF_NONE. */
const Symbol *code_symbol_at(const Code *code, uint32_t node);

/* These return the rank of a symbol, or of that on a node; or HUF_NONE if it is not listed. */
uint32_t code_rank_of(const Code *code, const Symbol *symbol);
uint32_t code_rank_at(const Code *code, uint32_t node);

/* Returns the label of a leaf of any tree of these symbols, or "∅" if no codeword uses it. */
const char *code_leaf_label(const Code *code, const Node *leaf);

/* Returns the listed symbol that has this label; failing that, this text, this label in JSON, or
 * another spelling of it; or else NULL. */
const Symbol *code_find(const Code *code, const char *label);
