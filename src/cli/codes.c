/* Implements `huf codes`, which prints the Huffman code of a source, or a message in that code.
 * With --code, it judges a student's code for that source, or uses a handout's. */
#include "cli/commands.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "code/given/verdict-text.h"
#include "code/message/message-text.h"
#include "sources/typed-codes/table-codes.h"
#include "study/marking/proposal-text.h"
#include "study/report/report.h"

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

static ExitStatus judge_code(const Code *code, const char *table, Format form)
{
    AUTO_PROBLEM *problem = NULL;
    AUTO_SHARED Proposal *proposal = proposal_new(code, &problem);

    if (!proposal)
        return print_problem(problem);
    problem = proposal_read(proposal, table);

    return problem ? print_problem(problem) : print_verdict(proposal, form);
}

/* The message is NULL unless one is asked for. */
static void print_report(const Arguments *arguments, const Code *code, const Message *message)
{
    if (arguments->format == FORMAT_JSON) {
        putchar('{');
        report_json_members(code, arguments->show, stdout);
        if (message)
            message_print_json_members(message, arguments->decode != NULL, stdout);
        fputs("\n}\n", stdout);
    } else if (message && arguments->format != FORMAT_DOT) {
        message_print(message, arguments->format, stdout);
    } else {
        report_print(code, arguments->show, arguments->format, stdout);
    }
}

static Message *make_message(const Arguments *arguments, const Code *code, Problem **problem)
{
    if (arguments->decode && code->weights->distinct == 0)
        *problem = problem_new(PROBLEM_SOURCE_EMPTY);
    else if (arguments->decode)
        return message_decode(code, arguments->decode, problem);
    else if (arguments->message)
        return message_of_text(code, arguments->message, problem);
    else if (!weights_have_text(code->weights))
        *problem = problem_new(PROBLEM_NO_MESSAGE);
    else if (code->weights->text.size > MAX_MESSAGE_BYTES)
        *problem = problem_new(PROBLEM_MESSAGE_TOO_LONG, .limit = MAX_MESSAGE_BYTES);
    else
        return message_of_source(code, UINT32_MAX);
    return NULL;
}

static ExitStatus print_coded_message(const Arguments *arguments, const Code *code)
{
    AUTO_PROBLEM *problem = NULL;
    Message *message = make_message(arguments, code, &problem);

    if (!message)
        return print_problem(problem);
    print_report(arguments, code, message);

    AUTO_FREE char *warning = describe_stray_bits(message);
    shared_unref(message);
    if (warning)
        print_message(warning);
    return warning ? EXIT_WARNING : EXIT_OK;
}

static ExitStatus print_code(const Arguments *arguments, const Code *code, const char *table)
{
    bool is_judging = table && arguments->source.rule != &given_rule;
    AUTO_PROBLEM *problem = report_check(code, arguments->show, arguments->format);

    if (table && code->weights->distinct == 0 && !source_arguments_name_one(&arguments->given))
        return print_problem(&(Problem){.code = PROBLEM_CODE_WITHOUT_SOURCE});
    if (problem)
        return print_problem(problem);

    /* The table of codes prints its own remarks. */
    if (code->notice &&
        (is_judging || arguments->format != FORMAT_TEXT || arguments->show != REPORT_CODES))
        print_message(code->notice);
    if (weights_may_be_codes(code->weights))
        print_message(_("For a code with no weights, use --code-alone FILE."));
    if (is_judging)
        return judge_code(code, table, arguments->format);
    if (arguments->show == REPORT_MESSAGE)
        return print_coded_message(arguments, code);
    print_report(arguments, code, NULL);
    return EXIT_OK;
}

/* Scripts that read a message's CSV expect 7 bits for a character, unless they ask for another
 * baseline. */
static Baseline baseline_of(const Arguments *arguments)
{
    Conventions conventions = arguments->source.conventions;
    bool is_ascii = arguments->format == FORMAT_CSV && arguments->show == REPORT_MESSAGE &&
                    arguments->source.unit == &character_unit && arity_of(conventions) == 2;

    return is_ascii && conventions.baseline == BASELINE_USUAL ? BASELINE_7 : conventions.baseline;
}

ExitStatus run_codes(const Arguments *arguments)
{
    Source source = arguments->source;
    AUTO_PROBLEM *problem = NULL;
    AUTO_FREE char *table =
        arguments->code
            ? read_table_file(&(Source){.path = path_of_argument(arguments->code)}, NULL, &problem)
            : NULL;

    if (problem)
        return print_problem(problem);
    source.code = table;
    source.conventions.baseline = baseline_of(arguments);
    source.kept_size = arguments->show == REPORT_MESSAGE ? MAX_MESSAGE_BYTES : 0;

    huf_options options = progress_begin(source.path, false);
    AUTO_SHARED const Code *code = code_of_source(&source, &options, &problem);
    progress_end();

    ExitStatus status = code ? print_code(arguments, code, table) : EXIT_ERROR;

    return worse_status(status, print_problem(problem));
}
