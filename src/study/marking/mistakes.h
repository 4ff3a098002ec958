/* The mistakes that students' encoders make most. */
#pragma once

#include "study/base/bytes.h"

/* NULL if it cannot be read. */
huf_tree *tree_of_file(Bytes file);

/* What the file should be, given its own tree; or Ramure's file if that tree cannot be read or
 * lacks a byte of the original. */
Bytes expected_file(Bytes file, Bytes original);

/* A small file may stand for gigabytes, so this stops, with HUF_ERROR_NO_ROOM, once it has passed
 * the original's size. */
bool decodes_to(Bytes file, Bytes original, huf_status *status);

/* Undoes each mistake in turn, and names the one after which the file decodes to the original.
 * NULL if there is none. */
const char *find_mistake(Bytes file, Bytes original);
