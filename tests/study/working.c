/* The table of a correction, the baseline, and the reduction table. */
#include "analyses.h"

#include "base/text/numbers.h"
#include "code/alphabets/text-alphabets.h"
#include "code/baseline.h"
#include "code/figures.h"
#include "code/steps/reduction.h"
#include "code/working/working-table.h"

#include <string.h>

static char *write_row(const Working *working, uint32_t row)
{
    char *text = NULL;

    for (size_t i = 0; i < working->column_count; i++) {
        AUTO_FREE char *cell = working_cell(working, row, working->columns[i]);

        append(&text, "%s%s", i > 0 ? "|" : "", cell);
    }
    return text;
}

TEST(counts_have_a_column_of_their_own_and_probabilities_none)
{
    AUTO_SHARED Code *counts = analyse_text("aaab", NULL);
    AUTO_SHARED Code *shares = analyse_table("a 0.75, b 0.25", NULL);
    Working of_counts = working_of(counts, UINT32_MAX);
    Working of_shares = working_of(shares, UINT32_MAX);

    CHECK_TAKEN(write_row(&of_counts, 1), "b|1|0.2500|2.0000|0.5000|0|1|0.2500");
    CHECK_TAKEN(write_row(&of_counts, 2), "Σ|4|1.0000||0.8113|||1.0000");
    CHECK_TAKEN(write_row(&of_shares, 0), "a|0.75|0.4150|0.3113|1|1|0.7500");
}

TEST(the_rows_add_up_to_the_sums_however_many_are_left_out)
{
    static const WorkingColumn summed[] = {WORKING_WEIGHT, WORKING_PROBABILITY,
                                           WORKING_ENTROPY_TERM, WORKING_LENGTH_TERM};
    AUTO_FREE char *text = random_text_with_ties(12, &(uint64_t){1});
    AUTO_SHARED Code *code = analyse_text(text, NULL);

    for (uint32_t rows = 3; rows < 16; rows++) {
        Working working = working_of(code, rows);

        CHECK_INT(working.row_count, rows < 13 ? rows : 13);
        for (size_t i = 0; i < LENGTH_OF(summed); i++) {
            double sum = 0;

            for (uint32_t row = 0; row + 1 < working.row_count; row++)
                sum += working_number(&working, row, summed[i]);
            CHECK_NEAR(sum, working_number(&working, working.row_count - 1, summed[i]), 1e-9);
        }
    }
}

TEST(a_half_is_rounded_up_as_on_paper)
{
    CHECK_TAKEN(format_percent(0.53125, 2), "53.13%");
    CHECK_TAKEN(format_decimal(1.005, 2), "1.01");
    CHECK_TAKEN(format_decimal(-2.5, 0), "-3");
    CHECK_TAKEN(format_decimal(1.00499, 2), "1.00");
    CHECK_TAKEN(format_decimal(4e15, 0), "4000000000000000");
}

TEST(a_baseline_gives_its_bits_and_names_what_it_cannot_hold)
{
    static const struct {
        const char *text;
        unsigned block;
        Conventions conventions;
        const char *bits, *misfit;
    } cases[] = {
        {"SIX ANANAS", 1, {.baseline = BASELINE_USUAL}, "80 → 25 bits", NULL},
        {"SIX ANANAS", 1, {.baseline = BASELINE_7}, "70 → 25 bits", NULL},
        {"SIX ANANAS", 1, {.baseline = BASELINE_SHORTEST}, "30 → 25 bits", NULL},
        {"SIX ANANAS", 1, {.arity = 3}, "20 → 17 digits", NULL},
        {"ababa", 2, {.baseline = BASELINE_8}, "40 → 3 bits", NULL},
        {"ababa", 2, {.baseline = BASELINE_SHORTEST}, "3 → 3 bits", NULL},
        {"l’été", 1, {.baseline = BASELINE_8}, "40 → 10 bits", NULL},
        {"été", 1, {.baseline = BASELINE_7}, "21 → 3 bits", "7 bits cannot hold “é”"},
        {"aж", 1, {.baseline = BASELINE_8}, "16 → 2 bits", "8 bits cannot hold “"},
    };

    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        AUTO_SHARED Code *code =
            analyse((Source){SOURCE_TEXT, .text = cases[i].text, .unit = &character_unit,
                             .block = cases[i].block, .conventions = cases[i].conventions});

        check_note("case %zu", i);
        CHECK_TAKEN(figure_bits(code), cases[i].bits);
        CHECK(cases[i].misfit ? strstr(code->notice, cases[i].misfit) != NULL : !code->notice);
    }
}

static void check_column(const Code *code, uint32_t number)
{
    ReductionColumn column = reduction_column(code, number);
    const Node *nodes = code->joins->nodes;
    uint64_t total = 0;
    uint64_t joined = 0;
    uint64_t lightest = 0;

    CHECK_INT(column.count, code->joins->leaf_count - number * (code->joins->arity - 1));
    for (uint32_t row = 0; row < column.count; row++) {
        uint64_t weight = nodes[column.nodes[row]].weight;

        CHECK(row == 0 || weight <= nodes[column.nodes[row - 1]].weight);
        total += weight;
        joined += reduction_joins(code, number, column.nodes[row]) ? weight : 0;
        lightest += row + code->joins->arity >= column.count ? weight : 0;
    }
    CHECK_INT(total, code->weights->total);
    if (column.count > 1) {
        CHECK_INT(joined, lightest);
        CHECK_INT(nodes[reduction_new_node(code, number + 1)].weight, joined);
    }
}

TEST(each_column_of_a_reduction_is_sorted_and_joins_its_lightest)
{
    uint64_t seed = 1;

    for (unsigned round = 0; round < 200; round++) {
        AUTO_FREE char *text = random_text_with_ties(2 + random_below(&seed, 25), &seed);
        AUTO_SHARED Code *code = analyse((Source){SOURCE_TEXT, .text = text, .block = 1,
                                                  .rule = all_rules[round % TIE_RULES],
                                                  .conventions = {.arity = 2 + round % 4}});

        check_note("%s, in round %u", text, round);
        for (uint32_t number = 0; number < reduction_column_count(code); number++)
            check_column(code, number);
        CHECK_INT(reduction_column(code, reduction_column_count(code) - 1).count, 1);
    }
}
