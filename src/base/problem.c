#include "base/problem.h"

#include "base/memory.h"

Problem *problem_copy(const Problem *problem)
{
    Problem *copy = allocate(1, sizeof *copy);

    *copy = *problem;
    copy->file = copy_string_or_null(problem->file);
    copy->subject = copy_string_or_null(problem->subject);
    copy->option = copy_string_or_null(problem->option);
    copy->choices = copy_string_or_null(problem->choices);
    copy->target = copy_string_or_null(problem->target);
    return copy;
}

Problem *problem_from_status(huf_status status, const huf_report *report, const char *file,
                             const char *target)
{
    if (status == HUF_OK)
        return NULL;
    return problem_new(PROBLEM_STATUS, .status = status, .report = *report, .file = file,
                       .target = target);
}

Problem *problem_from_write_error(int error, const char *target)
{
    return problem_from_status(HUF_ERROR_WRITE, &(huf_report){.system_error = error}, NULL, target);
}

Problem *problem_cancelled(void)
{
    return problem_new(PROBLEM_STATUS, .status = HUF_ERROR_CANCELLED);
}

void problem_free(Problem *problem)
{
    if (!problem)
        return;

    free((char *)problem->file);
    free((char *)problem->subject);
    free((char *)problem->option);
    free((char *)problem->choices);
    free((char *)problem->target);
    free(problem);
}

void problem_clear(Problem **problem)
{
    problem_free(*problem);
    *problem = NULL;
}

ExitStatus exit_status_of(huf_status status)
{
    if (status == HUF_OK)
        return EXIT_OK;
    return status < 0 ? EXIT_ERROR : EXIT_WARNING;
}

ExitStatus worse_status(ExitStatus a, ExitStatus b)
{
    return a == EXIT_ERROR || b == EXIT_OK ? a : b;
}

ExitStatus problem_exit_status(const Problem *problem)
{
    if (!problem)
        return EXIT_OK;
    if (problem->is_warning)
        return EXIT_WARNING;
    return problem->code == PROBLEM_STATUS ? exit_status_of(problem->status) : EXIT_ERROR;
}

bool problem_is_cancellation(const Problem *problem)
{
    return problem && problem->status == HUF_ERROR_CANCELLED;
}
