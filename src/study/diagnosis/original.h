/* An original is the file that a student's encoder was given. It is counted once, and may then
 * serve to check any number of files. */
#pragma once

#include "base/bytes.h"
#include "base/cancel.h"
#include "base/text/content.h"

/* A large original takes long to check against, so it comes with a way to cancel. After a cancel,
 * the functions that take one return soon, and their results mean nothing. */
typedef struct {
    Bytes bytes; /* borrowed */
    const huf_options *options;
    uint64_t counts[256];
    Content content; /* decides the labels of its bytes */
} Original;

Original original_of(Bytes bytes, const huf_options *options);
