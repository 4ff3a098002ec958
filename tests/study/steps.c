/* The Build page: the steps, the student's practice, and the adaptive method. */
#include "analyses.h"
#include "classic-file.h"

#include "code/constructions/adaptive.h"
#include "code/steps/node-columns.h"
#include "code/steps/practice.h"
#include "code/steps/steps.h"
#include "huf/huf-internal.h"

#include <string.h>

static char *write_roots(const Forest *forest)
{
    char *text = NULL;

    for (uint32_t i = 0; i < forest->root_count; i++) {
        AUTO_FREE char *tree = write_subtree(forest->code, forest->tree, forest->roots[i]);
        append(&text, "%s%s", i > 0 ? " " : "", tree);
    }
    return text;
}

/* ---- Steps ---- */

static char *write_node_table(const Code *code, uint32_t step)
{
    uint32_t count = steps_node_count(code, step);
    char *table = NULL;

    for (uint32_t node = 0; node < count; node++) {
        for (NodeColumn column = 0; column < NODE_CHILDREN; column++) {
            AUTO_FREE char *cell = node_cell(code, code->joins, count, node, column);
            append(&table, "%s%s", cell, column + 1 < NODE_CHILDREN ? "," : " ");
        }
    }
    return table;
}

TEST(the_node_table_shows_only_the_nodes_made_so_far)
{
    AUTO_SHARED Code *code = analyse_text("abracadabrara", &lightest_left_rule);

    CHECK_INT(steps_last(code), 5);
    CHECK_TAKEN(write_node_table(code, 1),
                "0,c,1,5,, 1,d,1,5,, 2,b,2,,, 3,r,3,,, 4,a,6,,, 5,,2,,0,1 ");
    CHECK_TAKEN(write_node_table(code, 5), "0,c,1,5,, 1,d,1,5,, 2,b,2,6,, 3,r,3,7,, 4,a,6,8,, "
                                           "5,,2,6,0,1 6,,4,7,2,5 7,,7,8,3,6 8,,13,,4,7 ");
}

TEST(each_step_is_told_with_its_sum)
{
    static const char *const sentences[] = {
        "Start with 3 leaves, one for each symbol, lightest first.",
        "Join the two lightest roots, c and b: 1 + 8 = 9.",
        "Join the last two roots, {c b} and a: 9 + 10 = 19.",
        ("Read each code from the root, 0 to the left and 1 to the right:\n"
         "a\u00A0=\u00A01    b\u00A0=\u00A001    c\u00A0=\u00A000\n"
         "Mean length = (10×1 + 8×2 + 1×2)\u00A0/\u00A019 = 28\u00A0/\u00A019 =\u00A01.4737 bits"),
    };
    AUTO_SHARED Code *code = analyse_table("a 10, b 8, c 1, d 0", &lightest_left_rule);

    CHECK_INT(steps_last(code) + 1, LENGTH_OF(sentences));
    for (uint32_t step = 0; step < LENGTH_OF(sentences); step++)
        CHECK_TAKEN(steps_describe(code, step), sentences[step]);
}

TEST(the_last_step_shows_the_canonical_tree_in_place_of_the_one_joined)
{
    AUTO_SHARED Code *code = analyse_table("a 0.5, b 0.4, c 0.1", &canonical_rule);
    AUTO_SHARED Forest *joined = steps_forest(code, 2);
    AUTO_SHARED Forest *last = steps_forest(code, 3);

    CHECK_TAKEN(write_roots(joined), "(a (c b))");
    CHECK_TAKEN(write_roots(last), "(a (b c))");
    CHECK_TAKEN(steps_read_codes(code, code->tree),
                "a\u00A0=\u00A00    b\u00A0=\u00A010    c\u00A0=\u00A011\n"
                "Mean length = 0.5×1 + 0.4×2 + 0.1×2 =\u00A01.5000 bits");
}

