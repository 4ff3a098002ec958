/* Any text as a proposed code, and then as a given one. */
#include "fuzz.h"

#include "base/text/encoding.h"
#include "code/given/given-code.h"
#include "sources/source.h"
#include "study/marking/proposal-text.h"
#include "study/report/problem-text.h"
#include "study/report/report-message.h"
#include "study/report/report.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Bytes rest = {(uint8_t *)data, size};
    const char *letters = &"a, bbcccdddddeeeeeeee"[take_setting(&rest) % 21];
    unsigned form = take_setting(&rest) % 6;
    AUTO_FREE char *text = decode_text(rest.data, rest.size);
    Problem *problem = NULL;
    Analysis *analysis = source_analyse(
        &(Source){SOURCE_TEXT, .text = letters, .unit = UNIT_CHAR, .block = 1}, NULL, &problem);
    Proposal *proposal = proposal_new(analysis, &problem);
    problem = proposal_read(proposal, text ? text : "");
    free(problem ? describe_problem(problem) : NULL);
    problem_free(problem);
    proposal_judge(proposal);
    if (proposal->verdict <= VERDICT_NOT_OPTIMAL)
        REQUIRE(proposal->kraft_sum <= 1 &&
                large_count_value(proposal->bits) >= (double)huf_tree_bits(analysis->tree));
    if (proposal->verdict != VERDICT_INCOMPLETE)
        proposal_print(proposal, form, nowhere());
    analysis_free(proposal_to_analysis(proposal));
    proposal_free(proposal);

    problem = given_code_apply(analysis, text ? text : "", NULL);
    problem_clear(&problem);
    report_print(analysis, size % 3, form, nowhere());

    Message *message = message_decode(analysis, "0100011011110101", &problem);
    message_print(message, FORMAT_TEXT, nowhere());
    message_free(message);
    analysis_free(analysis);
    return 0;
}
