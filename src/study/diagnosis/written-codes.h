/* This module lists the code that an encoder writes for each leaf of a student's tree. */
#pragma once

#include "sources/courses/course.h"
#include "study/diagnosis/encoders.h"

/* A tree of 257 leaves may be 256 levels deep. */
#define MAX_CODE_LENGTH 256

typedef struct {
    bool exists; /* the tree has a leaf for the symbol */
    uint32_t length;
    uint64_t start; /* its first bits, from the most significant down, to compare them at once */
    char text[MAX_CODE_LENGTH + 1];
} WrittenCode;

/* Returns one for each symbol up to END_SYMBOL, for the caller to free. `lone_code` is what a right
 * encoder writes if the tree is one leaf. */
WrittenCode *written_codes(const huf_tree *tree, CodesStep step, const char *lone_code);
