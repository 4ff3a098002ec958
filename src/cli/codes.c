/* huf codes. */
#include "cli/commands.h"

#include "study/base/memory.h"
#include "study/marking/proposal-text.h"

#include <string.h>

/* Returns NULL, or a sentence that says why there is no verdict. */
static char *try_code(const Arguments *arguments, const Analysis *analysis)
{
    const char *path = strcmp(arguments->code, "-") != 0 ? arguments->code : NULL;
    char *problem = NULL;
    AUTO_FREE char *text = read_table_file(path, path, NULL, &problem);
    Proposal *proposal = text ? proposal_new(analysis, &problem) : NULL;
    if (!proposal)
        return problem;
    problem = proposal_read(proposal, text);
    proposal_judge(proposal);
    if (!problem && proposal->verdict == VERDICT_INCOMPLETE)
        problem = proposal_describe_verdict(proposal);
    if (!problem)
        proposal_print(proposal, arguments->format, stdout);
    proposal_free(proposal);
    return problem;
}

ExitStatus run_codes(const Arguments *arguments)
{
    Progress progress;
    huf_options options = progress_begin(&progress, arguments->source.path, false);
    Analysis *analysis = NULL;
    AUTO_FREE char *message = NULL;
    huf_status status = source_analyse(&arguments->source, &options, &analysis, &message);
    progress_end(&progress);

    AUTO_FREE char *problem = analysis && arguments->code ? try_code(arguments, analysis) : NULL;
    if (analysis && !arguments->code)
        report_print(analysis, arguments->show, arguments->format, stdout);
    /* The table of codes prints its own remarks. */
    if (analysis && analysis->notice &&
        (arguments->format != FORMAT_TEXT || arguments->show != SHOW_CODES))
        print_message(analysis->notice);
    if (message)
        print_message(message);
    if (problem)
        print_message(problem);
    analysis_free(analysis);
    return problem ? STATUS_ERROR : exit_status_of(status);
}
