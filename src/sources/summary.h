/* This module sums up a source in the user's language, for the window and for `huf codes`: the size
 * of its .HUF, and the remarks that its origin calls for. */
#pragma once

#include "code/figures.h"
#include "sources/origin.h"

#define UNKNOWN_SIZE UINT64_MAX

/* This is the size of the source's .HUF by one method. Where a function takes one, NULL stands for
 * the file that was opened, or else for the classic method. */
typedef struct {
    huf_method method;
    uint64_t size; /* UNKNOWN_SIZE while it is being measured */
} CompressedSize;

CompressedSize size_or_usual(const Code *code, const CompressedSize *compressed);

/* Gives the size of the source's .HUF, and says why that is more than its bits. */
char *summary_file_size(const Code *code);

/* Says whether the code is of a kind that no .HUF holds: it has other digits, words for symbols, or
 * is not Huffman's. */
bool is_code_for_study_only(const Code *code);

/* Says whether a text that is counted by its characters is made of numbers, as a matrix is. */
bool text_may_be_numbers(const Weights *weights);

/* Returns sentences on what is unusual about this source, or NULL if nothing is. */
char *summary_remark(const Code *code, const CompressedSize *compressed);

/* Returns those of them that the user must not miss: what was assumed, any damage, and that a code
 * for study will not be written. */
char *summary_warning(const Code *code);
bool summary_is_damaged(const Code *code);
