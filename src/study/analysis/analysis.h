/* A source's symbols, tree and codes: what every table, drawing and report starts from.
 * An analysis never changes once made. */
#pragma once

#include "study/analysis/tie-rules.h"
#include "study/base/bytes.h"
#include "study/text/content.h"

#include <huf.h>

#define START_SIZE 65536
#define MAX_BLOCK 4
#define MAX_DISTINCT_SYMBOLS 1048576

typedef enum {
    UNIT_BYTE,
    UNIT_CHAR,
    UNIT_ROW, /* of a table of weights */
} Unit;

/* The name of each unit in actions and on the command line. The list ends with NULL. */
extern const char *const unit_names[];

/* How the weights were written, and so how they are shown. */
typedef enum {
    NOTATION_COUNT,
    NOTATION_DECIMAL,
    NOTATION_PERCENT,
    NOTATION_FRACTION,
} Notation;

typedef struct {
    uint32_t value;      /* a lone byte or character; HUF_NONE for a row or a block */
    uint32_t appearance; /* orders the symbols by where each first stands in the source */
    uint64_t weight;
    char *text; /* in UTF-8; a byte is the character with its number */
    size_t text_size;
    char *label;
    const char *name; /* NULL if the label says it all */

    uint32_t leaf; /* its node, or HUF_NONE if it has no code */
    char *code;    /* of '0' and '1' */
    uint32_t length;
} Symbol;

typedef struct {
    /* What a reader of a source fills in. */
    Symbol *symbols; /* in the order that breaks ties; for lone bytes, all 256 */
    uint32_t symbol_count;
    Unit unit;
    unsigned block;
    double units_per_symbol; /* units to a symbol: `block`, or a little less if the last block is
                                short */
    Notation notation;
    uint64_t denominator; /* weights are kept whole, as multiples of 1 / denominator */
    char *notice;         /* what was assumed in reading, or NULL */

    /* The source's bytes, whatever the unit. A table has none. */
    uint64_t byte_counts[256];
    Bytes start; /* up to START_SIZE of them */
    Content content;
    uint64_t plain_size;
    uint64_t compressed_size; /* header included */
    bool is_compressed;       /* they came out of a .HUF file */
    Bytes compressed_start;   /* and this is its start */
    huf_method method;
    bool is_misfit;    /* its tree does not fit them */
    bool is_undecoded; /* they are a damaged .HUF file's own */

    /* What analysis_finish() works out. */
    Rule rule;
    bool is_adaptive; /* see adaptive-steps.h */
    bool is_stored;   /* the tree was read from that file */
    huf_tree *tree;
    huf_tree *construction; /* the tree that the joins make; `tree` may be a rearrangement */
    const Symbol **ranked;  /* heaviest first: those with a leaf, then rows of weight 0 */
    uint32_t leaf_count;
    uint32_t listed_count;
    uint32_t distinct; /* the symbols that occur */
    uint64_t total;    /* the sum of the weights */
} Analysis;

/* The symbols are zeroed. */
Analysis *analysis_new(Unit unit, unsigned block, uint32_t symbol_count);

/* Takes the sentence. */
void analysis_add_notice(Analysis *analysis, char *sentence);

/* Builds the tree by the rule, or takes `stored` if that is not NULL, and reads off the codes. */
huf_status analysis_finish(Analysis *analysis, Rule rule, huf_tree *stored);

void analysis_free(Analysis *analysis);

/* Whether the symbols are the 256 bytes, numbered by value. */
bool analysis_is_of_bytes(const Analysis *analysis);

/* Both are in bits per unit, whatever the size of the blocks. */
double analysis_entropy(const Analysis *analysis);
double analysis_mean_length(const Analysis *analysis);

/* HUF_NONE if there is no node. */
uint32_t analysis_root(const Analysis *analysis);
const huf_node *analysis_node(const Analysis *analysis, uint32_t node);

/* NULL for an inner node and for HUF_NONE. */
const Symbol *analysis_symbol_at(const Analysis *analysis, uint32_t node);

/* The symbol that has this label or this text, or NULL. */
const Symbol *analysis_find(const Analysis *analysis, const char *label);

/* The path from the root, as '0' and '1'. */
char *analysis_path(const Analysis *analysis, uint32_t node);

/* Whether `node` is `ancestor` or lies below it. False if either is HUF_NONE. */
bool analysis_descends(const Analysis *analysis, uint32_t node, uint32_t ancestor);

uint32_t analysis_leaves_below(const Analysis *analysis, uint32_t node);
