/* A code that a student proposes: its verdict, its tree, and a message with two readings. */
#include "analyses.h"

#include "code/given/ambiguity.h"
#include "code/given/proposal.h"
#include "sources/typed-codes/table-codes.h"

#include <string.h>

#define MAX_CODES 5
#define MAX_LENGTH 4

static Proposal *propose(const Code *code, const char *codes)
{
    Proposal *proposal = proposal_new(code, &(Problem *){NULL});

    check_note("%s", codes);
    CHECK(!proposal_read(proposal, codes));
    proposal_judge(proposal);
    return proposal;
}

TEST(the_worked_examples_get_their_verdicts)
{
    static const struct {
        const char *weights;
        const char *codes;
        Verdict verdict;
        uint64_t bits;
        double kraft_sum;
    } cases[] = {
        {"a 10, b 8, c 1", "a 00, b 01, c 1", VERDICT_NOT_OPTIMAL, 37, 1},
        {"a 10, b 8, c 1", "a 0, b 10, c 11", VERDICT_OPTIMAL, 28, 1},
        {"a 10, b 8, c 1", "a 0, c 11", VERDICT_INCOMPLETE, 12, 0.75},
        {"a 1, b 1", "a 1, b 11", VERDICT_NOT_PREFIX, 3, 0.75},
        {"a 1, b 1, c 0", "a 1, b 0", VERDICT_OPTIMAL, 2, 1},
        {"a 2, b 2, c 3, d 3", "a 00, c 01, b 10, d 11", VERDICT_OPTIMAL, 20, 1},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        AUTO_SHARED Code *code = analyse_table(cases[i].weights, &lightest_left_rule);
        Proposal *proposal = propose(code, cases[i].codes);

        CHECK_INT(proposal->verdict, cases[i].verdict);
        CHECK_INT(large_count_value(proposal->bits), cases[i].bits);
        CHECK_NEAR(proposal->kraft_sum, cases[i].kraft_sum, 0);
        shared_unref(proposal);
    }
}

TEST(a_space_may_be_named_in_a_table_of_codes)
{
    AUTO_SHARED Code *code = analyse_text("THIS IS AN EXAMPLE OF A HUFFMAN TREE", &canonical_rule);
    Proposal *proposal =
        propose(code, "space 000, F 0010, X 00110, P 00111, L 01000, O 01001, U 01010, "
                      "R 01011, T 0110, H 0111, I 1000, S 1001, N 1010, M 1011, A 110, E 111");

    CHECK_INT(proposal->verdict, VERDICT_OPTIMAL);
    CHECK_INT(large_count_value(proposal->bits), 135);
    shared_unref(proposal);
}

TEST(four_numbers_in_a_square_are_read_downward_as_codes)
{
    AUTO_SHARED Code *code = analyse_text("001", &lightest_left_rule);
    Proposal *proposal = propose(code, "0 10\n1 11");

    CHECK_TEXT(proposal->codes[0], "10");
    CHECK_TEXT(proposal->codes[1], "11");
    shared_unref(proposal);
}

TEST(each_refusal_of_a_table_of_codes_says_what_and_where)
{
    AUTO_FREE char *too_long = format("a %064d\nb %065d", 1, 1);
    const struct {
        const char *codes;
        Problem problem;
    } cases[] = {
        {"a 0\nz 1", {PROBLEM_SYMBOL_UNKNOWN, .line = 2, .subject = "z"}},
        {"a,0\nb,", {PROBLEM_CODE_MISSING, .line = 2, .subject = "b"}},
        {"a 0\nb 12", {PROBLEM_CODE_INVALID, .line = 2, .column = 2, .subject = "12"}},
        {"\" \" 0\nspace 1", {PROBLEM_CODE_REPEATED, .line = 2, .subject = "space"}},
        {too_long, {PROBLEM_CODE_TOO_LONG, .line = 2, .column = 2, .subject = "b", .limit = 64}},
    };
    AUTO_SHARED Code *code = analyse_text("a b", &lightest_left_rule);

    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        Proposal *proposal = proposal_new(code, &(Problem *){NULL});
        check_note("%s", cases[i].codes);
        check_problem(proposal_read(proposal, cases[i].codes), cases[i].problem);
        shared_unref(proposal);
    }
}

