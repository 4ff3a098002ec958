/* Lists the commands of huf and the options of each, in the form that getopt_long() wants. */
#pragma once

#include <getopt.h>

typedef enum {
    COMMAND_HELP,
    COMMAND_VERSION,
    COMMAND_COMPRESS,
    COMMAND_DECOMPRESS,
    COMMAND_TEST, /* -t */
    COMMAND_LIST, /* -l */
    COMMAND_CHECK,
    COMMAND_CODES,
    COMMAND_BITS,
    COMMAND_COMPARE,
    COMMAND_TREES,
} Command;

/* Options that have no letter are numbered from 256, past every character. */
enum {
    OPTION_FORMAT = 256,
    OPTION_SHOW,
    OPTION_TEXT,
    OPTION_WEIGHTS,
    OPTION_COLUMN,
    OPTION_UNIT,
    OPTION_BLOCK,
    OPTION_RULE,
    OPTION_METHOD,
    OPTION_CODE,
    OPTION_AGAINST,
    OPTION_MESSAGE,
    OPTION_DECODE,
    OPTION_FROM,
    OPTION_TREE,
};

typedef struct {
    const char *name; /* NULL for the syntax of gzip, which has no command */
    Command command;
    const char *letters; /* the colon in front makes getopt report a missing value */
    const struct option *options;
} Syntax;

/* Returns NULL if the word is not a command. */
const Syntax *syntax_of_command(const char *word);

extern const Syntax gzip_syntax;