TEST(past_sixteen_symbols_only_the_heaviest_codes_are_read)
{
    AUTO_SHARED Code *few = analyse_text("abcdefghijklmnop", &canonical_rule);
    AUTO_SHARED Code *many = analyse_text("abcdefghijklmnopq", &canonical_rule);
    AUTO_FREE char *whole = steps_read_codes(few, few->tree);
    AUTO_FREE char *cut = steps_read_codes(many, many->tree);

    CHECK(strstr(whole, "p\u00A0=\u00A01111\n"));
    CHECK(strstr(cut, "f\u00A0=\u00A00011    …\n"));
    CHECK(strstr(cut, " + …)\u00A0/\u00A017 = 70"));
}

TEST(a_forest_marks_its_newest_join_and_is_walked_root_by_root)
{
    AUTO_SHARED Code *code = analyse_text("abracadabrara", &lightest_left_rule);
    AUTO_SHARED Forest *forest = steps_forest(code, 2);

    CHECK_TAKEN(write_roots(forest), "r (b (c d)) a");
    CHECK_INT(forest->newest, 6);
    CHECK_INT(forest->highlighted.nodes[0], 2);
    CHECK_INT(forest->highlighted.nodes[1], 5);
    CHECK_INT(forest_root_of(forest, 0), 6);
    CHECK_INT(forest_next_root(forest, HUF_NONE, 1), 3);
    CHECK_INT(forest_next_root(forest, 3, 1), 6);
    CHECK_INT(forest_next_root(forest, 6, 2), 4);
    CHECK_INT(forest_next_root(forest, 6, -2), 3);
    CHECK_TAKEN(forest_name_node(code, code->tree, 7), "{r b c d}");
    CHECK_TAKEN(forest_name_node(code, code->tree, 8), "{a r b c …}");
}

/* ---- Practice ---- */

static void pick(Practice *practice, const char *label)
{
    practice_pick(practice,
                  leaf_of(practice->forest->code, code_find(practice->forest->code, label)));
}

TEST(a_wrong_pick_is_explained_and_a_right_one_can_be_taken_back)
{
    AUTO_SHARED Code *code = analyse_table("a 10, b 8, c 1", &lightest_left_rule);
    Practice *practice = practice_new(code);

    pick(practice, "a");
    CHECK(strstr(practice->sentence, "Not a (10): c (1) and b (8) are lighter."));
    pick(practice, "b");
    pick(practice, "a");
    CHECK_TEXT(practice->sentence, "Not a (10): c (1) is lighter, and still free.");
    pick(practice, "c");
    CHECK_TAKEN(write_roots(practice->forest), "(b c) a");

    /* A second pick of the same root, through any of its leaves, takes back only the pick. */
    pick(practice, "b");
    pick(practice, "c");
    CHECK_INT(practice->picked.count, 0);
    CHECK_TAKEN(write_roots(practice->forest), "(b c) a");

    for (size_t i = 0; i < 2; i++) {
        practice_undo(practice);
        CHECK_TAKEN(write_roots(practice->forest), "c b a");
    }
    practice_free(practice);
}

/* A pick is right if it completes, or can start, a pair that no other pair is lighter than. */
static bool is_right_pick(const Forest *forest, uint32_t first, uint32_t root)
{
    uint64_t lightest = UINT64_MAX;
    uint64_t lightest_with_pick = UINT64_MAX;

    for (uint32_t i = 0; i < forest->root_count; i++) {
        for (uint32_t j = 0; j < forest->root_count; j++) {
            uint32_t one = forest->roots[i];
            uint32_t other = forest->roots[j];
            uint64_t sum = forest->tree->nodes[one].weight + forest->tree->nodes[other].weight;
            bool has_pick = one == root && (first == HUF_NONE || other == first);
            if (one != other && sum < lightest)
                lightest = sum;
            if (one != other && has_pick && sum < lightest_with_pick)
                lightest_with_pick = sum;
        }
    }
    return lightest_with_pick == lightest;
}

static void check_roots_are_sorted(const Forest *forest)
{
    for (uint32_t i = 1; i < forest->root_count; i++) {
        uint64_t left = forest->tree->nodes[forest->roots[i - 1]].weight;
        uint64_t right = forest->tree->nodes[forest->roots[i]].weight;
        CHECK((forest->code->construction->root_order != ROOTS_INCREASING) ? left >= right
                                                                           : left <= right);
    }
}

