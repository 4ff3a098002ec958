/* Implements `huf codes`, which prints the Huffman code of a source. With --code, it judges a
 * student's code for that source instead. */
#include "cli/commands.h"

#include "study/base/memory.h"
#include "study/marking/proposal-text.h"

static ExitStatus print_verdict(Proposal *proposal, Format form)
{
    proposal_judge(proposal);
    if (proposal->verdict != VERDICT_INCOMPLETE) {
        proposal_print(proposal, form, stdout);
        return EXIT_OK;
    }

    AUTO_FREE char *sentence = proposal_describe_verdict(proposal);
    print_message(sentence);
    return EXIT_ERROR;
}

static ExitStatus judge_code_file(const Arguments *arguments, const Analysis *analysis)
{
    AUTO_PROBLEM *problem = NULL;
    AUTO_FREE char *text =
        read_table_file(&(Source){.path = path_of_argument(arguments->code)}, NULL, &problem);
    Proposal *proposal = text ? proposal_new(analysis, &problem) : NULL;

    if (!proposal)
        return print_problem(problem);

    problem = proposal_read(proposal, text);
    ExitStatus status =
        problem ? print_problem(problem) : print_verdict(proposal, arguments->format);
    proposal_free(proposal);
    return status;
}

ExitStatus run_codes(const Arguments *arguments)
{
    Progress progress;
    huf_options options = progress_begin(&progress, arguments->source.path, false);
    AUTO_PROBLEM *problem = NULL;
    Analysis *analysis = source_analyse(&arguments->source, &options, &problem);

    progress_end(&progress);
    if (!analysis)
        return print_problem(problem);
    if (!arguments->code)
        report_print(analysis, arguments->show, arguments->format, stdout);

    /* The table of codes prints its own remarks. */
    bool is_notice_printed =
        !arguments->code && arguments->format == FORMAT_TEXT && arguments->show == REPORT_CODES;
    if (analysis->notice && !is_notice_printed)
        print_message(analysis->notice);

    ExitStatus status = print_problem(problem);
    if (arguments->code)
        status = worse_status(status, judge_code_file(arguments, analysis));
    analysis_free(analysis);
    return status;
}
