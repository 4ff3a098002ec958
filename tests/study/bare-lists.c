/* A list of weights with no symbols, and the tables that could be mistaken for one. */
#include "analyses.h"

#include <string.h>

TEST(a_list_is_read_as_people_type_it)
{
    static const char *const lists[] = {
        "0.5 0.3 0.2",
        "0.5, 0.3, 0.2.",
        "0.5,0.3,0.2\n",
        "0,5 0,3 0,2",
        "0,5 ; 0,3 ; 0,2",
        "0,5\t0,3\t0,2\r\n",
        "0.5\n0.3\n0.2\n",
        "0,5\r\n0,3\r\n0,2\r\n",
        "Probabilité\n0,5\n0,3\n0,2",
        "P = (0.5, 0.3, 0.2)",
        "[0.5, 0.3, 0.2]",
        "{1/2, 3/10, 1/5}",
        "50% 30% 20%",
        "50 % 30 % 20 %",
        "5 3 2",
        "p\r0.5\r0.3\r0.2\r",
        "\"Probability\"\n\"0.5\"\n\"0.3\"\n\"0.2\"",
        "\"0.5\",\"0.3\",\"0.2\"",
        "Weight;\n5;\n3;\n2;\n",
    };

    for (size_t i = 0; i < LENGTH_OF(lists); i++) {
        AUTO_SHARED Code *code = analyse_table(lists[i], NULL);

        CHECK_TAKEN(list_codes(code), "a 0, b 11, c 10");
        CHECK_NEAR(code_mean_length(code), 1.5, 1e-12);
        CHECK(strstr(code->notice, "named “a” to “c”"));
    }
}

TEST(the_names_go_on_after_z)
{
    AUTO_FREE char *list = NULL;

    for (size_t i = 0; i < 703; i++)
        append(&list, "7\n");

    AUTO_SHARED Code *code = analyse_table(list, NULL);
    CHECK_TEXT(code->weights->symbols[26].label, "aa");
    CHECK_TEXT(code->weights->symbols[702].label, "aaa");
}

TEST(numbered_symbols_keep_their_weights)
{
    static const struct {
        const char *table, *weights;
    } cases[] = {
        {"12 8", "12=8"},
        {"1 200\n2 300\n3 100", "1=200, 2=300, 3=100"},
        {"1,20\n2,30\n3,10", "1=20, 2=30, 3=10"},
        {"1 5, 2 3, 3 1", "1=5, 2=3, 3=1"},
        {"1 2 3\n5 3 1", "1=5, 2=3, 3=1"},
        {"Symbol\tWeight\tCode\n11\t7\t0", "11=7"},
    };

    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        AUTO_SHARED Code *code = analyse_table(cases[i].table, NULL);

        CHECK_TAKEN(list_weights(code), cases[i].weights);
    }
}

TEST(a_list_with_a_fault_is_refused)
{
    static const char *const lists[] = {"0.5 -0.3 0.2", "0,5,0,25,0,25", "0 0 0", "1 200\n4711"};

    for (size_t i = 0; i < LENGTH_OF(lists); i++) {
        AUTO_PROBLEM *problem = NULL;

        check_note("%s", lists[i]);
        CHECK(!code_of_source(&(Source){SOURCE_WEIGHTS, .text = lists[i], .block = 1}, NULL,
                              &problem));
    }
}

TEST(a_mistyped_value_is_named_with_its_place)
{
    static const struct {
        const char *list;
        size_t line, column;
    } cases[] = {{"Probability\r\n0.5\r\n0.3x\r\n0.1\r\n0.1", 3, 1}, {"0.5,0.3x,0.1,0.1", 1, 2}};

    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        Problem *problem = NULL;

        check_note("%s", cases[i].list);
        CHECK(!code_of_source(&(Source){SOURCE_WEIGHTS, .text = cases[i].list, .block = 1}, NULL,
                              &problem));
        check_problem(problem, (Problem){PROBLEM_WEIGHT_INVALID, .line = cases[i].line,
                                         .column = cases[i].column, .subject = "0.3x"});
    }
}
