/* Any text as a proposed code, then as a given one, and as a code alone. */
#include "fuzz.h"

#include "base/text/encoding.h"
#include "code/given/given-code.h"
#include "sources/source.h"
#include "sources/typed-codes/table-codes.h"
#include "study/marking/proposal-text.h"
#include "study/report/problem-text.h"
#include "study/report/report.h"

static void try_as_code_alone(const char *text, Conventions conventions, size_t setting)
{
    AUTO_PROBLEM *problem = NULL;
    AUTO_SHARED Code *code =
        code_of_source(&(Source){SOURCE_CODE, .text = text, .block = 1, .conventions = conventions},
                       NULL, &problem);

    REQUIRE(!code != !problem);
    if (code) {
        try_report(code, setting);
        try_as_message(code, "0100011011110101");
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Bytes rest = {(uint8_t *)data, size};
    const char *letters = &"a, bbcccdddddeeeeeeee"[take_setting(&rest) % 21];
    unsigned form = take_setting(&rest) % 6;
    AUTO_FREE char *text = decode_text(rest.data, rest.size);
    Problem *problem = NULL;
    Code *code = code_of_source(&(Source){SOURCE_TEXT, .text = letters, .unit = &character_unit,
                                          .block = 1, .conventions = conventions_of(size)},
                                NULL, &problem);
    Proposal *proposal = proposal_new(code, &problem);
    problem = proposal_read(proposal, text ? text : "");
    free(problem ? describe_problem(problem) : NULL);
    problem_free(problem);
    proposal_judge(proposal);
    if (proposal->verdict <= VERDICT_NOT_OPTIMAL)
        REQUIRE(proposal->kraft_sum <= 1 &&
                large_count_value(proposal->bits) >= (double)code->bits);
    if (proposal->verdict != VERDICT_INCOMPLETE)
        proposal_print(proposal, form, nowhere());
    shared_unref(proposal_to_code(proposal));
    shared_unref(proposal);

    AUTO_SHARED Code *given = code_of_weights(
        &(Source){.rule = &given_rule, .code = text ? text : "", .conventions = code->conventions},
        code->weights, NULL, &problem);
    problem_clear(&problem);
    if (given)
        shared_set(&code, given);
    try_report(code, size);

    Message *message = message_decode(code, "0100011011110101", &problem);
    message_print(message, FORMAT_TEXT, nowhere());
    shared_unref(message);
    try_as_code_alone(text ? text : "", code->conventions, size);
    shared_unref(code);
    return 0;
}
