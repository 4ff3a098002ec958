#include "study/steps/steps.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/direction.h"
#include "base/text/numbers.h"
#include "code/constructions/adaptive.h"
#include "code/weight-text.h"
#include "huf/huf-internal.h"

/* The last step lists up to MAX_LISTED codes. If there are more, it lists only the heaviest few. */
#define MAX_LISTED 16
#define MAX_LISTED_OF_MANY 6

uint32_t steps_last(const Analysis *analysis)
{
    return analysis->is_adaptive ? 2 * (uint32_t)analysis->start.size
                                 : count_leaves(analysis->construction);
}

uint32_t steps_node_count(const Analysis *analysis, uint32_t step)
{
    return step < steps_last(analysis) ? count_leaves(analysis->construction) + step
                                       : huf_tree_node_count(analysis->construction);
}

Forest *steps_forest(const Analysis *analysis, uint32_t step)
{
    if (analysis->is_adaptive)
        return adaptive_forest(analysis, step);
    if (step == steps_last(analysis))
        return forest_of_first_nodes(analysis, analysis->tree, huf_tree_node_count(analysis->tree));

    Forest *forest =
        forest_of_first_nodes(analysis, analysis->construction, steps_node_count(analysis, step));
    for (size_t side = 0; side < 2 && step > 0; side++)
        forest->highlighted[side] = forest->nodes[forest->newest].child[side];
    return forest;
}

static char *describe_leaves(const Analysis *analysis)
{
    AUTO_FREE char *count = format_count(steps_last(analysis));

    if (steps_last(analysis) == 1)
        return copy_string(_("There is one leaf, and nothing to join it with."));
    if (steps_last(analysis) > analysis->leaf_count)
        /* Translators: ∅ is the label of such a leaf. */
        return format(_("Start with %s leaves: one for each symbol, and ∅ for each unused branch."),
                      count);
    return format(rule_is_heaviest_first(analysis->rule)
                      ? _("Start with %s leaves, one for each symbol, heaviest first.")
                      : _("Start with %s leaves, one for each symbol, lightest first."),
                  count);
}

static char *describe_join(const Analysis *analysis, uint32_t parent)
{
    const huf_node *nodes = huf_tree_node(analysis->construction, 0);
    const uint32_t *child = nodes[parent].child;
    AUTO_FREE char *left = forest_name_node(analysis, nodes, child[0]);
    AUTO_FREE char *right = forest_name_node(analysis, nodes, child[1]);
    AUTO_FREE char *left_weight = format_weight(analysis, nodes[child[0]].weight);
    AUTO_FREE char *right_weight = format_weight(analysis, nodes[child[1]].weight);
    AUTO_FREE char *sum = format_weight(analysis, nodes[parent].weight);

    if (!analysis->joins_lightest)
        /* Translators: two roots, their weights, then the sum. */
        return format(_("The given code joins %s and %s: %s + %s = %s."), left, right, left_weight,
                      right_weight, sum);
    return format(nodes[parent].parent == HUF_NONE
                      /* Translators: two roots, their weights, then the sum. */
                      ? _("Join the last two roots, %s and %s: %s + %s = %s.")
                      /* Translators: two roots, their weights, then the sum. */
                      : _("Join the two lightest roots, %s and %s: %s + %s = %s."),
                  left, right, left_weight, right_weight, sum);
}

static const char *introduce_codes(const Analysis *analysis)
{
    if (analysis->is_stored)
        return _("Read the codes off the tree that the file stores:");
    if (analysis->rule == RULE_CANONICAL)
        return _("Keep each length, and hand out the codes in order:");
    return _("Read each code from the root, 0 to the left and 1 to the right:");
}

static uint32_t leaf_of_rank(const Analysis *analysis, const huf_tree *tree, uint32_t rank)
{
    return huf_tree_leaf(tree, (uint32_t)(analysis->ranked[rank] - analysis->symbols));
}

