/* huf check. */
#include "cli/commands.h"

#include "study/base/i18n.h"
#include "study/base/memory.h"
#include "study/marking/check.h"
#include "study/text/text-table.h"
#include "study/text/utf8.h"

ExitStatus run_check(const Arguments *arguments)
{
    AUTO_BYTES original = {0};
    AUTO_FREE char *problem =
        arguments->against ? check_load(&arguments->source, NULL, &original) : NULL;
    if (problem) {
        say(problem);
        return STATUS_ERROR;
    }

    ExitStatus status = STATUS_OK;
    Grid grid = {.column_count = 3};
    size_t index = 0;
    do {
        const char *path = arguments_file(arguments, index);
        Progress progress;
        huf_options options = progress_begin(&progress, path, false);
        Finding finding = check_file(path, arguments->against ? &original : NULL, &options);
        progress_end(&progress);
        grid_add(&grid, utf8_printable(path ? path : _("standard input")));
        grid_add(&grid, copy_string(grade_title(finding.grade)));
        grid_add(&grid, finding.detail);
        status = worse_status(status, exit_status_of(grade_status(finding.grade)));
    } while (++index < arguments->file_count);
    grid_flush(&grid, FORMAT_TEXT, stdout);
    return status;
}
