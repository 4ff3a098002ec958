#include "cli/arguments.h"

#include "study/base/choice.h"
#include "study/base/i18n.h"
#include "study/base/memory.h"
#include "study/convert/methods.h"
#include "study/report/problem-text.h"
#include "study/text/label.h"

#include <getopt.h>
#include <string.h>

/* Options that have no letter are numbered from 256, past every character. */
enum {
    OPTION_FORMAT = 256,
    OPTION_SHOW,
    OPTION_TEXT,
    OPTION_WEIGHTS,
    OPTION_UNIT,
    OPTION_BLOCK,
    OPTION_RULE,
    OPTION_METHOD,
    OPTION_CODE,
    OPTION_AGAINST,
};

/* clang-format off */
/* huf decompress takes all of these but the first, so --method must stay first. */
static const struct option convert_options[] = {
    {"method", required_argument, NULL, OPTION_METHOD},
    {"threads", required_argument, NULL, 'T'},
    {"output", required_argument, NULL, 'o'},
    {"stdout", no_argument, NULL, 'c'},
    {"force", no_argument, NULL, 'f'},
    {"quiet", no_argument, NULL, 'q'},
    {"help", no_argument, NULL, 'h'},
    {0},
};

static const struct option codes_options[] = {
    {"format", required_argument, NULL, OPTION_FORMAT},
    {"show", required_argument, NULL, OPTION_SHOW},
    {"text", required_argument, NULL, OPTION_TEXT},
    {"weights", required_argument, NULL, OPTION_WEIGHTS},
    {"unit", required_argument, NULL, OPTION_UNIT},
    {"block", required_argument, NULL, OPTION_BLOCK},
    {"rule", required_argument, NULL, OPTION_RULE},
    {"code", required_argument, NULL, OPTION_CODE},
    {"help", no_argument, NULL, 'h'},
    {0},
};

static const struct option check_options[] = {
    {"against", required_argument, NULL, OPTION_AGAINST},
    {"help", no_argument, NULL, 'h'},
    {0},
};

static const struct option bits_options[] = {
    {"text", required_argument, NULL, OPTION_TEXT},
    {"help", no_argument, NULL, 'h'},
    {0},
};

static const struct option compare_options[] = {
    {"format", required_argument, NULL, OPTION_FORMAT},
    {"text", required_argument, NULL, OPTION_TEXT},
    {"weights", required_argument, NULL, OPTION_WEIGHTS},
    {"unit", required_argument, NULL, OPTION_UNIT},
    {"help", no_argument, NULL, 'h'},
    {0},
};
/* clang-format on */

typedef struct {
    const char *name;
    Command command;
    const char *letters; /* for getopt; the colon in front makes it report a missing value */
    const struct option *options;
} Syntax;

static const Syntax syntaxes[] = {
    {"compress", COMMAND_COMPRESS, ":o:T:cfqh", convert_options},
    {"decompress", COMMAND_DECOMPRESS, ":o:T:cfqh", convert_options + 1},
    {"codes", COMMAND_CODES, ":h", codes_options},
    {"check", COMMAND_CHECK, ":h", check_options},
    {"bits", COMMAND_BITS, ":h", bits_options},
    {"compare", COMMAND_COMPARE, ":h", compare_options},
};

static const char *const show_names[] = {"codes", "nodes", "steps", NULL};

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
        arguments->quiet = true;
        break;
    case OPTION_FORMAT:
        arguments->format = parse_choice("--format", value, format_names, &problem);
        break;
    case OPTION_SHOW:
        arguments->show = parse_choice("--show", value, show_names, &problem);
        break;
    case OPTION_TEXT:
        arguments->given.text = value;
        break;
    case OPTION_WEIGHTS:
        arguments->given.weights = value;
        break;
    case OPTION_UNIT:
        arguments->given.unit = value;
        break;
    case OPTION_BLOCK:
        arguments->given.block = value;
        break;
    case 'T':
        return parse_threads(value, &arguments->threads);
    case OPTION_METHOD:
        arguments->method = method_parse(value, &problem);
        break;
    case OPTION_CODE:
        arguments->code = value;
        break;
    case OPTION_AGAINST:
        arguments->against = value;
        break;
    case OPTION_RULE:
        arguments->given.rule = value;
        break;
    default:
        arguments->command = COMMAND_HELP;
    }
    return problem ? describe_problem(problem) : NULL;
}

