/* huf compare. */
#include "cli/commands.h"

#include "study/base/memory.h"
#include "study/compare/comparison-text.h"

ExitStatus run_compare(const Arguments *arguments)
{
    Progress progress;
    Comparison comparison;
    huf_options options = progress_begin(&progress, arguments->source.path, false);
    AUTO_FREE char *problem = compare_source(&arguments->source, &options, &comparison);
    progress_end(&progress);
    if (problem)
        print_message(problem);
    else
        comparison_print(&comparison, arguments->format, stdout);
    return problem ? STATUS_ERROR : STATUS_OK;
}
