/* Implements `huf check`, which tests .HUF files, or marks them against their original. It prints
 * one row for each file. gzip's -t makes the same test, and speaks only of what is amiss. */
#include "cli/commands.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "base/text/text-table.h"
#include "base/text/utf8.h"
#include "study/marking/check.h"

static Finding check_with_progress(const Arguments *arguments, const char *path,
                                   const Bytes *original)
{
    huf_options options = progress_begin(path, arguments->quiet);
    Finding finding = check_file(path, arguments->source.from, original, &options);

    progress_end();
    return finding;
}

ExitStatus run_check(const Arguments *arguments)
{
    AUTO_BYTES original = {0};
    AUTO_PROBLEM *problem =
        arguments->against
            ? check_load(&(Source){.path = path_of_argument(arguments->against)}, NULL, &original)
            : NULL;
    if (problem)
        return print_problem(problem);

    ExitStatus status = EXIT_OK;
    TextTable table = {.column_count = 3};
    size_t index = 0;
    do {
        const char *path = arguments_file(arguments, index);
        Finding finding =
            check_with_progress(arguments, path, arguments->against ? &original : NULL);

        /* Translators: this stands in place of a file's name. */
        text_table_add(&table, utf8_printable(name_or_standard_input(path)));
        text_table_add(&table, copy_string(grade_title(finding.grade)));
        text_table_add(&table, finding.detail);
        status = worse_status(status, grade_exit_status(finding.grade));
    } while (++index < arguments->file_count);
    text_table_flush(&table, FORMAT_TEXT, stdout);
    return status;
}

static ExitStatus test_one(const Arguments *arguments, const ListedFile *file)
{
    AUTO_PROBLEM *problem = listed_file_problem(file, file->path);
    if (problem)
        return print_problem(problem);
    if (refuse_terminal_input(file->path))
        return EXIT_ERROR;

    Finding finding = check_with_progress(arguments, file->path, NULL);
    ExitStatus status = grade_exit_status(finding.grade);
    AUTO_FREE char *detail = finding.detail;
    AUTO_FREE char *name = quote_name(name_or_standard_input(file->path));
    /* Translators: a file’s name in quotes, a verdict such as “damaged”, and the reason. */
    AUTO_FREE char *sentence = format(_("%s: %s (%s)"), name, grade_title(finding.grade), detail);

    if (finding.grade == GRADE_UNDAMAGED ? arguments->verbose
                                         : status == EXIT_ERROR || !arguments->quiet)
        print_message(finding.grade == GRADE_NOT_CHECKED ? detail : sentence);
    return status;
}

ExitStatus run_test(const Arguments *arguments)
{
    FileList list = arguments_list_files(arguments);
    ExitStatus status = EXIT_OK;

    for (size_t i = 0; i < list.count; i++)
        status = worse_status(status, test_one(arguments, &list.files[i]));
    file_list_clear(&list);
    return status;
}