TEST(the_symbols_and_the_length_of_a_typed_code_are_limited)
{
    AUTO_FREE char *table = NULL;
    for (size_t i = 0; i < MAX_PROPOSED_SYMBOLS; i++)
        append(&table, "s%zu 1\n", i);
    AUTO_SHARED Code *largest = analyse_table(table, &lightest_left_rule);
    Problem *problem = NULL;
    Proposal *proposal = proposal_new(largest, &problem);
    CHECK(proposal && !problem);

    AUTO_FREE char *typed = format("1 x%070d", 1);
    AUTO_FREE char *kept = format("1%063d", 0);
    proposal_set_code(proposal, 0, typed);
    CHECK_TEXT(proposal->codes[0], kept);
    shared_unref(proposal);

    append(&table, "more 1");
    AUTO_SHARED Code *too_large = analyse_table(table, &lightest_left_rule);
    CHECK(!proposal_new(too_large, &problem));
    check_problem(problem, (Problem){PROBLEM_TOO_MANY_SYMBOLS_TO_TRY, .limit = 512});
}

/* About one code in twenty is left empty. */
static void random_code(char code[MAX_LENGTH + 1], uint64_t *seed)
{
    size_t length = random_below(seed, 20) == 0 ? 0 : 1 + random_below(seed, MAX_LENGTH);

    for (size_t i = 0; i < length; i++)
        code[i] = "01"[random_below(seed, 2)];
    code[length] = '\0';
}

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

/* Tries every length for each symbol from `rank` on. `room` is what Kraft's inequality leaves, in
 * units of the longest code. */
static uint64_t cheapest_cost(const Code *code, uint32_t rank, unsigned room)
{
    if (rank == code->weights->distinct)
        return 0;

    uint64_t cheapest = UINT32_MAX;
    for (unsigned length = 1; length <= MAX_LENGTH; length++) {
        unsigned taken = 1U << (MAX_LENGTH - length);
        if (taken > room)
            continue;
        uint64_t cost =
            code->ranked[rank]->weight * length + cheapest_cost(code, rank + 1, room - taken);
        cheapest = cost < cheapest ? cost : cheapest;
    }
    return cheapest;
}

static void check_judgement(const Proposal *proposal)
{
    char *const *codes = proposal->codes;
    uint32_t first_missing = HUF_NONE;
    bool has_prefix = false;
    uint64_t bits = 0;
    unsigned kraft_units = 0;

    for (uint32_t i = 0; i < proposal->count; i++) {
        bits += proposal->code->ranked[i]->weight * strlen(codes[i]);
        kraft_units += *codes[i] ? 1U << (MAX_LENGTH - strlen(codes[i])) : 0;
        if (!*codes[i] && first_missing == HUF_NONE)
            first_missing = i;
        for (uint32_t other = 0; other < proposal->count; other++)
            has_prefix |= other != i && starts_with(codes[other], codes[i]);
    }
    CHECK_INT(large_count_value(proposal->bits), bits);
    CHECK_NEAR(proposal->kraft_sum * (1 << MAX_LENGTH), kraft_units, 0);

    const uint32_t *pair = proposal->prefix_pair;
    if (first_missing != HUF_NONE) {
        CHECK_INT(proposal->verdict, VERDICT_INCOMPLETE);
        CHECK_INT(pair[0], first_missing);
    } else if (has_prefix) {
        CHECK_INT(proposal->verdict, VERDICT_NOT_PREFIX);
        CHECK(pair[0] != pair[1] && starts_with(codes[pair[1]], codes[pair[0]]));
    } else {
        bool is_cheapest = bits == cheapest_cost(proposal->code, 0, 1 << MAX_LENGTH);
        CHECK_INT(proposal->verdict, is_cheapest ? VERDICT_OPTIMAL : VERDICT_NOT_OPTIMAL);
    }
}

TEST(verdicts_costs_and_kraft_sums_agree_with_brute_force)
{
    size_t seen[VERDICT_INCOMPLETE + 1] = {0};
    uint64_t seed = 1;

    for (size_t round = 0; round < 100; round++) {
        AUTO_FREE char *text = random_text_with_ties(2 + round % (MAX_CODES - 1), &seed);
        AUTO_SHARED Code *code = analyse_text(text, all_rules[round % TIE_RULES]);
        Proposal *proposal = proposal_new(code, &(Problem *){NULL});

        for (size_t attempt = 0; attempt < 40; attempt++) {
            /* Random codes are seldom optimal, so half the attempts shuffle Huffman's own. */
            size_t shift = random_below(&seed, proposal->count);
            for (uint32_t i = 0; i < proposal->count; i++) {
                char word[MAX_LENGTH + 1];
                random_code(word, &seed);
                proposal_set_code(
                    proposal, i,
                    attempt % 2 ? word
                                : codeword_of(code, code->ranked[(i + shift) % proposal->count]));
            }
            proposal_judge(proposal);
            check_judgement(proposal);
            seen[proposal->verdict]++;
        }
        shared_unref(proposal);
    }
    for (size_t verdict = 0; verdict < LENGTH_OF(seen); verdict++)
        CHECK(seen[verdict] > 100);
}

