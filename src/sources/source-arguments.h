/* This module reads the options that name a source, which `huf` and `ramure` share: a file, --text,
 * --weights, --code-alone or --exercise, and those that say how to read it and to code it. */
#pragma once

#include "sources/examples.h"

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
    const char *code_alone;
    const char *exercise;
    const char *arity;
    const char *left;
    const char *baseline;

    char exercise_text[EXERCISE_TEXT_SIZE]; /* source_parse() writes it */
} SourceArguments;

/* Returns the argument that names a file to read, or NULL. */
const char *source_arguments_path(const SourceArguments *arguments);

/* Says whether any source is named. */
bool source_arguments_name_one(const SourceArguments *arguments);

/* Fills `source`, which borrows the strings. Returns NULL, or what is wrong with the options. */
Problem *source_parse(SourceArguments *arguments, Source *source);

/* Returns the number from 1 up that a text is, or else 0. */
uint32_t parse_positive_number(const char *text);

/* Returns the argument itself, or NULL if it is "-", which stands for standard input or output. */
const char *path_of_argument(const char *argument);
