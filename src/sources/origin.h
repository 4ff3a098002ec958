/* An origin says where some weights came from, and keeps what else was learnt in reading them. */
#pragma once

#include "code/code.h"
#include "sources/courses/course.h"

typedef enum {
    ORIGIN_TEXT,
    ORIGIN_FILE,       /* its own bytes */
    ORIGIN_COMPRESSED, /* the bytes that a compressed file holds */
    ORIGIN_TABLE,      /* of weights, or of a code alone */
    ORIGIN_EMBEDDED,   /* a tree inside a gzip, ZIP, PNG or JPEG file */
} OriginKind;

typedef enum {
    DAMAGE_NONE,
    DAMAGE_ILL_FITTING, /* the stored tree has an unused leaf, or is not optimal */
    DAMAGE_UNDECODABLE, /* a compressed file does not decode, so its own bytes are shown */
    DAMAGE_IN_TREES,    /* the trees inside the file could not all be read */
} Damage;

typedef struct {
    uint64_t compressed_size; /* of the compressed file, or else of the classic .HUF of the bytes */
    Bytes compressed_start;   /* the first bytes of a compressed file */
    huf_method method;
    const Course *course; /* also set for a compressed file that is read as plain bytes */
} FileFacts;

/* This is a shared value. */
typedef struct Origin {
    OriginKind kind;
    Damage damage;
    const Tree *stored_tree; /* the file's own tree for these symbols, one at a time; or NULL */

    union {
        FileFacts file; /* the first three kinds have this */
        struct {
            char *text;
            char *columns;     /* those that could be the weights, a line each, or NULL */
            char *column;      /* the one among them that is */
            bool may_be_codes; /* though they were read as weights */
        } table;
    };
} Origin;

/* Gives some weights a new origin, and returns it for the caller to fill in. */
Origin *origin_attach(Weights *weights, OriginKind kind);

static inline bool comes_from(const Code *code, OriginKind kind)
{
    return code->weights->origin && code->weights->origin->kind == kind;
}

static inline const FileFacts *file_of(const Code *code)
{
    return &code->weights->origin->file;
}

static inline bool weights_may_be_codes(const Weights *weights)
{
    return weights->origin->kind == ORIGIN_TABLE && weights->origin->table.may_be_codes;
}

/* Returns the tree that the file stores for these very symbols, or NULL. */
const Tree *stored_tree_of(const Weights *weights);
