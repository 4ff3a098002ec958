/* A code with no weights is read as people type it, and decodes even if it is no prefix code. */
#include "analyses.h"

#include "code/given/code-alone.h"
#include "code/message/message.h"

#include <string.h>

static Code *analyse_code(const char *text, unsigned arity)
{
    check_note("%s", text);
    return analyse(
        (Source){SOURCE_CODE, .text = text, .block = 1, .conventions = {.arity = arity}});
}

TEST(a_table_a_list_and_a_tree_give_their_codes)
{
    static const struct {
        const char *text;
        unsigned arity;
        const char *codes;
    } cases[] = {
        {"N 00, M 010, S 011, O 1", 2, "N 00, M 010, S 011, O 1"},
        {"Lettre;Code\r\nN;00\r\nM;010\r\n", 2, "N 00, M 010"},
        {"N M S O\n00 010 011 1", 2, "N 00, M 010, S 011, O 1"},
        {"{'a': '0', 'b': '10'}", 2, "a 0, b 10"},
        {"((N,(M,S)),O)", 2, "N 00, M 010, S 011, O 1"},
        {"((N (M S)) O)\n", 2, "N 00, M 010, S 011, O 1"},
        {"[['a', ','], 'b']", 2, "a 00, , 01, b 1"},
        {"0, 10, 11", 2, "a 0, b 10, c 11"},
        {"C = {0, 01, 011}", 2, "a 0, b 01, c 011"},
        {"00\n01\n1\n", 2, "a 00, b 01, c 1"},
        {"(x, y, (z, t))", 3, "x 0, y 1, z 20, t 21"},
        {"0, 1, 20, 21", 3, "a 0, b 1, c 20, d 21"},
    };

    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        AUTO_SHARED Code *code = analyse_code(cases[i].text, cases[i].arity);

        CHECK_TAKEN(list_codes(code), cases[i].codes);
        CHECK(!weights_are_known(code->weights));
    }
}

TEST(what_is_no_code_is_refused_with_its_cause)
{
    static const struct {
        const char *text;
        ProblemCode code;
    } cases[] = {
        {"a 0, b 12", PROBLEM_CODE_DIGIT_TOO_LARGE}, {"(a, b, (c, d))", PROBLEM_TOO_MANY_BRANCHES},
        {"((a, b), c", PROBLEM_BRACKET_NOT_CLOSED},  {"((a), b)", PROBLEM_NOT_A_TREE},
        {"((a, b), a)", PROBLEM_SYMBOL_REPEATED},
    };

    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        AUTO_PROBLEM *problem = NULL;

        check_note("%s", cases[i].text);
        CHECK(!code_of_source(&(Source){SOURCE_CODE, .text = cases[i].text, .block = 1}, NULL,
                              &problem));
        CHECK_INT(problem->code, cases[i].code);
    }
}

static size_t count_readings(const Code *code, const char *bits)
{
    size_t count = *bits == '\0';

    for (uint32_t rank = 0; rank < code->listed_count; rank++) {
        const char *word = codeword_of(code, code->ranked[rank]);

        if (strncmp(bits, word, strlen(word)) == 0)
            count += count_readings(code, bits + strlen(word));
    }
    return count;
}

/* Returns some different words of up to four bits. */
static char *random_words(uint64_t *seed)
{
    bool is_taken[32] = {0};
    char *table = NULL;

    for (size_t symbol = 0, count = 2 + random_below(seed, 4); symbol < count;) {
        size_t word = 2 + random_below(seed, LENGTH_OF(is_taken) - 2);

        if (is_taken[word])
            continue;
        is_taken[word] = true;
        append(&table, "%c ", 'a' + (int)symbol++);
        for (; word > 1; word /= 2)
            append(&table, "%zu", word % 2);
        append(&table, "\n");
    }
    return table;
}

TEST(decoding_finds_a_reading_and_says_whether_there_is_another)
{
    uint64_t seed = 1;
    size_t ambiguous = 0;

    for (size_t round = 0; round < 1000; round++) {
        AUTO_FREE char *table = random_words(&seed);
        AUTO_SHARED Code *code = analyse_code(table, 2);
        AUTO_FREE char *bits = NULL;

        for (size_t i = 0; i < 5; i++)
            append(&bits, "%s",
                   codeword_of(code, code->ranked[random_below(&seed, code->listed_count)]));

        AUTO_SHARED Message *decoded = message_decode(code, bits, &(Problem *){NULL});
        AUTO_FREE char *again = NULL;
        for (uint32_t i = 0; i < decoded->word_count; i++)
            append(&again, "%s", codeword_of(code, decoded->words[i].symbol));
        CHECK_TEXT(again, bits);
        CHECK_INT(decoded->other_reading != NULL, count_readings(code, bits) > 1);
        ambiguous += decoded->other_reading != NULL;
    }
    CHECK(ambiguous > 0);
}

TEST(every_code_that_huffman_builds_is_said_to_be_possible)
{
    uint64_t seed = 2;

    for (unsigned round = 0; round < 180; round++) {
        AUTO_FREE char *text = random_text_with_ties(2 + random_below(&seed, 25), &seed);
        unsigned arity = 2 + round % 9;
        AUTO_SHARED Code *built = analyse(
            (Source){SOURCE_TEXT, .text = text, .block = 1, .conventions = {.arity = arity}});
        AUTO_FREE char *table = list_codes(built);
        AUTO_FREE char *longer = format("%s0", table);
        AUTO_SHARED Code *alone = analyse_code(table, arity);
        AUTO_SHARED Code *wasteful = analyse_code(longer, arity);
        AUTO_SHARED Proposal *possible = proposal_of_code(alone);
        AUTO_SHARED Proposal *impossible = proposal_of_code(wasteful);

        CHECK_INT(possible->verdict, VERDICT_OPTIMAL);
        CHECK_INT(impossible->verdict, VERDICT_NOT_OPTIMAL);
    }
}