static uint32_t first_pick(const Practice *practice)
{
    return practice->picked.count > 0 ? practice->picked.nodes[0] : HUF_NONE;
}

static void check_pick(Practice *practice, uint32_t root)
{
    uint32_t first = first_pick(practice);
    uint32_t roots_before = practice->forest->root_count;
    bool is_right = is_right_pick(practice->forest, first, root);
    bool joins = is_right && first != HUF_NONE;

    practice_pick(practice, root);
    CHECK_INT(practice->was_wrong, !is_right);
    CHECK_INT(practice->forest->root_count, roots_before - joins);
    if (joins) {
        const Node *parent = &practice->forest->tree->nodes[practice->forest->newest];
        CHECK_INT(parent->first_child, first);
        CHECK_INT(practice->forest->tree->nodes[parent->first_child].next_sibling, root);
    } else {
        CHECK_INT(first_pick(practice), is_right ? root : first);
    }
}

TEST(every_pick_among_ties_is_right_and_leads_to_the_same_cost)
{
    uint64_t seed = 1;

    for (size_t round = 0; round < 150; round++) {
        AUTO_FREE char *text = random_text_with_ties(2 + random_below(&seed, 11), &seed);
        AUTO_SHARED Code *code = analyse_text(text, all_rules[round % TIE_RULES]);
        Practice *practice = practice_new(code);
        AUTO_SHARED Forest *leaves = steps_forest(code, 0);
        AUTO_FREE char *first_step = write_roots(leaves);

        CHECK_TAKEN(write_roots(practice->forest), first_step);
        while (practice->forest->root_count > 1) {
            const Forest *forest = practice->forest;
            uint32_t root = forest->roots[random_below(&seed, forest->root_count)];

            check_roots_are_sorted(forest);
            CHECK(is_right_pick(forest, first_pick(practice), practice_hint(practice)));
            if (root != first_pick(practice))
                check_pick(practice, root);
        }
        CHECK_INT(practice->forest->tree->bits, code->bits);
        CHECK(strstr(practice->sentence, "Finished."));
        CHECK_INT(practice_hint(practice), HUF_NONE);
        practice_free(practice);
    }
}

/* The heap settles ties by where its items stand, which a student's row does not show. */
TEST(a_student_who_makes_the_joins_of_the_rule_sees_the_same_rows_as_the_steps)
{
    const Construction *rules[] = {&lightest_left_rule, &heaviest_left_rule,
                                   &minimum_variance_rule};
    uint64_t seed = 2;

    for (size_t round = 0; round < 90; round++) {
        AUTO_FREE char *text = random_text_with_ties(2 + random_below(&seed, 11), &seed);
        AUTO_SHARED Code *code = analyse_text(text, rules[round % LENGTH_OF(rules)]);
        Practice *practice = practice_new(code);

        for (uint32_t step = 1; step < steps_last(code); step++) {
            AUTO_SHARED Forest *forest = steps_forest(code, step);
            AUTO_FREE char *row = write_roots(forest);

            practice_pick(practice, forest->highlighted.nodes[0]);
            practice_pick(practice, forest->highlighted.nodes[1]);
            CHECK_TAKEN(write_roots(practice->forest), row);
        }
        practice_free(practice);
    }
}

/* ---- The adaptive method ---- */

static Code *analyse_adaptively(const char *text)
{
    AUTO_SHARED Code *source = analyse_text(text, &lightest_left_rule);
    return adaptive_code(&source->weights->text);
}