static bool is_dash(const char *path)
{
    return path && !path_of_argument(path);
}

static size_t count_standard_inputs(const Arguments *arguments)
{
    bool has_source =
        arguments->file_count > 0 || arguments->given.text || arguments->given.weights;
    const char *const paths[] = {has_source ? arguments->given.weights : "-", arguments->against,
                                 arguments->code};
    size_t count = 0;

    for (size_t i = 0; i < LENGTH_OF(paths); i++)
        count += is_dash(paths[i]);
    for (size_t i = 0; i < arguments->file_count; i++)
        count += is_dash(arguments->files[i]);
    return count;
}

/* Returns a message if the arguments do not go together, or else NULL. It is not to be freed. */
static const char *find_conflict(const Arguments *arguments)
{
    bool has_several_files = arguments->file_count > 1;
    bool takes_one_file = arguments->command == COMMAND_CODES ||
                          arguments->command == COMMAND_BITS ||
                          arguments->command == COMMAND_COMPARE;
    bool compare_has_format = arguments->format == FORMAT_TEXT ||
                              arguments->format == FORMAT_JSON || arguments->format == FORMAT_CSV;

    if (takes_one_file && has_several_files)
        return _("This command takes one file.");
    if (arguments->command == COMMAND_COMPARE && !compare_has_format)
        /* Translators: text, json and csv are values of an option, and stay as they are. */
        return _("huf compare prints text, json or csv.");
    if (arguments->code && arguments->show != REPORT_CODES)
        return _("Choose either --code or --show.");
    if (arguments->output && arguments->to_stdout)
        return _("Choose either -o or -c.");
    if (arguments->output && has_several_files)
        return _("The option -o takes one input file only.");
    if (arguments->command == COMMAND_COMPRESS && arguments->to_stdout && has_several_files)
        return _("Several files cannot be compressed to standard output: nothing would mark "
                 "where each one ends.");
    if (count_standard_inputs(arguments) > 1)
        return _("Standard input can be read only once.");
    return NULL;
}

static char *parse_command(Arguments *arguments, const Syntax *syntax, int argc, char **argv)
{
    int option = 0;

    arguments->command = syntax->command;
    while ((option = getopt_long(argc, argv, syntax->letters, syntax->options, NULL)) != -1) {
        char *error = option == '?' || option == ':'
                          ? describe_bad_option(option, syntax, argv[optind - 1])
                          : apply_option(arguments, option, optarg);
        if (error || arguments->command == COMMAND_HELP)
            return error;
    }
    arguments->files = argv + optind;
    arguments->file_count = (size_t)(argc - optind);

    const char *conflict = find_conflict(arguments);
    if (conflict)
        return copy_string(conflict);
    if (is_dash(arguments->output)) {
        arguments->output = NULL;
        arguments->to_stdout = true;
    }
    if (arguments->against) {
        arguments->source.path = path_of_argument(arguments->against);
        return NULL;
    }
    arguments->given.file = arguments->file_count > 0 ? arguments->files[0] : NULL;

    AUTO_PROBLEM *problem = source_parse(&arguments->given, &arguments->source);
    return problem ? describe_problem(problem) : NULL;
}

char *arguments_parse(Arguments *arguments, int argc, char **argv)
{
    *arguments = (Arguments){.command = COMMAND_HELP};
    if (argc < 2)
        return copy_string(_("A command is needed."));

    const char *word = argv[1];
    if (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0 || strcmp(word, "help") == 0)
        return NULL;
    if (strcmp(word, "--version") == 0 || strcmp(word, "-V") == 0) {
        arguments->command = COMMAND_VERSION;
        return NULL;
    }

    for (size_t i = 0; i < LENGTH_OF(syntaxes); i++)
        if (strcmp(word, syntaxes[i].name) == 0)
            return parse_command(arguments, &syntaxes[i], argc - 1, argv + 1);

    AUTO_FREE char *command = quote_name(word);
    /* Translators: %s is what the user typed, in quotes. */
    return format(_("There is no command %s."), command);
}

const char *arguments_file(const Arguments *arguments, size_t index)
{
    return index < arguments->file_count ? path_of_argument(arguments->files[index]) : NULL;
}
