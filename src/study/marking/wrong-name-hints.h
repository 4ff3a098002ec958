/* Sources that are not what they were taken for. A classic .HUF has no signature and a table is a
 * text like any other, so these are only ever hints. */
#pragma once

#include "study/source/source.h"

/* For a file that has decoded: a sentence if it looks like a renamed text, or else NULL. */
char *hint_if_plain_text(const char *path, const char *name, const huf_options *options);

/* Whether a text has several rows, and each is a symbol with its weight. */
bool reads_as_table(const char *text);

/* Adds to the analysis a notice, in the window's words, of what else the source may be. */
void add_wrong_name_hint(const Source *source, const huf_options *options, Analysis *analysis);
