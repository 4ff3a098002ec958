/* A construction is one way to get a tree for some weights, with the words and the steps that
 * explain it. code/constructions has them all. */
#pragma once

#include "code/tree.h"
#include "code/weights.h"

typedef struct {
    const Weights *weights;
    const Tree *huffman; /* what huffman_tree() gives for them; it has the arity that is wanted */
    const Tree *outside; /* the tree that a file stores or that the user gives, or NULL */
    const huf_options *options;
} ConstructionInput;

/* This is the order in which the roots stand in a row, while they wait to be joined. */
typedef enum {
    ROOTS_INCREASING,
    ROOTS_DECREASING_NEW_FIRST, /* a new node goes before its equals */
    ROOTS_DECREASING_NEW_LAST,
} RootOrder;

/* This is what a step does to the tree. */
typedef enum {
    METHOD_JOINS, /* from the leaves up, as Huffman does */
    METHOD_CUTS,  /* from the root down, and always in two */
    METHOD_ADAPTS,
} BuildMethod;

/* The texts are not translated yet. */
typedef struct {
    const char *name; /* on the command line and in actions, if the user can choose it */
    const char *title;
    const char *explanation;
    const char *instructions; /* all that a student must know to follow it by hand, or NULL */
    const char *last_step;    /* introduces the codes, if they are not simply read off the joins */

    /* Each returns a reference to a finished tree, or NULL after a cancel. The first makes the tree
     * that is built step by step, whose leaves come first. The second makes the one that gives the
     * codes. Where they are the same, the second is left out. */
    Tree *(*make_joins)(const ConstructionInput *input);
    Tree *(*make_tree)(const ConstructionInput *input);

    BuildMethod method;
    RootOrder root_order;
    const struct Steps *steps; /* see steps/steps.h */
} Construction;