/* Prints the sum of weight × length, divided by the total unless the weights add up to 1. */
static void print_mean_length(const Analysis *analysis, const huf_tree *tree, uint32_t listed,
                              FILE *out)
{
    bool needs_division = analysis->total != analysis->denominator;
    AUTO_FREE char *total = format_weight(analysis, analysis->total);
    uint64_t cost = tree == analysis->tree ? analysis->bits : huf_tree_bits(tree);
    AUTO_FREE char *mean = format_mean_bits(share_of(cost, analysis->total), 4);

    /* Translators: starts a calculation, as in “Mean length = 0.5×1 + 0.5×1”. */
    fprintf(out, "%s = %s", _("Mean length"), needs_division ? "(" : "");
    for (uint32_t i = 0; i < listed; i++) {
        AUTO_FREE char *weight = format_weight(analysis, analysis->ranked[i]->weight);

        fprintf(out, "%s%s×%zu", i > 0 ? " + " : "", weight,
                huf_tree_code(tree, leaf_of_rank(analysis, tree, i), NULL, 0));
    }
    fputs(listed < analysis->distinct ? " + …" : "", out);
    if (needs_division) {
        AUTO_FREE char *bits = format_weight(analysis, cost);
        const char *division_sign = analysis->notation == NOTATION_FRACTION ? "÷" : "/";

        fprintf(out, ")\u00A0%s\u00A0%s = %s\u00A0%s\u00A0%s", division_sign, total, bits,
                division_sign, total);
    }
    fprintf(out, " =\u00A0%s", mean);
}

char *steps_read_codes(const Analysis *analysis, const huf_tree *tree)
{
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);
    uint32_t listed = analysis->distinct <= MAX_LISTED ? analysis->distinct : MAX_LISTED_OF_MANY;

    for (uint32_t i = 0; i < listed; i++) {
        AUTO_FREE char *label = isolate(analysis->ranked[i]->label);
        char code[256] = "";

        huf_tree_code(tree, leaf_of_rank(analysis, tree, i), code, sizeof code);
        fprintf(out, "%s%s\u00A0=\u00A0%s", i > 0 ? "    " : "", label, code);
    }
    fputs(listed < analysis->distinct ? "    …\n" : "\n", out);
    print_mean_length(analysis, tree, listed, out);
    return string_builder_close(&builder);
}

char *steps_describe(const Analysis *analysis, uint32_t step)
{
    if (analysis->is_adaptive)
        return adaptive_describe(analysis, step);
    if (step == steps_last(analysis)) {
        AUTO_FREE char *codes = steps_read_codes(analysis, analysis->tree);

        return format("%s\n%s", introduce_codes(analysis), codes);
    }
    return step == 0 ? describe_leaves(analysis)
                     : describe_join(analysis, steps_node_count(analysis, step) - 1);
}

const char *node_column_title(NodeColumn column)
{
    static const char *const titles[NODE_COLUMNS] = {
        /* Translators: a column title, for the number of a node. */
        N_("Index"),
        N_("Symbol"),
        N_("Weight"),
        /* Translators: a column title, for the node above in the tree. */
        N_("Parent"),
        /* Translators: a column title, for a node’s left child. */
        N_("Left"),
        /* Translators: a column title, for a node’s right child. */
        N_("Right"),
    };

    return _(titles[column]);
}

char *node_cell(const Analysis *analysis, const huf_tree *tree, uint32_t node_count, uint32_t node,
                NodeColumn column)
{
    const huf_node *found = huf_tree_node(tree, node);
    const uint32_t numbers[NODE_COLUMNS] = {
        [NODE_INDEX] = node,
        [NODE_PARENT] = found->parent,
        [NODE_LEFT] = found->child[0],
        [NODE_RIGHT] = found->child[1],
    };

    if (column == NODE_SYMBOL)
        return copy_string(huf_is_leaf(found) ? analysis_leaf_label(analysis, found) : "");
    if (column == NODE_WEIGHT)
        return format_weight(analysis, found->weight);
    return numbers[column] < node_count ? format("%u", numbers[column]) : copy_string("");
}
