/* An analysis holds the symbols of a source, their Huffman tree and their codes. Every table,
 * drawing and report starts from one. Its symbols, tree and codes never change once it is finished.
 *
 * A source is read in units: bytes, characters or the rows of a table. A symbol, which is what gets
 * a code, is one unit or a block of several. Its weight is the number of times that it occurs, or
 * the number that the table gives it. */
#pragma once

#include "base/bytes.h"
#include "base/text/content.h"
#include "base/text/encoding.h"
#include "study/analysis/tie-rules.h"
#include "study/base/course.h"

#include <huf.h>

#define START_SIZE 65536 /* how many of a source's first bytes are kept */
#define MAX_BLOCK 4      /* the most units in a block */
#define MAX_DISTINCT_SYMBOLS 1048576

typedef enum {
    UNIT_BYTE,
    UNIT_CHAR,
    UNIT_ROW, /* a row of a table of weights */
} Unit;

/* These are the names of the units in actions and on the command line. The list ends with NULL. */
extern const char *const unit_names[];

/* A notation is how the weights were written, and so how they are shown. The order matters: a table
 * that mixes notations is shown in whichever of them comes last here. */
typedef enum {
    NOTATION_COUNT,    /* 12 */
    NOTATION_DECIMAL,  /* 0.25 */
    NOTATION_PERCENT,  /* 25% */
    NOTATION_FRACTION, /* 1/4 */
} Notation;

typedef struct {
    uint32_t value;      /* the number of a byte, a character or a foreign symbol; else HUF_NONE */
    uint32_t appearance; /* smaller for a symbol that first appears earlier in the source */
    uint64_t weight;
    char *text;       /* in UTF-8, where a byte is the character of the same number */
    size_t text_size; /* needed because the text may hold a NUL */
    char *label;      /* what is shown for the symbol; see text/label.h */
    const char *name; /* words such as "line feed", or NULL if the label needs none */

    bool is_label_translated; /* output for programs then has the text in its place */

    uint32_t leaf;   /* its node, or HUF_NONE if it has no code */
    char *code;      /* a string of '0' and '1', empty if it has no code */
    uint32_t length; /* the number of bits in the code */
} Symbol;

typedef struct Analysis {
    /* The code that reads the source fills in these fields. */
    Symbol *symbols; /* in the order that breaks ties; for single bytes, all 256 are there */
    uint32_t symbol_count;
    Unit unit;
    unsigned block;          /* how many units make a symbol */
    double units_per_symbol; /* the mean: `block`, or less if the last block is short */
    Notation notation;
    bool is_foreign;      /* the symbols are those of a tree inside a gzip, ZIP, PNG or JPEG file */
    bool has_fault;       /* the notice says that such a file could not all be read */
    uint64_t denominator; /* weights are kept whole: the weight w stands for w / denominator */
    char *notice;         /* sentences that tell the user what was assumed in reading, or NULL */
    char *columns;        /* those of a table that could be its weights, a line each; or NULL */
    char *column;         /* the one among them that is */
    struct Analysis *rows; /* for a table in blocks, the table itself, unfinished; or else NULL */

    /* These describe the source's bytes, whatever the unit. A table of weights has none. */
    uint64_t byte_counts[256];
    Bytes start; /* the first of them, up to START_SIZE unless more were asked for */
    Content content;
    Encoding encoding; /* in which they were read, if the unit is the character */
    uint64_t plain_size;
    uint64_t compressed_size; /* the size of the opened .HUF, or else of their classic .HUF */
    bool is_compressed;       /* the bytes were decoded from a .HUF file */
    Bytes compressed_start;   /* the first bytes of that file */
    huf_method method;        /* the method of that file */
    Course course; /* its format; also set for a compressed file that is read as plain bytes */
    bool has_ill_fitting_tree; /* that file's tree has an unused leaf, or is not optimal */
    bool is_damaged_huf;       /* the source is a damaged .HUF, and these are its own bytes */

    /* analysis_finish() works out these fields, except for is_adaptive. */
    Rule rule;
    bool is_adaptive;       /* it was made by adaptive_analysis(), in steps/adaptive-steps.h */
    bool is_stored;         /* `tree` was read from a file or proposed, and has no joins */
    bool joins_lightest;    /* each join takes the two lightest roots; only a given code may not */
    huf_tree *tree;         /* the tree that is shown, and that gives the codes */
    huf_tree *construction; /* the tree that the joins make: `tree`, unless canonical or stored */
    const Symbol **ranked;  /* the symbols to list, heaviest first; a rank is an index here */
    uint32_t leaf_count;
    uint32_t listed_count; /* the length of `ranked`: the leaves, and any rows of weight 0 */
    uint32_t distinct;     /* the number of symbols whose weight is not 0 */
    uint64_t total;        /* the sum of the weights */
    uint64_t optimal_bits; /* the cost of Huffman's code, whatever the tree */

    /* These are figures of `tree`. Each takes a pass over its nodes, so they are kept. */
    uint32_t height;
    uint64_t bits;
    double entropy_per_symbol;
    double mean_length_per_symbol;
    uint32_t *symbols_below; /* by node: the number of symbols in its subtree */
} Analysis;

