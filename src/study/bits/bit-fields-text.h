/* This module explains the fields of a compressed file in the user's language, for the Bits page
 * and for `huf bits`. */
#pragma once

#include "study/bits/bit-fields.h"

#include <stdio.h>

/* Names the part of the file that holds such a field: "tree" for both kinds of node, "data" for a
 * code, and so on. */
const char *field_section(FieldKind kind);

/* Returns the short text to draw under a field: its symbol, the padding count, "○" for an inner
 * node, "?" for unread bits, or "" for the padding. */
char *field_label(const BitFields *bit_fields, const Field *field);

/* Says what a decoder does when it reads this bit. */
char *bit_fields_describe_bit(const BitFields *bit_fields, uint32_t position);

/* Says what flipped bits have changed, where the file is damaged, and whether only its start is
 * shown. It returns NULL if there is nothing to say. */
char *bit_fields_remark(const BitFields *bit_fields);

/* Prints a line for each field: its position, the bytes that start in it, its bits and its name. */
void bit_fields_print(const BitFields *bit_fields, FILE *out);
