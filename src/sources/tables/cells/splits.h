/* A split is one way to cut a text into the cells of a sheet. Each function here returns a sheet to
 * clear, which has no row if the text is plainly not written that way. */
#pragma once

#include "sources/tables/cells/sheet.h"

/* These cut at a delimiter, unless it is in quotes. */
Sheet split_at_tabs(const char *text);
Sheet split_at_bars(const char *text); /* the | of a Markdown table */
Sheet split_at_semicolons(const char *text);
Sheet split_at_colons(const char *text);
Sheet split_at_equals_signs(const char *text);
Sheet split_at_commas(const char *text);
Sheet split_at_spaces(const char *text);

/* Cuts at spaces, and at any of : = , ; or an arrow, with or without spaces around it. */
Sheet split_loosely(const char *text);

/* Cuts three columns or more that are lined up, with at least two spaces between them. */
Sheet split_aligned(const char *text);

/* These cut Ramure's own tables, where a quote is part of its label unless CSV needs it. */
Sheet split_own_csv(const char *text);
Sheet split_own_markdown(const char *text);
Sheet split_own_text(const char *text);

/* Cuts "A (6), E (8)". */
Sheet split_brackets(const char *text);

/* Cuts the lines of `uniq -c`: a count that is aligned right, one space, and a symbol. */
Sheet split_uniq_counts(const char *text);

/* Cuts what a program prints with no quotes, where one symbol is a bare space or line feed. */
Sheet split_bare_blanks(const char *text);

/* Cuts the objects and lists of JSON, and those that Python prints. */
Sheet split_literal(const char *text);

/* Cuts LaTeX's tabular, and the environments like it. */
Sheet split_tabular(const char *text);
