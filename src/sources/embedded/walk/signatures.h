/* This module tells the four formats by their first bytes. */
#pragma once

#include "base/bytes.h"
#include "sources/embedded/walk/foreign-file.h"

/* This many bytes are enough for foreign_format_of(). */
#define FOREIGN_SIGNATURE_SIZE 8

/* Returns the format whose signature starts these bytes, or FOREIGN_FORMATS. */
ForeignFormat foreign_format_of(Bytes start);
