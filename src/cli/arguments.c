#include "cli/arguments.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "sources/methods.h"
#include "study/base/choice.h"
#include "study/report/problem-text.h"

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *const show_names[] = {"codes", "nodes", "steps", "message", NULL};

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
        arguments->show = parse_choice("--show", value, show_names, &problem);
        break;
    case OPTION_TEXT:
        arguments->given.text = value;
        break;
    case OPTION_WEIGHTS:
        arguments->given.weights = value;
        break;
    case OPTION_COLUMN:
        arguments->given.column = value;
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
    case OPTION_MESSAGE:
        arguments->message = value;
        break;
    case OPTION_DECODE:
        arguments->decode = value;
        break;
    case OPTION_AGAINST:
        arguments->against = value;
        break;
    case OPTION_FROM:
        arguments->given.from = value;
        break;
    case OPTION_TREE:
        arguments->given.tree = value;
        break;
    case OPTION_RULE:
        arguments->given.rule = value;
        break;
    case 'h':
        arguments->command = COMMAND_HELP;
        break;
    case 'V':
        arguments->command = COMMAND_VERSION;
        break;
    default:
        break; /* -k and -1 to -9 have no effect */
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

const char *describe_several_to_stdout(void)
{
    return _("Several files cannot be compressed to standard output: nothing would mark "
             "where each one ends.");
}

/* Returns a message if the arguments do not go together, or else NULL. It is not to be freed. */
static const char *find_conflict(const Arguments *arguments)
{
    bool has_several_files = arguments->file_count > 1;
    bool writes_nothing = arguments->command == COMMAND_TEST || arguments->command == COMMAND_LIST;
    bool takes_one_file =
        arguments->command == COMMAND_CODES || arguments->command == COMMAND_BITS ||
        arguments->command == COMMAND_COMPARE || arguments->command == COMMAND_TREES;
    bool is_plain_format = arguments->format == FORMAT_TEXT || arguments->format == FORMAT_JSON ||
                           arguments->format == FORMAT_CSV;

    if (takes_one_file && has_several_files)
        return _("This command takes one file.");
    if (arguments->command == COMMAND_COMPARE && !is_plain_format)
        /* Translators: text, json and csv are values of an option, and stay as they are. */
        return _("huf compare prints text, json or csv.");
    if (arguments->command == COMMAND_TREES && !is_plain_format)
        /* Translators: text, json and csv are values of an option, and stay as they are. */
        return _("huf trees prints text, json or csv.");
    if (arguments->command == COMMAND_COMPRESS && arguments->given.from)
        return _("The option --from is for reading: Ramure writes only its own formats.");
    if (arguments->message && arguments->decode)
        return _("Choose either --message or --decode.");
    if ((arguments->message || arguments->decode) &&
        (arguments->show == REPORT_NODES || arguments->show == REPORT_STEPS))
        return _("The options --message and --decode go with --show message.");
    if (arguments->output && arguments->to_stdout)
        return _("Choose either -o or -c.");
    if (arguments->output && has_several_files)
        return _("The option -o takes one input file only.");
    if (arguments->output && arguments->recursive)
        return _("Choose either -o or -r.");
    if (arguments->output && writes_nothing)
        return _("The options -t and -l write no file, so they take no -o.");
    if (arguments->command == COMMAND_COMPRESS && arguments->to_stdout && has_several_files)
        return describe_several_to_stdout();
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
        if (error || arguments->command == COMMAND_HELP || arguments->command == COMMAND_VERSION)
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

    arguments->given.file = arguments->file_count > 0 ? arguments->files[0] : NULL;
    if (arguments->message || arguments->decode)
        arguments->show = REPORT_MESSAGE;

    /* With the table of codes, --code is only judged, unless the rule asks for it. */
    if (arguments->show != REPORT_CODES)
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

const char *arguments_file(const Arguments *arguments, size_t index)
{
    return index < arguments->file_count ? path_of_argument(arguments->files[index]) : NULL;
}

FileList arguments_list_files(const Arguments *arguments)
{
    FileList list = {
        .direction = arguments->command == COMMAND_COMPRESS ? COMPRESS : DECOMPRESS,
        .enters_folders = arguments->recursive,
        .takes_hidden_files = true,
        .keeps_repeats = arguments->to_stdout, /* as cat does */
    };
    size_t index = 0;

    do {
        file_list_add(&list, arguments_file(arguments, index));
    } while (++index < arguments->file_count);
    return list;
}
