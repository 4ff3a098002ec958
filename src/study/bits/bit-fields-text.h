/* A dissection, in the user's words. */
#pragma once

#include "study/bits/bit-fields.h"

#include <stdio.h>

/* "tree" for both kinds of node, "data" for a code. */
const char *field_section(FieldKind kind);

/* What stands under its bits: a symbol, "= 2" or "○". */
char *field_label(const BitFields *bit_fields, const Field *field);

/* What a reader does on this bit. */
char *bit_fields_describe_bit(const BitFields *bit_fields, uint32_t position);

/* The damage, what flipped bits have done, and whether only the start shows; or NULL. */
char *bit_fields_remark(const BitFields *bit_fields);

/* A field a line, with its offset, its bits and the bytes that start in it. */
void bit_fields_print(const BitFields *bit_fields, FILE *out);
