#include "cli/arguments.h"

#include "base/i18n.h"
#include "base/memory.h"

#include <unistd.h>

static bool is_dash(const char *path)
{
    return path && !path_of_argument(path);
}

static size_t count_standard_inputs(const Arguments *arguments)
{
    bool has_source = arguments->file_count > 0 || source_arguments_name_one(&arguments->given);
    const char *const paths[] = {has_source ? source_arguments_path(&arguments->given) : "-",
                                 arguments->against, arguments->code};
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

const char *arguments_find_conflict(const Arguments *arguments)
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
    if (arguments->command == COMMAND_CHECK && !is_plain_format && arguments->format != FORMAT_ODS)
        /* Translators: text, json, csv and ods are values of an option, and stay as they are. */
        return _("huf check prints text, json, csv or ods.");
    if (arguments->command == COMMAND_COMPRESS && arguments->given.from)
        return _("The option --from is for reading: Ramure writes only its own formats.");
    if (arguments->message && arguments->decode)
        return _("Choose either --message or --decode.");
    if ((arguments->message || arguments->decode) && arguments->show != REPORT_CODES &&
        arguments->show != REPORT_MESSAGE)
        return _("The options --message and --decode go with --show message.");
    if (arguments->format == FORMAT_ODS &&
        (arguments->message || arguments->decode ||
         (arguments->show != REPORT_CODES && arguments->show != REPORT_WORKING)))
        return _("A spreadsheet holds --show codes or --show working.");
    if (arguments->format == FORMAT_ODS && isatty(STDOUT_FILENO))
        return _("A spreadsheet cannot be read in a terminal. Send it to a file, with > FILE.ods.");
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
