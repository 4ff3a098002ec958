/* A code of more than two digits has steps, messages, practice and verdicts, as a binary one has.
 * tie-rules.c checks its tree. */
#include "analyses.h"

#include "code/given/verdict-text.h"
#include "code/message/message-text.h"
#include "code/steps/node-columns.h"
#include "code/steps/practice.h"
#include "sources/typed-codes/table-codes.h"
#include "study/report/report.h"

#include <string.h>

static Code *analyse_with(unsigned arity, SourceKind kind, const char *text)
{
    check_note("%s, with %u digits", text, arity);
    return analyse((Source){kind, .text = text, .block = 1, .conventions = {.arity = arity}});
}

static Code *ternary_code(void)
{
    return analyse_with(3, SOURCE_WEIGHTS, "a 1, b 2, c 3, d 4, e 5, f 6");
}

TEST(a_node_has_three_children_in_the_codes_the_steps_and_the_reports)
{
    AUTO_SHARED Code *code = ternary_code();
    AUTO_SHARED Forest *forest = steps_forest(code, 2);
    AUTO_FREE char *first_step = steps_describe(code, 0);
    StringBuilder builder;

    CHECK_TAKEN(write_subtree(code, code->tree, code->tree->root), "(e f (c (∅ a b) d))");
    CHECK_TAKEN(list_codes(code), "a 211, b 212, c 20, d 22, e 0, f 1");
    CHECK_INT(code->bits, 34);
    CHECK_INT(steps_last(code), 4);
    CHECK(strstr(first_step, "weight 0"));
    CHECK_TAKEN(steps_describe(code, 2),
                "Join the lightest roots, c, {∅ a b} and d: 3 + 3 + 4 = 10.");
    CHECK(forest->root_count == 3 && forest->highlighted.count == 3);

    report_print(code, REPORT_CODES, FORMAT_DOT, string_builder_open(&builder));

    AUTO_FREE char *dot = string_builder_close(&builder);
    CHECK(strstr(dot, "n9 -> n8 [label=\"2\"]"));
}

TEST(a_long_run_of_children_is_listed_by_its_ends)
{
    AUTO_SHARED Code *code = analyse_with(6, SOURCE_WEIGHTS, "1 1 1 1 1 1 5 7 7 7 7");
    const Tree *tree = code->joins;
    StringBuilder builder;

    CHECK_TAKEN(node_cell(code, tree, tree->node_count, tree->root, NODE_CHILDREN), "6, 11, 7–10");
    report_print(code, REPORT_NODES, FORMAT_CSV, string_builder_open(&builder));

    AUTO_FREE char *csv = string_builder_close(&builder);
    CHECK(strstr(csv, "\"6 11 7 8 9 10\""));
}

TEST(a_message_takes_as_many_digits_as_a_node_has_children)
{
    AUTO_SHARED Code *code = ternary_code();
    Problem *problem = NULL;
    AUTO_SHARED Message *encoded = message_of_text(code, "face", &problem);
    AUTO_SHARED Message *decoded = message_decode(code, "212 0 22 210", &problem);

    CHECK_TEXT(encoded->bits, "1211200");
    CHECK_TAKEN(message_to_text(decoded, &(size_t){0}), "bed");
    CHECK_TAKEN(describe_decoding(decoded, NULL, 1), "Take the branch 2.");
    CHECK_TAKEN(describe_stray_bits(decoded), "No code starts with 210.");
    CHECK(!message_decode(code, "3", &problem));
    check_problem(problem, (Problem){PROBLEM_NOT_A_DIGIT, .subject = "3", .limit = 2});
}

TEST(any_text_comes_back_from_its_digits)
{
    uint64_t seed = 1;

    for (unsigned round = 0; round < 90; round++) {
        AUTO_FREE char *text = random_text_with_ties(1 + random_below(&seed, 26), &seed);
        AUTO_SHARED Code *code = analyse_with(2 + round % 9, SOURCE_TEXT, text);
        AUTO_SHARED Message *encoded = message_of_source(code, UINT32_MAX);
        AUTO_SHARED Message *decoded = message_decode(code, encoded->bits, &(Problem *){NULL});

        CHECK_INT(encoded->bit_count, code->bits);
        CHECK_TAKEN(message_to_text(decoded, &(size_t){0}), text);
    }
}

/* The last root is the heaviest, so it is wrong unless it ties or the join is the last. */
TEST(practice_takes_a_root_for_each_digit_and_only_the_lightest)
{
    uint64_t seed = 2;
    size_t refused = 0;

    for (unsigned round = 0; round < 80; round++) {
        AUTO_FREE char *text = random_text_with_ties(2 + random_below(&seed, 25), &seed);
        AUTO_SHARED Code *code = analyse_with(3 + round % 8, SOURCE_TEXT, text);
        Practice *practice = practice_new(code);

        while (practice->forest->root_count > 1) {
            const Forest *forest = practice->forest;
            const Node *nodes = forest->tree->nodes;
            uint32_t roots = forest->root_count;
            uint32_t heaviest = forest->roots[roots - 1];

            if (nodes[heaviest].weight > nodes[forest->roots[code->tree->arity - 1]].weight) {
                practice_pick(practice, heaviest);
                CHECK(practice->was_wrong && practice->picked.count == 0);
                refused++;
            }
            for (uint32_t picks = 0; picks < code->tree->arity; picks++) {
                CHECK_INT(practice->picked.count, picks);
                practice_pick(practice, practice_hint(practice));
                CHECK(!practice->was_wrong);
            }
            CHECK_INT(practice->forest->root_count, roots - code->tree->arity + 1);
        }
        CHECK_INT(practice->forest->tree->bits, code->bits);
        practice_free(practice);
    }
    CHECK(refused > 0);
}

TEST(a_proposed_code_is_judged_in_its_own_digits)
{
    static const struct {
        const char *codes;
        Verdict verdict;
        double kraft_sum;
    } cases[] = {
        {"a 220, b 221, c 20, d 21, e 0, f 1", VERDICT_OPTIMAL, 26.0 / 27},
        {"a 00, b 01, c 10, d 11, e 20, f 21", VERDICT_NOT_OPTIMAL, 6.0 / 9},
        {"a 22, b 221, c 20, d 21, e 0, f 1", VERDICT_NOT_PREFIX, 28.0 / 27},
    };
    AUTO_SHARED Code *code = ternary_code();

    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        AUTO_SHARED Proposal *proposal = proposal_new(code, &(Problem *){NULL});

        check_note("%s", cases[i].codes);
        CHECK(!proposal_read(proposal, cases[i].codes));
        proposal_judge(proposal);
        CHECK_INT(proposal->verdict, cases[i].verdict);
        CHECK_NEAR(proposal->kraft_sum, cases[i].kraft_sum, 1e-12);

        AUTO_FREE char *figures = proposal_describe_figures(proposal);
        CHECK(strstr(figures, "digits") && !strstr(figures, "bits"));
    }
}
