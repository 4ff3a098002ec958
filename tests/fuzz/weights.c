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
    const Construction *rule = all_rules[how % (TIE_RULES + 1)];
    const Source source = {SOURCE_WEIGHTS, .text = text ? text : "",
                           .block = size < 24 ? 1 + how / 3 % 3 : 1, .rule = rule,
                           .conventions = conventions_of(is_tie_rule(rule) ? size : 0)};
    Code *code = code_of_source(&source, NULL, &problem);
    AUTO_FREE char *message = problem ? describe_problem(problem) : NULL;
    REQUIRE(!code != !message);
    if (code) {
        REQUIRE(code->bits == code->joins->bits);
        try_report(code, report);
        try_as_message(code, text);
        try_as_message(code, code->listed_count > 0 ? code->ranked[0]->text : NULL);
    } else {
        REQUIRE(utf8_valid_length(message, strlen(message)) == strlen(message) &&
                !strchr(message, '\033'));
    }
    shared_unref(code);
    return 0;
}