/* Returns the label as programs get it, which is the same in every language. */
static inline const char *symbol_plain_label(const Symbol *symbol)
{
    return symbol->is_label_translated ? symbol->text : symbol->label;
}

/* Returns an unfinished analysis with zeroed symbols. Fill them in, then call analysis_finish(). */
Analysis *analysis_new(Unit unit, unsigned block, uint32_t symbol_count);

/* Appends a sentence to the notice, and frees the sentence, which may be NULL. */
void analysis_add_notice(Analysis *analysis, char *sentence);

/* Builds the tree by the rule, and reads the codes off it. If `stored` is not NULL, that tree is
 * used instead, and belongs to the analysis from then on, even after an error. RULE_GIVEN builds
 * the tree of Lightest Left, for analysis_use_given_tree() to replace. */
huf_status analysis_finish(Analysis *analysis, Rule rule, huf_tree *stored,
                           const huf_options *options);

/* Replaces the trees of an analysis that is finished but not yet shared, and sets the rule to
 * RULE_GIVEN. The analysis takes over the tree, whose leaves come first, and then its joins. */
void analysis_use_given_tree(Analysis *analysis, huf_tree *tree, bool joins_lightest);

/* Frees the analysis with its strings and trees. It accepts NULL. */
void analysis_free(Analysis *analysis);

/* Says whether the symbols are the 256 single bytes, so that symbols[b] is the byte b. In some
 * courses' files, END_SYMBOL follows them. */
bool analysis_is_of_bytes(const Analysis *analysis);

/* These two return bits per unit, not per block, so that sizes of block can be compared. */
double analysis_entropy(const Analysis *analysis);
double analysis_mean_length(const Analysis *analysis);

/* Returns the number of the root, or HUF_NONE if the tree is empty. */
uint32_t analysis_root(const Analysis *analysis);

/* Returns the node of `tree` that has this number, or NULL if there is none. */
const huf_node *analysis_node(const Analysis *analysis, uint32_t node);

/* Returns the symbol on a node, or NULL if the node has none or is HUF_NONE. */
const Symbol *analysis_symbol_at(const Analysis *analysis, uint32_t node);

/* Returns the rank of that symbol, or HUF_NONE. */
uint32_t analysis_rank_at(const Analysis *analysis, uint32_t node);

/* Returns the label of a leaf of any tree of these symbols, or "∅" if no code uses that leaf. */
const char *analysis_leaf_label(const Analysis *analysis, const huf_node *leaf);

/* Returns the listed symbol that has this label, or failing that this text, or else NULL. */
const Symbol *analysis_find(const Analysis *analysis, const char *label);

/* Returns the path from the root to a node, as a new string of '0' and '1'. */
char *analysis_path(const Analysis *analysis, uint32_t node);

/* Says whether `node` is `ancestor` or lies below it. It is false if either is HUF_NONE. */
bool analysis_is_in_subtree(const Analysis *analysis, uint32_t node, uint32_t ancestor);
