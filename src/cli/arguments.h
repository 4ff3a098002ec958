/* The command line, parsed and checked. */
#pragma once

#include "study/report/report.h"
#include "study/source/source-arguments.h"

typedef enum {
    COMMAND_HELP,
    COMMAND_VERSION,
    COMMAND_COMPRESS,
    COMMAND_DECOMPRESS,
    COMMAND_CHECK,
    COMMAND_CODES,
    COMMAND_BITS,
    COMMAND_COMPARE,
} Command;

typedef struct {
    Command command;
    char **files;
    size_t file_count;
    const char *output;
    bool to_stdout;
    bool force;
    bool quiet;
    Format format;
    Show show;
    huf_method method;
    unsigned threads; /* 0 for every core */
    const char *against;
    const char *code;
    SourceArguments given;
    Source source; /* for huf check, the original */
} Arguments;

/* Returns NULL, or a sentence that says what is wrong. */
char *arguments_parse(Arguments *arguments, int argc, char **argv);

/* The path of the file at this position, or NULL for standard input. */
const char *arguments_file(const Arguments *arguments, size_t index);
