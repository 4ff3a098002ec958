/* This module says what each symbol of a deflate or JPEG tree means. */
#pragma once

#include "code/weights.h"
#include "sources/embedded/walk/foreign-file.h"

/* Gives a symbol whose `value` is set its text, its label and its name. The label is in the user's
 * language, and the text is the same in English. A literal has those of its byte in `content`. */
void label_foreign_symbol(Symbol *symbol, TreeKind kind, bool is_progressive, Content content);
