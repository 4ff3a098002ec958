/* Any text as a table of weights, and every report on it. */
#include "fuzz.h"

#include "base/text/encoding.h"
#include "sources/source.h"
#include "study/report/problem-text.h"
#include "study/report/report.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Bytes rest = {(uint8_t *)data, size};
    unsigned how = take_setting(&rest);
    unsigned report = take_setting(&rest);
    AUTO_FREE char *text = decode_text(rest.data, rest.size);
    AUTO_PROBLEM *problem = NULL;
    const Source source = {SOURCE_WEIGHTS, .text = text ? text : "",
                           .block = size < 24 ? 1 + how / 3 % 3 : 1, .rule = how % RULE_GIVEN};
    Analysis *analysis = source_analyse(&source, NULL, &problem);
    AUTO_FREE char *message = problem ? describe_problem(problem) : NULL;
    REQUIRE(!analysis != !message);
    if (analysis) {
        REQUIRE(huf_tree_bits(analysis->tree) == huf_tree_bits(analysis->construction));
        report_print(analysis, report % 3, report / 3 % 6, nowhere());
        try_as_message(analysis, text);
        try_as_message(analysis, analysis->listed_count > 0 ? analysis->ranked[0]->text : NULL);
    } else {
        REQUIRE(utf8_valid_length(message, strlen(message)) == strlen(message) &&
                !strchr(message, '\033'));
    }
    analysis_free(analysis);
    return 0;
}
