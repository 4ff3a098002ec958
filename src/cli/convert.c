/* Implements `huf compress` and `huf decompress`, which convert each of their files in turn. */
#include "cli/commands.h"

#include "base/i18n.h"
#include "base/interrupts.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "sources/courses/course-text.h"
#include "sources/size-text.h"
#include "study/convert/batch.h"
#include "study/convert/existing-output.h"
#include "study/marking/wrong-name-hints.h"
#include "study/report/problem-text.h"

#include <unistd.h>

/* Returns the path to write to, which the caller frees, or NULL for standard output. */
static char *choose_target(const Arguments *arguments, Direction direction, const char *source)
{
    if (arguments->output)
        return copy_string(arguments->output);
    return arguments->to_stdout || !source ? NULL : output_path(source, direction);
}

/* Says whether compressed data would go to a terminal or come from one, and if so refuses. */
static bool refuse_terminal(Direction direction, const char *source, const char *target)
{
    if (direction == DECOMPRESS)
        return refuse_terminal_input(source);
    if (target || !isatty(STDOUT_FILENO))
        return false;
    print_message(
        _("Compressed data is not written to a terminal. Use -o, or redirect the output."));
    return true;
}

/* The shell gives such a name to `<(command)`. Nothing can be written beside it. */
static bool refuse_stream_name(const Arguments *arguments, const char *source, const char *target)
{
    if (arguments->output || !target || !is_name_of_stream(source))
        return false;

    AUTO_FREE char *name = quote_name(source);
    /* Translators: %s is a name such as “/dev/fd/63”, in quotes. */
    AUTO_FREE char *sentence = format(_("%s is not in a folder that can hold an output. Use -c "
                                        "for standard output, or -o to name a file."),
                                      name);
    print_message(sentence);
    return true;
}

/* Says whether the file is to be left alone, and if so sets *status. */
static bool skip_file(const Arguments *arguments, Direction direction, const char *source,
                      const char *target, ExitStatus *status)
{
    if (arguments->force || arguments->output || !target)
        return false;

    AUTO_FREE char *warning = NULL;
    if (arguments->is_like_gzip && direction == COMPRESS && has_huf_extension(source)) {
        AUTO_FREE char *name = quote_name(source);

        /* Translators: %s is a file’s name, in quotes. */
        warning = format(_("%s already ends in .HUF, and is skipped. Use -f to compress it again."),
                         name);
    } else {
        OutputState state =
            arguments->recursive ? find_output_state(direction, source, target) : OUTPUT_ABSENT;

        if (state == OUTPUT_ABSENT)
            return false;
        warning = describe_output_state(state, source, target);
    }

    if (warning && !arguments->quiet)
        print_message(warning);
    *status = warning ? EXIT_WARNING : EXIT_OK;
    return true;
}

static void print_failure(const Problem *problem)
{
    AUTO_FREE char *sentence = describe_problem(problem);
    /* Translators: %s is a whole sentence, which says that a file already exists. */
    AUTO_FREE char *advice = format(_("%s Use -f to replace it."), sentence);

    print_message(problem->status == HUF_ERROR_TARGET_EXISTS ? advice : sentence);
}

/* Scripts stay quiet: a result is reported only on a terminal, or with -v. A file that grew is
 * reported in any case, except where huf stands in for gzip. */
static void print_result(const Arguments *arguments, Direction direction, const huf_report *report,
                         const char *target)
{
    bool grew = direction == COMPRESS && report->output_size > report->input_size;
    bool is_wanted = arguments->verbose || (target && isatty(STDERR_FILENO));
    if (!is_wanted && (!grew || arguments->is_like_gzip))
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

static ExitStatus convert(const Arguments *arguments, Direction direction, const char *source,
                          const char *target)
{
    /* Progress would garble text that is itself going to the terminal. */
    bool quiet = arguments->quiet || (!target && isatty(STDOUT_FILENO));
    huf_options options = progress_begin(source, quiet);
    options.method = arguments->method;
    if (arguments->threads > 0)
        options.threads = arguments->threads;
    if (arguments->force)
        options.flags |= HUF_REPLACE;
    if (arguments->output)
        options.flags |= HUF_WRITE_INTO;

    Decoding result = convert_file(direction, source, target, arguments->source.from, &options);
    progress_end();
    if (was_interrupted())
        return EXIT_ERROR;

    AUTO_PROBLEM *problem = decoding_problem(&result, source, target);
    AUTO_FREE char *remarks = describe_course(&result, source);
    append_sentence(&remarks, describe_doubt(&result, source, source, &options));
    if (result.status >= 0 && !arguments->quiet)
        print_result(arguments, direction, &result.report, target);
    if (remarks && !arguments->quiet)
        print_message(remarks);
    if (result.status < 0 || (problem && !arguments->quiet))
        print_failure(problem);
    return problem_exit_status(problem);
}

static ExitStatus convert_in_batch(const Arguments *arguments, Direction direction,
                                   const ListedFile *file, Batch *batch)
{
    AUTO_FREE char *target = choose_target(arguments, direction, file->path);
    AUTO_PROBLEM *unreadable = listed_file_problem(file, file->path);
    AUTO_PROBLEM *conflict = batch_check_target(batch, file->path, target);
    bool is_shared = conflict && conflict->code == PROBLEM_TARGET_IS_SHARED;
    ExitStatus status = EXIT_OK;

    if (unreadable)
        return print_problem(unreadable);
    if (refuse_terminal(direction, file->path, target) ||
        refuse_stream_name(arguments, file->path, target))
        return EXIT_ERROR;

    /* The output of another source does not make this one done. */
    if (is_shared || !skip_file(arguments, direction, file->path, target, &status))
        status =
            conflict ? print_problem(conflict) : convert(arguments, direction, file->path, target);
    if (status != EXIT_ERROR)
        batch_add_target(batch, file->path, target);
    return status;
}

static ExitStatus convert_all(const Arguments *arguments, const FileList *list)
{
    ExitStatus status = EXIT_OK;
    AUTO_SHARED Batch *batch = batch_new();

    for (size_t i = 0; i < list->count; i++)
        batch_add_source(batch, list->files[i].path);

    catch_signals();
    for (size_t i = 0; i < list->count && !was_interrupted(); i++)
        status = worse_status(status,
                              convert_in_batch(arguments, list->direction, &list->files[i], batch));
    exit_by_caught_signal();

    return status;
}

ExitStatus run_convert(const Arguments *arguments)
{
    FileList list = arguments_list_files(arguments);
    ExitStatus status = EXIT_ERROR;

    if (list.direction == COMPRESS && arguments->to_stdout && list.count > 1)
        print_message(describe_several_to_stdout());
    else
        status = convert_all(arguments, &list);
    file_list_clear(&list);
    return status;
}
