/* The three sources, and the way from each to an analysis. */
#pragma once

#include "study/analysis/analysis.h"

#define MAX_TYPED_BYTES ((size_t)128 * 1024)

typedef enum {
    SOURCE_FILE,
    SOURCE_HUF, /* decoded, to show the tree that it stores */
    SOURCE_TEXT,
    SOURCE_WEIGHTS,
} SourceKind;

typedef struct {
    SourceKind kind;
    const char *path; /* NULL is standard input */
    const char *name; /* for messages, if it differs from the path */
    const char *text; /* a text; or a table, which is read from `path` if this is NULL */
    Unit unit;
    unsigned block;
    Rule rule;
    bool is_read_as_plain; /* a SOURCE_FILE stays one, even if it has the signature of a .HUF */
} Source;

/* With strings of its own, which source_clear() frees. */
Source source_copy(const Source *source);
void source_clear(Source *source);

/* Up to `size` bytes of an ordinary file. A pipe gives none, since looking would use them up. */
Bytes read_start(const char *path, size_t size, const huf_options *options);

/* Makes a SOURCE_HUF of a file of the checked format, whatever its name. */
void source_recognise(Source *source, const huf_options *options);

/* A source as a command line gives it. Any field may be NULL. */
typedef struct {
    const char *file;
    const char *text;
    const char *weights;
    const char *unit;
    const char *block;
    const char *rule;
} SourceArguments;

/* Returns NULL, or a sentence that says what is wrong. */
char *source_parse(const SourceArguments *arguments, Source *source);

/* Nothing is written. *analysis is NULL after an error. Unless the status is HUF_OK, *message is
 * a sentence for the user. `options` may be NULL. */
huf_status source_analyse(const Source *source, const huf_options *options, Analysis **analysis,
                          char **message);

/* Passes the source's bytes to a sink; for a .HUF, the bytes that it holds. */
huf_status source_read(const Source *source, const huf_sink *sink, const huf_options *options,
                       huf_report *report);

/* A file that holds a table, as UTF-8; or NULL and a sentence in *problem. */
char *read_table_file(const char *path, const char *name, const huf_options *options,
                      char **problem);
