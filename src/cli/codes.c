/* Implements `huf codes`, which prints the Huffman code of a source, or a message in that code.
 * With
 * --code, it judges a student's code for that source, or uses a handout's. */
#include "cli/commands.h"

#include "base/memory.h"
#include "code/message/message-text.h"
#include "study/marking/proposal-text.h"
#include "study/message/message-symbols.h"
#include "study/report/report-json.h"
#include "study/report/report-message.h"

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

static ExitStatus judge_code(const Analysis *analysis, const char *table, Format form)
{
    AUTO_PROBLEM *problem = NULL;
    Proposal *proposal = proposal_new(analysis, &problem);

    if (!proposal)
        return print_problem(problem);
    problem = proposal_read(proposal, table);

    ExitStatus status = problem ? print_problem(problem) : print_verdict(proposal, form);
    proposal_free(proposal);
    return status;
}

static void print_json_verdict(const Analysis *analysis)
{
    AUTO_PROBLEM *problem = NULL;
    Proposal *proposal = proposal_new(analysis, &problem);

    proposal_copy_codes(proposal);
    proposal_judge(proposal);
    proposal_print_json_members(proposal, stdout);
    proposal_free(proposal);
}

/* The message is NULL unless one is asked for. */
static void print_report(const Arguments *arguments, const Analysis *analysis,
                         const Message *message)
{
    if (arguments->format == FORMAT_JSON) {
        putchar('{');
        report_json_members(analysis, arguments->show, stdout);
        if (analysis->rule == RULE_GIVEN)
            print_json_verdict(analysis);
        if (message)
            message_print_json_members(message, arguments->decode != NULL, stdout);
        fputs("\n}\n", stdout);
    } else if (message && arguments->format != FORMAT_DOT) {
        message_print(message, arguments->format, stdout);
    } else {
        report_print(analysis, arguments->show, arguments->format, stdout);
    }
}

static Message *make_message(const Arguments *arguments, const Analysis *analysis,
                             Problem **problem)
{
    if (arguments->decode && analysis->distinct == 0)
        *problem = problem_new(PROBLEM_SOURCE_EMPTY);
    else if (arguments->decode)
        return message_decode(analysis, arguments->decode, problem);
    else if (arguments->message)
        return message_of_text(analysis, arguments->message, problem);
    else if (analysis->unit == UNIT_ROW)
        *problem = problem_new(PROBLEM_NO_MESSAGE);
    else if (analysis->plain_size > MAX_MESSAGE_BYTES)
        *problem = problem_new(PROBLEM_MESSAGE_TOO_LONG, .limit = MAX_MESSAGE_BYTES);
    else
        return message_of_source(analysis, UINT32_MAX);
    return NULL;
}

static ExitStatus print_coded_message(const Arguments *arguments, const Analysis *analysis)
{
    AUTO_PROBLEM *problem = NULL;
    Message *message = make_message(arguments, analysis, &problem);

    if (!message)
        return print_problem(problem);
    print_report(arguments, analysis, message);

    AUTO_FREE char *warning = describe_stray_bits(message);
    message_free(message);
    if (warning)
        print_message(warning);
    return warning ? EXIT_WARNING : EXIT_OK;
}

static ExitStatus print_analysis(const Arguments *arguments, const Analysis *analysis,
                                 const char *code)
{
    bool is_judging = code && arguments->source.rule != RULE_GIVEN;

    /* The table of codes prints its own remarks. */
    if (analysis->notice &&
        (is_judging || arguments->format != FORMAT_TEXT || arguments->show != REPORT_CODES))
        print_message(analysis->notice);
    if (is_judging)
        return judge_code(analysis, code, arguments->format);
    if (arguments->show == REPORT_MESSAGE)
        return print_coded_message(arguments, analysis);
    print_report(arguments, analysis, NULL);
    return EXIT_OK;
}

ExitStatus run_codes(const Arguments *arguments)
{
    Source source = arguments->source;
    AUTO_PROBLEM *problem = NULL;
    AUTO_FREE char *code =
        arguments->code
            ? read_table_file(&(Source){.path = path_of_argument(arguments->code)}, NULL, &problem)
            : NULL;

    if (problem)
        return print_problem(problem);
    source.code = code;
    source.kept_size = arguments->show == REPORT_MESSAGE ? MAX_MESSAGE_BYTES : 0;

    Progress progress;
    huf_options options = progress_begin(&progress, source.path, false);
    Analysis *analysis = source_analyse(&source, &options, &problem);
    progress_end(&progress);

    ExitStatus status = analysis ? print_analysis(arguments, analysis, code) : EXIT_ERROR;
    analysis_free(analysis);
    return worse_status(status, print_problem(problem));
}
