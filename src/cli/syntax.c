#include "cli/syntax.h"

#include "base/memory.h"

#include <string.h>

/* clang-format off */
#define CONVERT_OPTIONS \
    {"threads", required_argument, NULL, 'T'}, \
    {"output", required_argument, NULL, 'o'}, \
    {"stdout", no_argument, NULL, 'c'}, \
    {"force", no_argument, NULL, 'f'}, \
    {"quiet", no_argument, NULL, 'q'}, \
    {"recursive", no_argument, NULL, 'r'}, \
    {"help", no_argument, NULL, 'h'}

static const struct option compress_options[] = {
    CONVERT_OPTIONS,
    {"method", required_argument, NULL, OPTION_METHOD},
    {0},
};

static const struct option decompress_options[] = {
    CONVERT_OPTIONS,
    {"from", required_argument, NULL, OPTION_FROM},
    {0},
};

static const struct option gzip_options[] = {
    {"compress", no_argument, NULL, 'z'},
    {"decompress", no_argument, NULL, 'd'},
    {"uncompress", no_argument, NULL, 'd'},
    {"test", no_argument, NULL, 't'},
    {"list", no_argument, NULL, 'l'},
    {"method", required_argument, NULL, OPTION_METHOD},
    {"threads", required_argument, NULL, 'T'},
    {"output", required_argument, NULL, 'o'},
    {"stdout", no_argument, NULL, 'c'},
    {"to-stdout", no_argument, NULL, 'c'},
    {"force", no_argument, NULL, 'f'},
    {"keep", no_argument, NULL, 'k'},
    {"quiet", no_argument, NULL, 'q'},
    {"verbose", no_argument, NULL, 'v'},
    {"recursive", no_argument, NULL, 'r'},
    {"fast", no_argument, NULL, '1'},
    {"best", no_argument, NULL, '9'},
    {"from", required_argument, NULL, OPTION_FROM},
    {"help", no_argument, NULL, 'h'},
    {"version", no_argument, NULL, 'V'},
    {0},
};

static const struct option codes_options[] = {
    {"format", required_argument, NULL, OPTION_FORMAT},
    {"show", required_argument, NULL, OPTION_SHOW},
    {"text", required_argument, NULL, OPTION_TEXT},
    {"weights", required_argument, NULL, OPTION_WEIGHTS},
    {"column", required_argument, NULL, OPTION_COLUMN},
    {"unit", required_argument, NULL, OPTION_UNIT},
    {"block", required_argument, NULL, OPTION_BLOCK},
    {"rule", required_argument, NULL, OPTION_RULE},
    {"code", required_argument, NULL, OPTION_CODE},
    {"message", required_argument, NULL, OPTION_MESSAGE},
    {"decode", required_argument, NULL, OPTION_DECODE},
    {"from", required_argument, NULL, OPTION_FROM},
    {"tree", required_argument, NULL, OPTION_TREE},
    {"help", no_argument, NULL, 'h'},
    {0},
};

static const struct option check_options[] = {
    {"against", required_argument, NULL, OPTION_AGAINST},
    {"from", required_argument, NULL, OPTION_FROM},
    {"help", no_argument, NULL, 'h'},
    {0},
};

static const struct option bits_options[] = {
    {"text", required_argument, NULL, OPTION_TEXT},
    {"from", required_argument, NULL, OPTION_FROM},
    {"help", no_argument, NULL, 'h'},
    {0},
};

static const struct option compare_options[] = {
    {"format", required_argument, NULL, OPTION_FORMAT},
    {"text", required_argument, NULL, OPTION_TEXT},
    {"weights", required_argument, NULL, OPTION_WEIGHTS},
    {"column", required_argument, NULL, OPTION_COLUMN},
    {"unit", required_argument, NULL, OPTION_UNIT},
    {"from", required_argument, NULL, OPTION_FROM},
    {"help", no_argument, NULL, 'h'},
    {0},
};

static const struct option trees_options[] = {
    {"format", required_argument, NULL, OPTION_FORMAT},
    {"help", no_argument, NULL, 'h'},
    {0},
};
/* clang-format on */

static const Syntax syntaxes[] = {
    {"compress", COMMAND_COMPRESS, ":o:T:cfqrh", compress_options},
    {"decompress", COMMAND_DECOMPRESS, ":o:T:cfqrh", decompress_options},
    {"codes", COMMAND_CODES, ":h", codes_options},
    {"check", COMMAND_CHECK, ":h", check_options},
    {"bits", COMMAND_BITS, ":h", bits_options},
    {"compare", COMMAND_COMPARE, ":h", compare_options},
    {"trees", COMMAND_TREES, ":h", trees_options},
};

const Syntax gzip_syntax = {NULL, COMMAND_COMPRESS, ":zdtlo:T:cfkqvr123456789hV", gzip_options};

const Syntax *syntax_of_command(const char *word)
{
    for (size_t i = 0; i < LENGTH_OF(syntaxes); i++)
        if (strcmp(word, syntaxes[i].name) == 0)
            return &syntaxes[i];
    return NULL;
}
