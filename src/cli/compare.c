/* Implements `huf compare`, which prints the size that each method gives for a source. */
#include "cli/commands.h"

#include "study/compare/comparison-text.h"

ExitStatus run_compare(const Arguments *arguments)
{
    Comparison comparison;
    huf_options options = progress_begin(arguments->source.path, false);
    AUTO_PROBLEM *problem = compare_source(&arguments->source, &options, &comparison);

    progress_end();
    if (!problem)
        comparison_print(&comparison, arguments->format, stdout);
    return print_problem(problem);
}
