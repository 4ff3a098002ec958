/* This module knows the words around a table, in English and French. A header is a row of titles,
 * which name the columns. A heading is any row above the table, and a note any remark beside it. */
#pragma once

#include "sources/tables/cells/sheet.h"
#include "sources/tables/table-kind.h"

#define NO_MATCH ((size_t)-1)

/* Returns the index of the first word of a list that is in the title, or NO_MATCH. The list ends
 * with NULL. Case is ignored, and a word of four bytes or more may be the start of a longer one. */
size_t find_title_word(const char *title, const char *const *words);

bool names_values(const TableKind *kind, const char *title);
bool names_other_column(const TableKind *kind, const char *title); /* such as "Rank" */
bool names_symbols(const char *title);
bool names_codes(const char *title);
bool names_probabilities(const char *title);
bool names_total(const char *text);
bool names_size(const char *text);     /* such as "Fréquence totale" or "Alphabet size" */
bool names_parents(const char *title); /* in a table of nodes */

/* Says whether a cell of the row passes the test. The row may be NULL. */
bool any_cell(const Row *row, bool (*test)(const char *text));

/* Says whether a row names the column of values, and so holds none. */
bool is_header(const TableKind *kind, const Row *row);

/* Pairs of columns side by side have the same titles again, which symbols could not. */
bool repeats_titles(const Row *row);

/* Says whether a row is the header of Ramure's own table of codes or of nodes. */
bool is_own_header(const Row *row);

/* Says whether this is the title that the user chose. Case is ignored. */
bool is_chosen_title(const TableKind *kind, const char *title);

/* A title such as "Exercise 3" would otherwise read as a symbol and its weight. */
bool is_numbered_title(const Row *row);

/* Says whether a row starts like a remark: with "Source", "Note" or the sign of a comment. */
bool starts_like_note(const Row *row);

/* Says whether a row is the last line of what pandas prints: "Name: count, dtype: int64". */
bool is_pandas_footer(const Row *row);

/* Says whether a row has three words or more, not counting single letters and numbers. */
bool is_prose(const Row *row);

size_t count_values(const TableKind *kind, const Row *row);
bool has_digit(const char *text);
bool has_decimals(const char *text); /* a fraction and a percentage count too */
bool is_one_character(const char *text);
