/* Implements `huf check`, which tests .HUF files, or marks them against their original. It prints
 * one row for each file. */
#include "cli/commands.h"

#include "study/base/memory.h"
#include "study/marking/check.h"
#include "study/text/label.h"
#include "study/text/text-table.h"
#include "study/text/utf8.h"

ExitStatus run_check(const Arguments *arguments)
{
    AUTO_BYTES original = {0};
    AUTO_PROBLEM *problem =
        arguments->against ? check_load(&arguments->source, NULL, &original) : NULL;
    if (problem)
        return print_problem(problem);

    ExitStatus status = EXIT_OK;
    TextTable table = {.column_count = 3};
    size_t index = 0;
    do {
        const char *path = arguments_file(arguments, index);
        Progress progress;
        huf_options options = progress_begin(&progress, path, false);
        Finding finding = check_file(path, arguments->against ? &original : NULL, &options);
        progress_end(&progress);
        /* Translators: this stands in place of a file's name. */
        text_table_add(&table, utf8_printable(name_or_standard_input(path)));
        text_table_add(&table, copy_string(grade_title(finding.grade)));
        text_table_add(&table, finding.detail);
        status = worse_status(status, grade_exit_status(finding.grade));
    } while (++index < arguments->file_count);
    text_table_flush(&table, FORMAT_TEXT, stdout);
    return status;
}
