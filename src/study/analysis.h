/* A source's symbols, tree and codes: what every table, drawing and report starts from.
 * An analysis never changes once made. */
#pragma once

#include "study/content.h"

#include <huf.h>

typedef struct {
    uint32_t value; /* the byte */
    uint32_t leaf;  /* its node, or HUF_NONE if it has no code */
    uint64_t weight;
    char *label;
    const char *name; /* NULL if the label says it all */
    char *code;       /* of '0' and '1' */
    uint32_t length;
} Symbol;

typedef struct {
    huf_tree *tree;
    Symbol *symbols; /* indexed by the tree's symbol numbers, those without a leaf included */
    uint32_t symbol_count;
    const Symbol **ranked; /* the symbols that have a leaf, heaviest first */
    uint32_t leaf_count;
    uint32_t distinct; /* the symbols that occur */
    uint64_t total;    /* the sum of the weights */

    Content content;
    uint64_t plain_size;      /* in bytes */
    uint64_t compressed_size; /* in bytes, header included */
    bool is_stored;           /* the tree was read from a .HUF file */
    bool is_misfit;           /* and it does not fit that file's data */
} Analysis;

/* Takes a tree of bytes. `start` is the first bytes of what it codes, if they are known. */
Analysis *analysis_of_byte_tree(huf_tree *tree, const char *start, size_t start_size);

void analysis_free(Analysis *analysis);

/* HUF_NONE if there is no node. */
uint32_t analysis_root(const Analysis *analysis);

const huf_node *analysis_node(const Analysis *analysis, uint32_t node);

/* NULL for an inner node and for HUF_NONE. */
const Symbol *analysis_symbol_at(const Analysis *analysis, uint32_t node);

/* The path from the root, as '0' and '1'. */
char *analysis_path(const Analysis *analysis, uint32_t node);

/* Whether `node` is `ancestor` or lies below it. False if either is HUF_NONE. */
bool analysis_descends(const Analysis *analysis, uint32_t node, uint32_t ancestor);

uint32_t analysis_leaves_below(const Analysis *analysis, uint32_t node);
