/* A source is where the symbols come from: a file, a typed text or a table of weights. This module
 * reads one, and turns it into an Analysis. It never writes a file.
 *
 * Every function that takes huf_options accepts NULL. They give it progress and a way to cancel. */
#pragma once

#include "base/cancel.h"
#include "sources/courses/decoding.h"
#include "sources/embedded/walk/foreign-file.h"
#include "study/analysis/analysis.h"

#define MAX_TYPED_BYTES ((size_t)128 * 1024)

typedef enum {
    SOURCE_FILE,
    SOURCE_HUF, /* a file that is decoded, to show what it holds and the tree that it stores */
    SOURCE_TEXT,
    SOURCE_WEIGHTS,
} SourceKind;

typedef struct {
    SourceKind kind;
    const char *path; /* NULL is standard input */
    const char *name; /* for messages, if it differs from the path */
    const char *text; /* a text; or a table, which is read from `path` if this is NULL */
    Unit unit;
    unsigned block; /* how many units make a symbol */
    Rule rule;
    uint32_t kept_size; /* how many of its first bytes the analysis keeps, if over START_SIZE */
    const char *code;   /* for RULE_GIVEN: a table of codes, or NULL for a column of the weights */
    const char *column; /* for SOURCE_WEIGHTS: the one that holds them, or NULL to find that out */
    Course from;   /* for SOURCE_HUF: the format to read it in, or COURSE_ANY to find that out */
    uint32_t tree; /* for SOURCE_FILE: the number of a tree inside it, or 0 for its own bytes */
    bool is_read_as_plain; /* a SOURCE_FILE stays one, even if it has the signature of a .HUF */
} Source;

/* Returns a copy with strings of its own, which source_clear() frees. */
Source source_copy(const Source *source);
void source_clear(Source *source);

/* Returns the name to show in a message, or NULL for standard input. */
const char *source_name(const Source *source);

/* Corrects the kind that a name suggested. A file of the checked format is a SOURCE_HUF whatever
 * its name, and a plain text is none for being named .hf or .huff. */
void source_recognise(Source *source, const huf_options *options);

/* Counts the symbols and builds their tree. After an error it returns NULL and sets *problem. For a
 * .HUF whose tree does not fit, it returns the analysis and sets *problem to that warning. */
Analysis *source_analyse(const Source *source, const huf_options *options, Problem **problem);

/* Does the same for a source that is a tree, given a listing of its file that has the tree's
 * leaves. A fault of the file is a warning. */
Analysis *source_analyse_tree(const Source *source, const ForeignFile *file,
                              const huf_options *options, Problem **problem);

/* Passes the source's bytes to a sink. For a .HUF, those are the bytes that it holds. */
huf_status source_read(const Source *source, const huf_sink *sink, const huf_options *options,
                       huf_report *report);

/* Does the same for a file that is taken to be compressed, whatever its kind, and says more of it.
 * The parts may be NULL. */
Decoding source_decode(const Source *source, const huf_sink *sink, const huf_options *options,
                       StoredParts *parts);

/* Reads the same bytes into memory. Past `limit` of them it fails with the code `too_large`. Clear
 * the bytes either way. */
Problem *source_read_all(const Source *source, size_t limit, ProblemCode too_large,
                         const huf_options *options, Bytes *bytes);

/* Returns the text of a file that holds a table, in UTF-8; or NULL with *problem set. */
char *read_table_file(const Source *source, const huf_options *options, Problem **problem);

/* Returns up to `size` bytes of an ordinary file. A pipe gives none, since looking at them would
 * use them up. */
Bytes read_start(const char *path, size_t size, const huf_options *options);
