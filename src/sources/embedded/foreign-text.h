/* This module describes a foreign file and its trees in the user's language. */
#pragma once

#include "sources/embedded/walk/foreign-file.h"

typedef enum {
    TREE_COLUMN_NUMBER,
    TREE_COLUMN_PLACE,
    TREE_COLUMN_KIND,
    TREE_COLUMN_LEAVES,
    TREE_COLUMN_USED,
    TREE_COLUMN_TOTAL,
    TREE_COLUMN_BITS,
    TREE_COLUMN_OPTIMAL,
    TREE_COLUMNS,
} TreeColumn;

/* These give the list of trees. Here and below, a tree's number is counted from 1. */
const char *tree_column_title(TreeColumn column);
bool tree_column_is_numeric(TreeColumn column);
char *tree_cell(const ForeignFile *file, uint32_t number, TreeColumn column);

/* Returns the names of the components that use a JPEG table, as in "Cb Cr". */
char *list_components(const ForeignFile *file, const ForeignTree *tree);

/* Returns the format and the number of trees, as in "JPEG · 4 trees". */
char *describe_foreign_file(const ForeignFile *file);

/* Returns a tree's number, kind and place on one line. */
char *describe_tree(const ForeignFile *file, uint32_t number);

/* The share that was not read is shown only by a file that has one. */
bool is_bit_use_shown(const ForeignFile *file, BitUse use);

/* The first says what a kind of tree codes. The second does so for each kind that a file has, on a
 * line each, and returns NULL if it has no tree. */
const char *explain_tree_kind(TreeKind kind);
char *explain_tree_kinds(const ForeignFile *file);

/* Returns one share of the file's bits, as in "codes 57.8%", and then what is counted in it. */
char *describe_bit_use(const ForeignFile *file, BitUse use);
char *explain_bit_use(const ForeignFile *file, BitUse use);

/* Says why a file that has no fault has no tree. */
char *explain_no_trees(const ForeignFile *file);
