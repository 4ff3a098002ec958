/* Implements `huf compare`, which prints the size that each method gives for a source. */
#include "cli/commands.h"

#include "study/compare/comparison-text.h"

ExitStatus run_compare(const Arguments *arguments)
{
    Progress progress;
    Comparison comparison;
    huf_options options = progress_begin(&progress, arguments->source.path, false);
    AUTO_PROBLEM *problem = compare_source(&arguments->source, &options, &comparison);

    progress_end(&progress);
    if (!problem)
        comparison_print(&comparison, arguments->format, stdout);
    return print_problem(problem);
}