TEST(the_tree_of_a_proposal_shows_unused_branches_and_codes_that_start_others)
{
    AUTO_SHARED Code *code = analyse_table("a 3, b 2, c 1", &lightest_left_rule);
    Proposal *proposal = propose(code, "a 1, b 11, c 010");
    AUTO_SHARED Code *drawn = proposal_to_code(proposal);

    CHECK_TAKEN(write_subtree(drawn, drawn->tree, drawn->tree->root), "((∅ (c ∅)) (∅ b))");
    CHECK_TEXT(codeword_of(drawn, code_find(drawn, "a")), "1");
    CHECK_INT(drawn->tree->nodes[drawn->tree->root].weight, 6);
    shared_unref(proposal);
}

/* ---- Messages with two readings ---- */

/* Returns the length of the message that was found, after checking both readings; or 0. */
static size_t ambiguous_length(const char *const *codes, uint32_t count)
{
    Ambiguity ambiguity;
    if (!find_ambiguity(codes, count, &ambiguity))
        return 0;

    for (size_t reading = 0; reading < 2; reading++) {
        char *bits = NULL;
        for (size_t i = 0; i < ambiguity.lengths[reading]; i++) {
            CHECK(*codes[ambiguity.readings[reading][i]]);
            append(&bits, "%s", codes[ambiguity.readings[reading][i]]);
        }
        CHECK_TAKEN(bits, ambiguity.bits);
    }
    CHECK(ambiguity.readings[0][0] != ambiguity.readings[1][0]);

    size_t length = strlen(ambiguity.bits);
    ambiguity_clear(&ambiguity);
    return length;
}

TEST(a_code_that_is_not_a_prefix_code_may_or_may_not_be_ambiguous)
{
    CHECK_INT(ambiguous_length((const char *[]){"1", "11"}, 2), strlen("11"));
    CHECK_INT(ambiguous_length((const char *[]){"010", "010"}, 2), strlen("010"));
    CHECK_INT(ambiguous_length((const char *[]){"1", "011", "01110", "1110", "10011"}, 5),
              strlen("111011"));
    CHECK_INT(ambiguous_length((const char *[]){"0", "01"}, 2), 0);
    CHECK_INT(ambiguous_length((const char *[]){"0", "", "01", "", "11"}, 5), 0);
}

#define LONGEST_TRIED 11

/* Counts the readings of every string of bits, shortest first. A string is numbered by its bits
 * after a leading 1. Returns the length of the first that has two, or 0. */
static size_t shortest_with_two_readings(const char *const *codes, size_t count)
{
    unsigned readings[2 << LONGEST_TRIED] = {[1] = 1};

    for (size_t length = 0; length <= LONGEST_TRIED; length++) {
        for (size_t string = (size_t)1 << length; string < (size_t)2 << length; string++) {
            if (readings[string] > 1)
                return length;
            for (size_t i = 0; i < count && readings[string] == 1; i++)
                if (*codes[i] && length + strlen(codes[i]) <= LONGEST_TRIED)
                    readings[string << strlen(codes[i]) | strtoul(codes[i], NULL, 2)]++;
        }
    }
    return 0;
}

TEST(the_message_with_two_readings_is_a_shortest_one)
{
    size_t longer_than_a_code = 0;
    uint64_t seed = 2;

    for (size_t round = 0; round < 3000; round++) {
        char texts[MAX_CODES][MAX_LENGTH + 1] = {""};
        const char *codes[MAX_CODES];
        uint32_t count = 2 + (uint32_t)random_below(&seed, MAX_CODES - 1);
        for (uint32_t i = 0; i < count; i++) {
            random_code(texts[i], &seed);
            codes[i] = texts[i];
        }

        check_note("%s %s %s %s %s", texts[0], texts[1], texts[2], texts[3], texts[4]);
        size_t length = ambiguous_length(codes, count);
        CHECK_INT(length <= LONGEST_TRIED ? length : 0, shortest_with_two_readings(codes, count));
        longer_than_a_code += length > MAX_LENGTH;
    }
    CHECK(longer_than_a_code > 100);
}
