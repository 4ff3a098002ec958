#include "code/steps/steps.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/direction.h"
#include "base/text/numbers.h"
#include "code/weight-text.h"

/* The last step lists up to MAX_LISTED codes. If there are more, it lists only the heaviest few. */
#define MAX_LISTED 16
#define MAX_LISTED_OF_MANY 6

uint32_t steps_last_of_tree(const Code *code)
{
    return code->joins->node_count - code->joins->leaf_count + (code->joins->node_count > 0);
}

uint32_t steps_node_count(const Code *code, uint32_t step)
{
    return step < steps_last(code) && code->construction->method == METHOD_JOINS
               ? code->joins->leaf_count + step
               : code->joins->node_count;
}

bool steps_show_node(const Code *code, uint32_t step, uint32_t node)
{
    if (node >= steps_node_count(code, step))
        return false;
    return code->construction->method != METHOD_CUTS ||
           (uint64_t)code->joins->nodes[node].parent + step >= code->joins->node_count;
}

static Forest *forest_after(const Code *code, uint32_t step,
                            Forest *(*make)(const Code *, const Tree *, uint32_t))
{
    if (step == steps_last(code))
        return forest_of_tree(code, code->tree);

    Forest *forest = make(code, code->joins, steps_node_count(code, step));
    if (step > 0)
        forest_highlight_children(forest, forest->newest);
    return forest;
}

static Forest *huffman_forest(const Code *code, uint32_t step)
{
    return forest_after(code, step, forest_before_joins);
}

static Forest *given_forest(const Code *code, uint32_t step)
{
    return forest_after(code, step, forest_sorted);
}

static char *describe_unused_leaves(const Code *code)
{
    uint32_t unused = code->joins->leaf_count - code->leaf_count;
    AUTO_FREE char *count = format_count(code->leaf_count);

    /* Translators: ∅ is the label of such a leaf. */
    return format(plural("Start with a leaf for each of the %s symbols. Add %u leaf ∅ of weight 0, "
                         "so that every join can take %u roots.",
                         "Start with a leaf for each of the %s symbols. Add %u leaves ∅ of weight "
                         "0, so that every join can take %u roots.",
                         unused),
                  count, unused, code->conventions.arity);
}

static char *describe_leaves(const Code *code)
{
    AUTO_FREE char *count = format_count(code->joins->leaf_count);

    if (code->joins->leaf_count == 1)
        return copy_string(_("There is one leaf, and nothing to join it with."));
    if (code->conventions.arity > 2 && code->construction->instructions &&
        code->joins->leaf_count > code->leaf_count)
        return describe_unused_leaves(code);
    if (code->joins->leaf_count > code->leaf_count)
        /* Translators: ∅ is the label of such a leaf. */
        return format(_("Start with %s leaves: one for each symbol, and ∅ for each unused branch."),
                      count);
    return format(code->construction->root_order != ROOTS_INCREASING
                      ? _("Start with %s leaves, one for each symbol, heaviest first.")
                      : _("Start with %s leaves, one for each symbol, lightest first."),
                  count);
}

static char *describe_join(const Code *code, uint32_t parent, bool takes_lightest)
{
    const Tree *tree = code->joins;
    uint32_t last = tree_last_child(tree, parent);
    AUTO_FREE char *right = forest_name_node(code, tree, last);
    AUTO_FREE char *right_weight = format_weight(code->weights, tree->nodes[last].weight);
    AUTO_FREE char *sum = format_weight(code->weights, tree->nodes[parent].weight);
    AUTO_FREE char *left = NULL;
    AUTO_FREE char *left_weight = NULL;

    for (uint32_t child = tree->nodes[parent].first_child; child != last;
         child = tree->nodes[child].next_sibling) {
        append_part(&left, ", ", forest_name_node(code, tree, child));
        append_part(&left_weight, " + ", format_weight(code->weights, tree->nodes[child].weight));
    }
    /* Translators: in this and the next three, the roots, their weights, then the sum. */
    return format(!takes_lightest   ? _("The given code joins %s and %s: %s + %s = %s.")
                  : tree->arity > 2 ? _("Join the lightest roots, %s and %s: %s + %s = %s.")
                  : parent == tree->root
                      ? _("Join the last two roots, %s and %s: %s + %s = %s.")
                      : _("Join the two lightest roots, %s and %s: %s + %s = %s."),
                  left, right, left_weight, right_weight, sum);
}

