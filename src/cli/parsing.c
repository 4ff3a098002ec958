/* Implements arguments_parse(), from the table of the commands and that of their options. */
#include "cli/arguments.h"

#include "base/choice.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "sources/methods.h"
#include "study/report/problem-text.h"

#include <getopt.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* getopt_long() gives an option's letter, or else a number past every character. From FIRST_FIELD
 * on, that tells the place in Arguments of a string which takes the value as it is. */
enum {
    OPTION_FORMAT = 256,
    OPTION_SHOW,
    OPTION_METHOD,
    FIRST_FIELD,
};

typedef struct {
    const char *name; /* NULL for the syntax of gzip, which has no command */
    Command command;
    const char *letters; /* the colon in front makes getopt report a missing value */
    const char *words;   /* the long options, with spaces between them */
} Syntax;

#define FIELD(name) (FIRST_FIELD + offsetof(Arguments, name))

static const struct option long_options[] = {
    {"compress", no_argument, NULL, 'z'},
    {"decompress", no_argument, NULL, 'd'},
    {"uncompress", no_argument, NULL, 'd'},
    {"test", no_argument, NULL, 't'},
    {"list", no_argument, NULL, 'l'},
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
    {"help", no_argument, NULL, 'h'},
    {"version", no_argument, NULL, 'V'},
    {"format", required_argument, NULL, OPTION_FORMAT},
    {"show", required_argument, NULL, OPTION_SHOW},
    {"method", required_argument, NULL, OPTION_METHOD},
    {"text", required_argument, NULL, FIELD(given.text)},
    {"weights", required_argument, NULL, FIELD(given.weights)},
    {"column", required_argument, NULL, FIELD(given.column)},
    {"unit", required_argument, NULL, FIELD(given.unit)},
    {"block", required_argument, NULL, FIELD(given.block)},
    {"rule", required_argument, NULL, FIELD(given.rule)},
    {"from", required_argument, NULL, FIELD(given.from)},
    {"tree", required_argument, NULL, FIELD(given.tree)},
    {"code-alone", required_argument, NULL, FIELD(given.code_alone)},
    {"exercise", required_argument, NULL, FIELD(given.exercise)},
    {"arity", required_argument, NULL, FIELD(given.arity)},
    {"left", required_argument, NULL, FIELD(given.left)},
    {"baseline", required_argument, NULL, FIELD(given.baseline)},
    {"code", required_argument, NULL, FIELD(code)},
    {"message", required_argument, NULL, FIELD(message)},
    {"decode", required_argument, NULL, FIELD(decode)},
    {"against", required_argument, NULL, FIELD(against)},
};

#define CONVERT_WORDS "help threads output stdout force quiet recursive "

static const Syntax syntaxes[] = {
    {"compress", COMMAND_COMPRESS, ":o:T:cfqrh", CONVERT_WORDS "method"},
    {"decompress", COMMAND_DECOMPRESS, ":o:T:cfqrh", CONVERT_WORDS "from"},
    {"codes", COMMAND_CODES, ":h",
     "help format show text weights column unit block rule code message decode from tree "
     "code-alone exercise arity left baseline"},
    {"check", COMMAND_CHECK, ":rh", "help against from format recursive"},
    {"bits", COMMAND_BITS, ":h", "help text from"},
    {"compare", COMMAND_COMPARE, ":h", "help format text weights column unit from"},
    {"trees", COMMAND_TREES, ":h", "help format"},
};

static const Syntax gzip_syntax = {NULL, COMMAND_COMPRESS, ":zdtlo:T:cfkqvr123456789hV",
                                   CONVERT_WORDS "compress decompress uncompress test list method "
                                                 "to-stdout keep verbose fast best from version"};

/* Returns NULL if the word is not a command. */
static const Syntax *syntax_of_command(const char *word)
{
    for (size_t i = 0; i < LENGTH_OF(syntaxes); i++)
        if (strcmp(word, syntaxes[i].name) == 0)
            return &syntaxes[i];
    return NULL;
}

/* Returns the table that getopt_long() wants, for the caller to free. */
static struct option *list_options(const Syntax *syntax)
{
    struct option *options = allocate(LENGTH_OF(long_options) + 1, sizeof *options);
    AUTO_FREE char *words = format(" %s ", syntax->words);

    for (size_t i = 0, count = 0; i < LENGTH_OF(long_options); i++) {
        AUTO_FREE char *word = format(" %s ", long_options[i].name);

        if (strstr(words, word))
            options[count++] = long_options[i];
    }
    return options;
}

static char *describe_bad_option(int getopt_result, const Syntax *syntax, const char *word)
{
    /* getopt has not yet moved past a word such as -xf when it meets the unknown x. And after a
     * last -o with no value, musl's has moved past the end, where there is no word. */
    bool is_letter =
        !word || (optopt > 0 && optopt < OPTION_FORMAT && !strchr(syntax->letters, optopt));
    char letter[] = {'-', (char)optopt, '\0'};
    AUTO_FREE char *option = quote_name(is_letter ? letter : word);

    if (getopt_result == ':')
        /* Translators: %s is an option, in quotes. */
        return format(_("The option %s needs a value."), option);
    if (!syntax->name)
        /* Translators: %s is an option, in quotes. */
        return format(_("There is no option %s."), option);

    /* Translators: the first %s is a command such as compress, the second an option in quotes. */
    return format(_("huf %s has no option %s."), syntax->name, option);
}