TEST(each_byte_is_sent_and_then_changes_the_tree)
{
    static const char *const steps[][2] = {
        {"new", "The encoder and the decoder start from the escape leaf alone, which stands for "
                "any new byte."},
        {"new", "a is new: send the path to the escape, then its 8 bits: 01100001"},
        {"(new a)", "a gets a leaf beside the escape. Sent so far: 8 bits."},
        {"(new a)", "b is new: send the path to the escape, then its 8 bits: 0 01100010"},
        {"(a (new b))", "Sent so far: 17 bits."},
        {"(a (new b))", "b is known: send its code, 11"},
        {"((new a) b)", "b weighs one more. To keep the order, swap b ↔ a, b ↔ {new a}."},
    };
    AUTO_SHARED Code *code = analyse_adaptively("abb");

    CHECK_INT(steps_last(code) + 1, LENGTH_OF(steps));
    for (uint32_t step = 0; step < LENGTH_OF(steps); step++) {
        AUTO_FREE char *sentence = steps_describe(code, step);
        AUTO_SHARED Forest *forest = steps_forest(code, step);

        check_note("%s", sentence);
        CHECK_TAKEN(write_roots(forest), steps[step][0]);
        CHECK(strstr(sentence, steps[step][1]));
    }
}

TEST(an_update_marks_the_first_two_nodes_that_it_swaps)
{
    AUTO_SHARED Code *code = analyse_adaptively("aabc");
    AUTO_FREE char *sentence = steps_describe(code, 8);
    AUTO_SHARED Forest *forest = steps_forest(code, 8);
    AUTO_FREE char *first = forest_name_node(code, forest->tree, forest->highlighted.nodes[0]);
    AUTO_FREE char *second = forest_name_node(code, forest->tree, forest->highlighted.nodes[1]);
    AUTO_FREE char *swap = format("swap %s ↔ %s", first, second);

    check_note("%s", sentence);
    CHECK(strstr(sentence, swap));
}

static char *path_to(const Forest *forest, uint32_t node)
{
    uint32_t parent = forest_parent(forest, node);
    if (parent == HUF_NONE)
        return copy_string("");

    char *path = path_to(forest, parent);
    append(&path, "%d", tree_child(forest->tree, parent, 1) == node);
    return path;
}

static void check_is_huffman_tree(const Forest *forest, const uint64_t counts[HUF_ESCAPE + 1])
{
    uint64_t weights[HUF_ESCAPE + 1];
    size_t leaf_count = 0;
    uint64_t cost = 0;

    for (uint32_t i = 0; i < forest->node_count; i++) {
        if (node_is_leaf(&forest->tree->nodes[i])) {
            AUTO_FREE char *path = path_to(forest, i);
            weights[leaf_count] = counts[forest->tree->nodes[i].symbol];
            CHECK_INT(forest->tree->nodes[i].weight, weights[leaf_count]);
            cost += weights[leaf_count++] * strlen(path);
        }
    }
    CHECK_INT(cost, optimal_cost(weights, leaf_count));
}

TEST(the_bits_sent_are_the_traced_path_in_a_huffman_tree_of_the_bytes_so_far)
{
    uint64_t seed = 2;

    for (size_t round = 0; round < 30; round++) {
        AUTO_FREE char *text = random_text_with_ties(1 + random_below(&seed, 12), &seed);
        AUTO_SHARED Code *code = analyse_adaptively(text);
        uint64_t counts[HUF_ESCAPE + 1] = {0};

        for (uint32_t place = 0; text[place]; place++) {
            uint8_t byte = (uint8_t)text[place];
            AUTO_SHARED Forest *forest = steps_forest(code, 2 * place + 1);
            AUTO_FREE char *bits = path_to(forest, forest->path_end);
            AUTO_FREE char *plain_bits = unpack_bits((Bytes){&byte, 1});

            check_is_huffman_tree(forest, counts);
            CHECK_INT(forest->tree->nodes[forest->path_end].symbol,
                      counts[byte] > 0 ? byte : HUF_ESCAPE);
            if (counts[byte]++ == 0)
                append(&bits, "%s%s", *bits ? " " : "", plain_bits);
            CHECK_TAKEN(adaptive_bits_sent(code, place), bits);
        }
    }
}

TEST(only_the_start_of_a_long_text_is_stepped_through)
{
    AUTO_FREE char *text = format("%*s", MAX_ADAPTIVE_BYTES + 1, "x");
    AUTO_SHARED Code *code = analyse_adaptively(text);
    AUTO_FREE char *sentence = steps_describe(code, 0);

    CHECK_INT(steps_last(code), 400);
    CHECK(strstr(sentence, "Only the first 200 bytes"));
}