static uint32_t leaf_of_rank(const Code *code, const Tree *tree, uint32_t rank)
{
    return tree->leaves[code->ranked[rank] - code->weights->symbols];
}

/* Prints the sum of weight × length, divided by the total unless the weights add up to 1. */
static void print_mean_length(const Code *code, const Tree *tree, uint32_t listed, FILE *out)
{
    const Weights *weights = code->weights;
    bool needs_division = weights->total != weights->denominator;
    AUTO_FREE char *total = format_weight(weights, weights->total);

    AUTO_FREE char *mean = format_mean_digits(tree->arity, share_of(tree->bits, weights->total), 4);

    /* Translators: starts a calculation, as in “Mean length = 0.5×1 + 0.5×1”. */
    fprintf(out, "%s = %s", _("Mean length"), needs_division ? "(" : "");
    for (uint32_t i = 0; i < listed; i++) {
        AUTO_FREE char *weight = format_weight(weights, code->ranked[i]->weight);

        fprintf(out, "%s%s×%u", i > 0 ? " + " : "", weight,
                tree_code_length(tree, leaf_of_rank(code, tree, i)));
    }
    fputs(listed < weights->distinct ? " + …" : "", out);
    if (needs_division) {
        AUTO_FREE char *bits = format_weight(weights, tree->bits);
        const char *division_sign = weights->notation == NOTATION_FRACTION ? "÷" : "/";

        fprintf(out, ")\u00A0%s\u00A0%s = %s\u00A0%s\u00A0%s", division_sign, total, bits,
                division_sign, total);
    }
    fprintf(out, " =\u00A0%s", mean);
}

char *steps_read_codes(const Code *code, const Tree *tree)
{
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);
    uint32_t listed =
        code->weights->distinct <= MAX_LISTED ? code->weights->distinct : MAX_LISTED_OF_MANY;

    for (uint32_t i = 0; i < listed; i++) {
        AUTO_FREE char *label = isolate(code->ranked[i]->label);
        AUTO_FREE char *path = tree_path(tree, leaf_of_rank(code, tree, i));

        fprintf(out, "%s%s\u00A0=\u00A0%s", i > 0 ? "    " : "", label, path);
    }
    fputs(listed < code->weights->distinct ? "    …\n" : "\n", out);
    print_mean_length(code, tree, listed, out);
    return string_builder_close(&builder);
}

char *steps_describe_codes(const Code *code)
{
    AUTO_FREE char *branches = describe_branches(code->conventions);
    char *text = code->construction->last_step
                     ? copy_string(_(code->construction->last_step))
                     /* Translators: %s is “0 to the left and 1 to the right” or the like. */
                     : format(_("Read each code from the root, %s:"), branches);

    append_part(&text, "\n", steps_read_codes(code, code->tree));
    return text;
}

static char *describe_step(const Code *code, uint32_t step, bool takes_lightest)
{
    if (step == steps_last(code))
        return steps_describe_codes(code);
    return step == 0 ? describe_leaves(code)
                     : describe_join(code, steps_node_count(code, step) - 1, takes_lightest);
}

static char *describe_huffman_step(const Code *code, uint32_t step)
{
    return describe_step(code, step, true);
}

static char *describe_given_step(const Code *code, uint32_t step)
{
    return describe_step(code, step,
                         code->bits == code->optimal_bits && tree_joins_lightest(code->joins));
}

const Steps huffman_steps = {steps_last_of_tree, huffman_forest, describe_huffman_step};
const Steps given_steps = {steps_last_of_tree, given_forest, describe_given_step};

uint32_t steps_last(const Code *code)
{
    return code->construction->steps->last(code);
}

Forest *steps_forest(const Code *code, uint32_t step)
{
    return code->construction->steps->forest(code, step);
}

char *steps_describe(const Code *code, uint32_t step)
{
    return code->construction->steps->describe(code, step);
}
