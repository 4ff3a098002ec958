/* This module notices a source that may not be what it was opened as: a text named .HUF, a .HUF
 * under another name, or a table of weights opened as a text. A classic .HUF has no signature, and
 * a table is a text like any other, so these are only ever hints. */
#pragma once

#include "sources/source.h"

#define SAMPLE_SIZE 512 /* how much of its start tells what a file is */

/* Says whether a file starts with more text than a .HUF would have by chance. */
bool is_surely_plain_text(Bytes start);

/* Returns that hint, or any other reason to doubt that a decoding gave what was meant, or NULL. A
 * NULL path and name are standard input. */
char *describe_doubt(const Decoding *decoding, const char *path, const char *name,
                     const huf_options *options);

/* Says whether a text of several lines reads as a table with two weights or more. Of a long one,
 * it reads only the first lines. */
bool reads_as_table(const char *text);

/* Adds a notice to the weights if the source may be something else, or is a .HUF that does not
 * decode. The notice refers to the window's menus. A SOURCE_HUF must have its `name` set. */
void add_wrong_name_hint(const Source *source, const huf_options *options, Weights *weights);
