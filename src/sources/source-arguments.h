/* This module reads the options that name a source, which `huf` and `ramure` share: a file, --text
 * or --weights, with --column, --unit, --block, --rule, --code, --from and --tree. */
#pragma once

#include "sources/source.h"

/* Each field is the value of an option as it was typed, or NULL if it was not given. */
typedef struct {
    const char *file;
    const char *text;
    const char *weights;
    const char *column;
    const char *unit;
    const char *block;
    const char *rule;
    const char *code; /* it makes the rule "given"; the caller reads the file */
    const char *from;
    const char *tree;
} SourceArguments;

/* Fills `source`, which borrows the strings. Returns NULL, or what is wrong with the options. */
Problem *source_parse(const SourceArguments *arguments, Source *source);

/* Returns the argument itself, or NULL if it is "-", which stands for standard input or output. */
const char *path_of_argument(const char *argument);