/* Like the functions below that return a `char *`, this returns NULL or an error message to
 * free. */
static char *parse_threads(const char *value, unsigned *threads)
{
    const size_t max_digits = 4;
    size_t digits = strspn(value, "0123456789");
    AUTO_FREE char *quoted = quote_name(value);

    *threads = (unsigned)strtoul(value, NULL, 10);
    return digits > 0 && digits <= max_digits && !value[digits]
               ? NULL
               /* Translators: %s is what the user typed, in quotes. */
               : format(_("%s is not a number of threads."), quoted);
}

static char *apply_option(Arguments *arguments, int option, const char *value)
{
    AUTO_PROBLEM *problem = NULL;

    switch (option) {
    case 'o':
        arguments->output = value;
        break;
    case 'c':
        arguments->to_stdout = true;
        break;
    case 'f':
        arguments->force = true;
        break;
    case 'q':
    case 'v':
        arguments->quiet = option == 'q';
        arguments->verbose = option == 'v';
        break;
    case 'r':
        arguments->recursive = true;
        break;
    case 'z':
        arguments->command = COMMAND_COMPRESS;
        break;
    case 'd':
        /* As in gzip, -td tests and -ld lists. */
        if (arguments->command == COMMAND_COMPRESS)
            arguments->command = COMMAND_DECOMPRESS;
        break;
    case 't':
        arguments->command = COMMAND_TEST;
        break;
    case 'l':
        arguments->command = COMMAND_LIST;
        break;
    case OPTION_FORMAT:
        arguments->format = parse_choice("--format", value, format_names, &problem);
        break;
    case OPTION_SHOW:
        arguments->show = parse_choice("--show", value, report_names, &problem);
        break;
    case 'T':
        return parse_threads(value, &arguments->threads);
    case OPTION_METHOD:
        arguments->method = method_parse(value, &problem);
        break;
    case 'h':
        arguments->command = COMMAND_HELP;
        break;
    case 'V':
        arguments->command = COMMAND_VERSION;
        break;
    default: /* -k and -1 to -9 have no effect */
        if (option >= FIRST_FIELD)
            memcpy((char *)arguments + option - FIRST_FIELD, &value, sizeof value);
    }
    return problem ? describe_problem(problem) : NULL;
}

static char *parse_command(Arguments *arguments, const Syntax *syntax, int argc, char **argv)
{
    AUTO_FREE struct option *options = list_options(syntax);
    int option = 0;

    arguments->command = syntax->command;
    while ((option = getopt_long(argc, argv, syntax->letters, options, NULL)) != -1) {
        char *error = option == '?' || option == ':'
                          ? describe_bad_option(option, syntax, argv[optind - 1])
                          : apply_option(arguments, option, optarg);
        if (error || arguments->command == COMMAND_HELP || arguments->command == COMMAND_VERSION)
            return error;
    }
    arguments->files = argv + optind;
    arguments->file_count = (size_t)(argc - optind);

    const char *conflict = arguments_find_conflict(arguments);
    if (conflict)
        return copy_string(conflict);
    if (arguments->output && !path_of_argument(arguments->output)) {
        arguments->output = NULL;
        arguments->to_stdout = true;
    }

    arguments->given.file = arguments->file_count > 0 ? arguments->files[0] : NULL;
    if (arguments->message || arguments->decode)
        arguments->show = REPORT_MESSAGE;

    /* With the table of codes, --code is only judged, unless the rule asks for it. */
    if (arguments->show != REPORT_CODES || arguments->format == FORMAT_ODS ||
        arguments->given.code_alone)
        arguments->given.code = arguments->code;

    AUTO_PROBLEM *problem = source_parse(&arguments->given, &arguments->source);
    return problem ? describe_problem(problem) : NULL;
}

static char *parse_as_gzip(Arguments *arguments, int argc, char **argv)
{
    arguments->is_like_gzip = true;

    char *error = parse_command(arguments, &gzip_syntax, argc, argv);
    const char *first = arguments->file_count > 0 ? arguments->files[0] : "";

    /* Otherwise `huf -f decompress a.HUF` would compress a.HUF. */
    if (!error && syntax_of_command(first) && access(first, F_OK) != 0)
        /* Translators: %s is a command, such as compress. */
        return format(_("The command comes before the options: huf %s …"), first);
    return error;
}

/* A terminal is a character device. So is /dev/null, which is what a script with no input has. */
static bool input_is_piped(void)
{
    struct stat input;

    return fstat(STDIN_FILENO, &input) == 0 && !S_ISCHR(input.st_mode);
}

char *arguments_parse(Arguments *arguments, int argc, char **argv)
{
    *arguments = (Arguments){.command = COMMAND_HELP};
    if (argc < 2)
        return input_is_piped() ? parse_as_gzip(arguments, argc, argv)
                                : copy_string(_("A command is needed."));

    const char *word = argv[1];
    if (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0 || strcmp(word, "help") == 0)
        return NULL;
    if (strcmp(word, "--version") == 0 || strcmp(word, "-V") == 0) {
        arguments->command = COMMAND_VERSION;
        return NULL;
    }

    if (word[0] == '-')
        return parse_as_gzip(arguments, argc, argv);
    if (syntax_of_command(word))
        return parse_command(arguments, syntax_of_command(word), argc - 1, argv + 1);

    AUTO_FREE char *command = quote_name(word);
    /* Translators: %s is what the user typed, in quotes. */
    return format(_("There is no command %s."), command);
}
