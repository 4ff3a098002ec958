/* Parses the command line of huf, and checks that its options go together. */
#pragma once

#include "sources/source-arguments.h"
#include "study/convert/file-list.h"
#include "study/report/report.h"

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

/* Most fields hold the option of the same name. The strings point into argv. */
typedef struct {
    Command command;
    bool is_like_gzip; /* the command was given by options alone */
    char **files;
    size_t file_count;
    const char *output;
    bool to_stdout;
    bool force;
    bool quiet;
    bool verbose;
    bool recursive;
    Format format;
    ReportKind show;
    huf_method method;
    unsigned threads;    /* 0 for every core */
    const char *against; /* the path of the original or of a folder of them, for huf check */
    const char *code;    /* the path of a table of codes to judge or to use, for huf codes */
    const char *message;
    const char *decode;
    SourceArguments given; /* the options that name a source, as they were typed */
    Source source;         /* the source that they name */
} Arguments;

/* Fills `arguments`. Returns NULL, or a sentence that says what is wrong, which the caller
 * frees. */
char *arguments_parse(Arguments *arguments, int argc, char **argv);

/* Returns a sentence if the arguments do not go together, or else NULL. */
const char *arguments_find_conflict(const Arguments *arguments);

/* Returns the path of the file at this index. NULL means standard input: the file is "-", or there
 * is none. */
const char *arguments_file(const Arguments *arguments, size_t index);

/* Lists the files, and with -r what the folders hold. The caller clears the list. */
FileList arguments_list_files(const Arguments *arguments);

/* Returns the sentence that refuses to compress several files to standard output. */
const char *describe_several_to_stdout(void);
