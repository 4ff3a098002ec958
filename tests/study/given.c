/* A given code: its tree, its joins, swaps, and whether Huffman's algorithm can build it. */
#include "analyses.h"

#include "code/given/given-code.h"
#include "code/steps/practice.h"
#include "code/steps/steps.h"

#include <string.h>

static Code *analyse_given(const char *table, const char *code)
{
    return analyse(
        (Source){SOURCE_WEIGHTS, .text = table, .block = 1, .rule = &given_rule, .code = code});
}

static void check_refused(const char *table, const char *code, Problem wanted)
{
    Problem *problem = NULL;

    CHECK(!code_of_source(
        &(Source){SOURCE_WEIGHTS, .text = table, .block = 1, .rule = &given_rule, .code = code},
        NULL, &problem));
    check_problem(problem, wanted);
}

TEST(the_code_comes_from_its_own_table_or_from_a_column)
{
    AUTO_SHARED Code *apart = analyse_given("a 10, b 8, c 1", "c 11, a 0, b 10");
    AUTO_SHARED Code *column =
        analyse_given("Lettre;Code;Fréquence\na;0;10\nb;11;11\nc;10;1", NULL);

    CHECK_TAKEN(list_codes(apart), "a 0, b 10, c 11");
    CHECK_TAKEN(steps_describe(apart, 1), "Join the two lightest roots, b and c: 8 + 1 = 9.");
    CHECK_TAKEN(list_weights(column), "a=10, b=11, c=1");
    CHECK_TAKEN(list_codes(column), "a 0, b 11, c 10");
    CHECK_INT(column->bits, 34);
    CHECK_INT(column->optimal_bits, 33);
    CHECK(strstr(column->notice, "not optimal"));
    CHECK_TAKEN(steps_describe(column, 1), "The given code joins c and b: 1 + 11 = 12.");
}

TEST(a_handout_may_have_totals_and_other_codes_beside_huffmans)
{
    const char *const handouts[] = {
        "| Symbol | Weight | Code |\n|---|---|---|\n| a | 4 | 1 |\n| b | 3 | 01 |\n| c | 2 | 00 "
        "|\n| Total | 9 | |",
        "Lettre;Effectif;Codage;Longueur\na;4;1;1\nb;3;01;2\nc;2;00;2\nTotal;9;;",
        "symbol,weight,code\na,4,1\nb,3,01\nc,2,00\nTotal,9,14",
        "Symbol\ta\tb\tc\tTotal\nCount\t4\t3\t2\t9\nCode\t1\t01\t00\t",
        "\ta\tb\tc\nFrequency\t4\t3\t2\nFixed-length codeword\t00\t01\t10\nVariable-length "
        "codeword\t1\t01\t00",
        "Lettre\tEffectif\tCode fixe\tCode de Huffman\na\t4\t00\t1\nb\t3\t01\t01\nc\t2\t10\t00",
        "Lettre\tEffectif\tCode fixe\tCode\na\t4\t00\t1\nb\t3\t01\t01\nc\t2\t10\t00",
    };

    for (size_t i = 0; i < LENGTH_OF(handouts); i++) {
        check_note("%s", handouts[i]);

        AUTO_SHARED Code *column = analyse_given(handouts[i], NULL);
        AUTO_SHARED Code *apart = analyse_given("a 4, b 3, c 2", handouts[i]);
        CHECK_TAKEN(list_codes(column), "a 1, b 01, c 00");
        CHECK_TAKEN(list_codes(apart), "a 1, b 01, c 00");
    }
    check_refused("symbol;weight;Code A;Code B\na;2;0;1\nb;3;1;0", NULL,
                  (Problem){PROBLEM_TWO_CODE_COLUMNS, .subject = "Code B"});
}

TEST(codes_that_are_read_as_weights_get_a_notice)
{
    AUTO_SHARED Code *codes = analyse_table("a = 1\nb = 010\nr = 011", &lightest_left_rule);
    AUTO_SHARED Code *weights = analyse_table("a 1, b 10, c 100", &lightest_left_rule);

    CHECK(strstr(codes->notice, "look like codes"));
    CHECK(!weights->notice);
}

TEST(what_is_not_a_whole_prefix_code_is_refused)
{
    /* These weights would make a prefix code. */
    check_refused("a 10, b 11, c 0", NULL, (Problem){.code = PROBLEM_NO_GIVEN_CODE});
    check_refused("symbol,weight\na,10\nb,11", NULL, (Problem){.code = PROBLEM_NO_GIVEN_CODE});
    check_refused("a 2, b 1", "a 0", (Problem){PROBLEM_SYMBOL_HAS_NO_CODE, .subject = "b"});
    check_refused("a 2, b 1", "a 01, b 0", (Problem){PROBLEM_CODE_NOT_PREFIX, .subject = "b"});
    check_refused("a 999999999999999999, b 1", "a 00000000000000000000, b 1",
                  (Problem){.code = PROBLEM_WEIGHTS_TOO_LARGE});
}

TEST(unused_branches_and_weights_of_zero_get_their_leaves)
{
    AUTO_SHARED Code *code = analyse_given("a 3, b 1, c 0, d 0", "a 00, b 01, c 10");
    AUTO_SHARED Code *lone = analyse_given("a 3", "a 0");

    CHECK_TAKEN(list_codes(code), "a 00, b 01, c 10");
    CHECK_INT(steps_last(code), 4);
    CHECK_TAKEN(steps_describe(code, 1), "The given code joins c and ∅: 0 + 0 = 0.");
    CHECK_INT(lone->tree->node_count, 1);

    /* A student builds Huffman's tree, which has neither. */
    Practice *practice = practice_new(code);
    CHECK_INT(practice->forest->root_count, 2);
    practice_free(practice);
}

