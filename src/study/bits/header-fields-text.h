/* This module explains the fields that only other courses' headers have. Each function does the
 * work of its namesake in bit-fields-text.c. */
#pragma once

#include "study/bits/bit-fields.h"

const char *header_field_section(FieldKind kind);
char *header_field_label(const BitFields *bit_fields, const Field *field);
char *name_header_field(const BitFields *bit_fields, const Field *field);

/* This also serves for the nodes of Stanford's tree, whose marks differ from the others'. */
char *describe_header_field(const BitFields *bit_fields, const Field *field);
