/* This module recognises the mistakes that students make most often when they write an encoder for
 * the classic format. `file` is always the student's .HUF, and `original` is what it should
 * hold. */
#pragma once

#include "base/bytes.h"
#include "base/cancel.h"

/* A large original takes long to check against, so it comes with a way to cancel. After a cancel,
 * the functions below return soon, and their results mean nothing. */
typedef struct {
    Bytes bytes;
    const huf_options *options;
} Original;

/* Adds the original's bytes to the counts. */
void count_original(const Original *original, uint64_t counts[256]);

/* Returns the tree of a classic file, for the caller to free, or NULL if it cannot be read. */
huf_tree *tree_of_file(Bytes file);

/* Returns the bytes that the file should have, given its own tree. If that tree cannot be read or
 * does not suit the original, it returns Ramure's file instead. The caller clears the bytes. */
Bytes expected_file(Bytes file, const Original *original);

/* Says whether the file decodes to the original, and sets *status. A small file may decode to
 * gigabytes, so this stops with HUF_ERROR_NO_ROOM once it has passed the original's size. */
bool decodes_to(Bytes file, const Original *original, huf_status *status);

/* Undoes each known mistake in turn, and describes the one after which the file decodes to the
 * original. It returns NULL if there is none. */
const char *find_mistake(Bytes file, const Original *original);
