/* A dissection, in the user's words. */
#pragma once

#include "study/bits/bit-fields.h"

#include <stdio.h>

/* "tree" for both kinds of node, "data" for a code. */
const char *field_section(FieldKind kind);

/* What stands under its bits: a symbol, "= 2" or "○". */
char *field_label(const Dissection *dissection, const Field *field);

/* What a reader does on this bit. */
char *dissection_describe_bit(const Dissection *dissection, uint32_t position);

/* The damage, what flipped bits have done, and whether only the start shows; or NULL. */
char *dissection_remark(const Dissection *dissection);

/* A field a line, with its offset, its bits and the bytes that start in it. */
void dissection_print(const Dissection *dissection, FILE *out);
