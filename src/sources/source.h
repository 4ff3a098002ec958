/* A source is where the symbols come from: a file, a typed text, a table of weights or a code. This
 * module reads one, once, into Weights, and makes a Code of those. It never writes a file.
 *
 * Every function that takes huf_options accepts NULL. They give it progress and a way to cancel. */
#pragma once

#include "base/cancel.h"
#include "code/constructions/constructions.h"
#include "code/given/codewords.h"
#include "sources/counting/units.h"
#include "sources/courses/decoding.h"
#include "sources/embedded/walk/foreign-file.h"
#include "sources/origin.h"

#define MAX_TYPED_BYTES ((size_t)128 * 1024)

typedef enum {
    SOURCE_FILE,
    SOURCE_HUF, /* a file that is decoded, to show what it holds and the tree that it stores */
    SOURCE_TEXT,
    SOURCE_WEIGHTS,
    SOURCE_CODE, /* a code alone, with no weights */
} SourceKind;

typedef struct {
    SourceKind kind;
    const char *path;  /* NULL is standard input */
    const char *name;  /* for messages, if it differs from the path */
    const char *text;  /* a text; or a table or a code, which is read from `path` if this is NULL */
    const Unit *unit;  /* for a text or a file; NULL is the byte */
    unsigned block;    /* how many units make a symbol */
    uint32_t exercise; /* the number of the one that the text is, or 0 */
    const char *column; /* for SOURCE_WEIGHTS: the one that holds them, or NULL to find that out */
    const Course *from; /* for SOURCE_HUF: the format to read it in, or NULL to find that out */
    uint32_t tree; /* for SOURCE_FILE: the number of a tree inside it, or 0 for its own bytes */
    uint32_t kept_size;    /* how many of its first bytes the weights keep, if over START_SIZE */
    bool is_read_as_plain; /* a SOURCE_FILE stays one, even if it has the signature of a .HUF */

    /* The rest chooses the code, and has no part in the weights. The given code is the first of
     * the last two that is there, or else a column of the table of weights. */
    Conventions conventions;
    const Construction *rule; /* NULL is Lightest Left */
    const Codewords *given;
    const char *code; /* a table of codes, as it was typed */
} Source;

/* Says whether a kind of source is typed as a table, or read from a file as if it were. */
static inline bool is_table_kind(SourceKind kind)
{
    return kind == SOURCE_WEIGHTS || kind == SOURCE_CODE;
}

/* Returns why the choices of a source have no meaning together, or else NULL. */
Problem *source_check(const Source *source);

/* Returns a copy with strings and references of its own, which source_clear() frees. */
Source source_copy(const Source *source);
void source_clear(Source *source);

/* Returns the name to show in a message, or NULL for standard input. */
const char *source_name(const Source *source);

/* Corrects the kind that a name suggested. A file of the checked format is a SOURCE_HUF whatever
 * its name, and a plain text is none for being named .hf or .huff. */
void source_recognise(Source *source, const huf_options *options);

/* Reads the source. After an error it returns NULL and sets *problem. For a file that is damaged
 * but can be read, it returns the weights and sets *problem to that warning. */
Weights *weights_of_source(const Source *source, const huf_options *options, Problem **problem);

/* Does the same for a source that is a tree, given a listing of its file that has the tree's
 * leaves. */
Weights *weights_of_listed_tree(const Source *source, const ForeignFile *file,
                                const huf_options *options, Problem **problem);

/* Makes the code that the source asks for, and reads nothing. Returns NULL with *problem set. */
Code *code_of_weights(const Source *source, const Weights *weights, const huf_options *options,
                      Problem **problem);

/* Calls weights_of_source(), and then code_of_weights(). */
Code *code_of_source(const Source *source, const huf_options *options, Problem **problem);

/* Returns the construction that a rule stands for: where a file stores a tree, Lightest Left shows
 * it, if the code is binary. */
const Construction *construction_for(const Construction *rule, const Weights *weights,
                                     Conventions conventions);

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

/* Guesses whether a file is a text from its first bytes alone. */
Content content_of_start(Bytes start);

/* Returns up to `size` bytes of an ordinary file. A pipe gives none, since looking at them would
 * use them up. */
Bytes read_start(const char *path, size_t size, const huf_options *options);
