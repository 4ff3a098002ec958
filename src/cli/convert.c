/* Implements `huf compress` and `huf decompress`, which convert each of their files in turn. */
#include "cli/commands.h"

#include "study/base/i18n.h"
#include "study/base/memory.h"
#include "study/convert/status-text.h"
#include "study/marking/wrong-name-hints.h"
#include "study/text/label.h"

#include <unistd.h>

/* Returns the path to write to, which the caller frees, or NULL for standard output. */
static char *choose_target(const Arguments *arguments, Direction direction, const char *source)
{
    if (arguments->output)
        return copy_string(arguments->output);
    return arguments->to_stdout || !source ? NULL : output_path(source, direction);
}

/* Returns a message if compressed data would go to a terminal or come from one, or else NULL. */
static const char *check_terminal(Direction direction, const char *source, const char *target)
{
    if (direction == COMPRESS && !target && isatty(STDOUT_FILENO))
        return _("Compressed data is not written to a terminal. Use -o, or redirect the output.");
    if (direction == DECOMPRESS && !source && isatty(STDIN_FILENO))
        return _("Compressed data is not read from a terminal. Name a file, or redirect the "
                 "input.");
    return NULL;
}

static void print_status(huf_status status, const huf_report *report, const char *source,
                         const char *target)
{
    AUTO_FREE char *sentence = describe_status(status, report, source, target);
    /* Translators: %s is a whole sentence, which says that a file already exists. */
    AUTO_FREE char *advice = format(_("%s Use -f to replace it."), sentence);

    print_message(status == HUF_ERROR_TARGET_EXISTS ? advice : sentence);
}

/* A file that grew is always reported. Any other is reported only if standard error is a terminal,
 * so that scripts stay quiet. */
static void print_result(Direction direction, const huf_report *report, const char *target)
{
    bool grew = direction == COMPRESS && report->output_size > report->input_size;
    if (!grew && !(target && isatty(STDERR_FILENO)))
        return;

    /* Translators: this stands in place of a file's name. */
    AUTO_FREE char *name = quote_name(name_or_standard_output(target));
    AUTO_FREE char *result = describe_result(direction, report);
    /* Translators: the first %s is a file's name in quotes, and the second gives the sizes. */
    AUTO_FREE char *sentence = format(_("Wrote %s: %s."), name, result);
    print_message(sentence);
    if (grew)
        print_message(describe_growth(report->input_size));
}

static ExitStatus convert_one(const Arguments *arguments, const char *source)
{
    Direction direction = arguments->command == COMMAND_COMPRESS ? COMPRESS : DECOMPRESS;
    AUTO_FREE char *target = choose_target(arguments, direction, source);

    const char *refusal = check_terminal(direction, source, target);
    if (refusal) {
        print_message(refusal);
        return EXIT_ERROR;
    }

    /* Progress would garble text that is itself going to the terminal. */
    bool quiet = arguments->quiet || (!target && isatty(STDOUT_FILENO));
    Progress progress;
    huf_options options = progress_begin(&progress, source, quiet);
    huf_report report = HUF_REPORT_INIT;
    options.method = arguments->method;
    if (arguments->threads > 0)
        options.threads = arguments->threads;
    if (arguments->force)
        options.flags |= HUF_REPLACE;
    if (arguments->output)
        options.flags |= HUF_WRITE_INTO;

    huf_status status = convert_file(direction, source, target, &options, &report);
    progress_end(&progress);
    if (was_interrupted())
        return EXIT_ERROR;

    if (status >= 0 && !arguments->quiet)
        print_result(direction, &report, target);

    AUTO_FREE char *hint = direction == DECOMPRESS && status == HUF_OK
                               ? hint_if_plain_text(source, source, &options)
                               : NULL;
    if (hint && !arguments->quiet)
        print_message(hint);
    if (status < 0 || (status > 0 && !arguments->quiet))
        print_status(status, &report, source, target);
    return exit_status_of(status);
}

ExitStatus run_convert(const Arguments *arguments)
{
    ExitStatus status = EXIT_OK;
    size_t index = 0;

    catch_signals();
    do {
        status = worse_status(status, convert_one(arguments, arguments_file(arguments, index)));
    } while (++index < arguments->file_count && !was_interrupted());
    exit_by_caught_signal();
    return status;
}
