/* Implements `huf check`, which tests .HUF files, or marks them against their originals. gzip's -t
 * makes the same test, and speaks only of what is amiss. */
#include "cli/commands.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "study/marking/check.h"
#include "study/marking/marks-report.h"
#include "study/marking/totals.h"

#include <unistd.h>

/* A file that is sound may still hold the wrong thing, which only its original can show. */
static void suggest_original(Mark *mark)
{
    AUTO_FREE char *original = original_beside(mark->path);
    AUTO_FREE char *quoted = original ? quote_name(original) : NULL;
    AUTO_FREE char *detail = original ? mark->finding.detail : NULL;

    if (original)
        /* Translators: a remark about a file, then the name of its original, in quotes. */
        mark->finding.detail =
            format(_("%s; to compare it with %s, name that with --against"), detail, quoted);
}

ExitStatus run_check(const Arguments *arguments)
{
    size_t count = arguments->file_count > 0 ? arguments->file_count : 1;
    AUTO_FREE const char **paths = allocate(count, sizeof *paths);
    MarkingRequest request = {paths,
                              count,
                              arguments->recursive,
                              arguments->source.from,
                              arguments->against ? AGAINST_PATH : AGAINST_NOTHING,
                              arguments->against ? path_of_argument(arguments->against) : NULL};

    for (size_t i = 0; i < count; i++)
        paths[i] = arguments_file(arguments, i);

    huf_options options = progress_begin(count == 1 ? paths[0] : "", arguments->quiet);
    AUTO_SHARED Marks *marks = marks_list(&request, &options);

    marks_check(marks, &request, &options);
    progress_end();
    if (marks->problem)
        return print_problem(marks->problem);
    for (size_t i = 0; i < marks->count && !arguments->against; i++)
        if (marks->marks[i].finding.grade != GRADE_NOT_CHECKED)
            suggest_original(&marks->marks[i]);

    /* A script that reads the text still finds one line for each file. */
    if (arguments->format == FORMAT_TEXT && isatty(STDOUT_FILENO))
        marks_print_at_length(marks, stdout);
    else
        marks_print(marks, arguments->format, stdout);
    return marks_exit_status(marks);
}

static ExitStatus test_one(const Arguments *arguments, const ListedFile *file)
{
    AUTO_PROBLEM *problem = listed_file_problem(file, file->path);
    if (problem)
        return print_problem(problem);
    if (refuse_terminal_input(file->path))
        return EXIT_ERROR;

    huf_options options = progress_begin(file->path, arguments->quiet);
    Finding finding = check_alone(file->path, arguments->source.from, &options);
    progress_end();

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
