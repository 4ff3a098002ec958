#include "code/constructions/constructions.h"

#include "base/choice.h"
#include "base/i18n.h"

const Construction *const all_rules[] = {RULES(ROW_ADDRESS) NULL};

Tree *take_huffman_tree(const ConstructionInput *input)
{
    return shared_ref(input->huffman);
}

Tree *take_outside_tree(const ConstructionInput *input)
{
    return shared_ref(input->outside);
}

Problem *conventions_check(Conventions conventions, const Construction *rule)
{
    if (arity_of(conventions) == 2)
        return NULL;
    if (rule && rule->method == METHOD_CUTS)
        return problem_new(PROBLEM_CUTS_ARE_BINARY);
    if (conventions.left_digit != 0)
        return problem_new(PROBLEM_LEFT_DIGIT_IS_BINARY);
    if (conventions.baseline == BASELINE_8 || conventions.baseline == BASELINE_7)
        return problem_new(PROBLEM_BASELINE_IS_BINARY);
    return NULL;
}

static const char lightest_left_instructions[] =
    N_("Join the lightest roots, the lightest on the left. On a tie, take first the leaves, in "
       "the order of the table, then the oldest node.");

const Construction lightest_left_rule = {
    .name = "lightest-left",
    /* Translators: the name of a tie rule, by which the lighter root goes to the left. */
    .title = N_("Lightest Left"),
    .explanation = N_("The lighter root goes left. On a tie, leaves come first, in the order of "
                      "their symbols. A .HUF file uses this rule."),
    .instructions = lightest_left_instructions,
    .make_joins = take_huffman_tree,
    .steps = &huffman_steps,
};

const Construction stored_construction = {
    /* Translators: in the menu of tie rules, the tree that a compressed file holds. */
    .title = N_("Stored Tree"),
    .explanation = N_("The file’s own tree, whatever built it. The steps show Lightest Left."),
    .instructions = lightest_left_instructions,
    .last_step = N_("Read the codes off the tree that the file stores:"),
    .make_joins = take_huffman_tree,
    .make_tree = take_outside_tree,
    .steps = &huffman_steps,
};

const Construction given_rule = {
    .name = "given",
    /* Translators: the name of a tie rule, by which the user gives the code. */
    .title = N_("Given Code"),
    .explanation =
        N_("Your handout’s own codes: paste them, or give the table of weights a column “code”."),
    .make_joins = take_outside_tree,
    .steps = &given_steps,
};