static bool joins_lightest(const Code *code)
{
    AUTO_FREE char *step = steps_describe(code, 1);

    return strncmp(step, "Join the", strlen("Join the")) == 0;
}

/* Tries every pair of lightest roots. A root stands for its path, and two join if they are
 * siblings. */
static bool some_order_builds(char paths[][8], uint64_t *weights, size_t count)
{
    bool builds = count == 1;

    for (size_t pair = 0; pair < count * count && !builds; pair++) {
        size_t left = pair / count;
        size_t right = pair % count;
        size_t last = strlen(paths[left]) - 1;
        bool can_join = left != right && strlen(paths[right]) == last + 1 &&
                        strncmp(paths[left], paths[right], last) == 0;
        char next_paths[8][8] = {""};
        uint64_t next_weights[8] = {weights[left] + weights[right]};

        memcpy(next_paths[0], paths[left], last);
        for (size_t i = 0, kept = 1; i < count && can_join; i++) {
            if (i == left || i == right)
                continue;
            can_join = weights[i] >= weights[left] && weights[i] >= weights[right];
            memcpy(next_paths[kept], paths[i], sizeof next_paths[kept]);
            next_weights[kept++] = weights[i];
        }
        builds = can_join && some_order_builds(next_paths, next_weights, count - 1);
    }
    return builds;
}

TEST(a_code_can_be_built_exactly_when_some_order_of_joins_makes_it)
{
    uint64_t seed = 1;
    unsigned built = 0;
    unsigned merely_optimal = 0;

    for (size_t round = 0; round < 1500; round++) {
        char paths[8][8] = {"0", "1"};
        uint64_t weights[8];
        size_t count = 2;
        AUTO_FREE char *table = NULL;
        AUTO_FREE char *words = NULL;

        for (size_t wanted = 3 + random_below(&seed, 4); count < wanted; count++) {
            char *split = paths[random_below(&seed, count)];

            memcpy(paths[count], split, sizeof paths[count]);
            paths[count][strlen(split)] = '1';
            split[strlen(split)] = '0';
        }
        for (size_t i = 0; i < count; i++) {
            weights[i] = 2 + random_below(&seed, 3);
            append(&table, "%c %u\n", 'a' + (int)i, (unsigned)weights[i]);
            append(&words, "%c %s\n", 'a' + (int)i, paths[i]);
        }

        AUTO_SHARED Code *code = analyse_given(table, words);
        check_note("%s%s", table, words);
        CHECK_INT(joins_lightest(code), some_order_builds(paths, weights, count));
        built += joins_lightest(code);
        merely_optimal += !joins_lightest(code) && code->bits == code->optimal_bits;
    }
    CHECK(built > 100 && merely_optimal > 20);
}

static Code *swap(const Code *code, uint32_t node)
{
    AUTO_PROBLEM *problem = NULL;
    AUTO_SHARED const Codewords *given = codewords_with_swap(code, node);
    Code *swapped = code_of_weights(&(Source){.rule = &given_rule, .given = given}, code->weights,
                                    NULL, &problem);

    CHECK(!problem && swapped->weights == code->weights);
    return swapped;
}

TEST(a_swap_flips_one_bit_of_the_codes_below_its_node)
{
    AUTO_SHARED Code *code = analyse_text("abracadabra", &lightest_left_rule);
    AUTO_SHARED Code *swapped = swap(code, tree_child(code->tree, code->tree->root, 1));

    CHECK_TAKEN(list_codes(swapped), "a 0, b 100, c 110, d 111, r 101");
    CHECK(joins_lightest(swapped));
}

static void check_two_swaps_change_nothing(Code *code)
{
    AUTO_FREE char *before = list_codes(code);
    AUTO_SHARED Code *once = swap(code, code->tree->root);
    AUTO_SHARED Code *twice = swap(once, once->tree->root);

    check_note("%s", before);
    for (uint32_t rank = 0; rank < code->leaf_count; rank++) {
        const char *word = codeword_of(code, code->ranked[rank]);

        CHECK(*codeword_of(once, code->ranked[rank]) != *word);
        CHECK_TEXT(codeword_of(once, code->ranked[rank]) + 1, word + 1);
    }
    CHECK_TAKEN(list_codes(twice), before);
    shared_unref(code);
}

TEST(a_swap_keeps_symbols_that_look_like_anything_else_in_a_table)
{
    const char *const texts[] = {"01",     "0112223333",    ",;\t\"' ",
                                 "=+-@",   "#%|[{",         "é\u0301\u200Bאב",
                                 "a\r\nb", "hello (world)", "LFLF\n"};
    const char *const tables[] = {
        "{\"code\": 1, \"symbol\": 2, \"New York\": 3, \"space\": 4}",
        "symbol,weight\n10,1\n11,2\n0,3",
        "symbol,weight\ntotal,1\nNote,2\nsource,7\nExercise,5",
    };

    for (size_t i = 0; i < LENGTH_OF(texts); i++)
        for (unsigned block = 1; block <= 2 && block < strlen(texts[i]); block++)
            check_two_swaps_change_nothing(analyse(
                (Source){SOURCE_TEXT, .text = texts[i], .unit = &character_unit, .block = block}));
    for (size_t i = 0; i < LENGTH_OF(tables); i++)
        check_two_swaps_change_nothing(analyse_table(tables[i], &lightest_left_rule));
    check_two_swaps_change_nothing(
        analyse((Source){SOURCE_FILE, VECTORS "/exact-all-256.DEC", .block = 1}));
}
