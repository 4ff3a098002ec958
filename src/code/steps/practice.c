#include "code/steps/practice.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "code/steps/steps.h"
#include "code/weight-text.h"

/* The practice takes over the sentence, and will free it. */
static void set_sentence(Practice *practice, char *sentence, bool was_wrong)
{
    free(practice->sentence);
    practice->sentence = sentence;
    practice->was_wrong = was_wrong;
}

static uint64_t weight_of(const Practice *practice, uint32_t node)
{
    return practice->forest->tree->nodes[node].weight;
}

char *practice_name_root(const Practice *practice, uint32_t node)
{
    AUTO_FREE char *symbols =
        forest_name_node(practice->forest->code, practice->forest->tree, node);
    AUTO_FREE char *weight =
        format_weight(practice->forest->code->weights, weight_of(practice, node));

    return format("%s (%s)", symbols, weight);
}

static bool practice_is_finished(const Practice *practice)
{
    return practice->forest->root_count == 1;
}

static char *describe_finished_tree(const Practice *practice)
{
    AUTO_FREE char *codes = steps_read_codes(practice->forest->code, practice->forest->tree);

    return format("%s\n%s", _("Finished. Your code is optimal:"), codes);
}

static char *describe_picks(const Practice *practice)
{
    uint32_t arity = practice->forest->tree->arity;
    uint32_t count = practice->picked.count;

    if (count == 0)
        return arity == 2 ? copy_string(_("Pick the two roots to join. The first goes left."))
                          : format(_("Pick the %u roots to join, from left to right."), arity);

    AUTO_FREE char *name = practice_name_root(practice, practice->picked.nodes[count - 1]);
    if (arity == 2)
        /* Translators: %s is a root, such as “c (1)”. */
        return format(_("%s goes left. Pick the root to join it with."), name);
    /* Translators: %s is a root, such as “c (1)”. Then come a digit and a number. */
    return format(plural("%s takes the branch %u. Pick %u more root.",
                         "%s takes the branch %u. Pick %u more roots.", arity - count),
                  name, count - 1, arity - count);
}

static void ask_for_next_root(Practice *practice)
{
    set_sentence(practice,
                 practice_is_finished(practice) ? describe_finished_tree(practice)
                                                : describe_picks(practice),
                 false);
}

/* Each change makes a new tree, since a drawing may still hold the last one. This takes it over. */
static void start_next_join(Practice *practice, const Code *code, Tree *tree)
{
    Forest *forest = forest_sorted(code, tree_finish(tree), tree->node_count);

    shared_unref(tree);
    shared_unref(practice->forest);
    practice->forest = forest;
    practice->picked.count = 0;
    ask_for_next_root(practice);
}

Practice *practice_new(const Code *code)
{
    Practice *practice = allocate(1, sizeof *practice);

    start_next_join(practice, code, tree_of_leaves(code->joins));
    return practice;
}

void practice_free(Practice *practice)
{
    shared_unref(practice->forest);
    free(practice->sentence);
    free(practice);
}

static bool is_among(const NodeSet *set, uint32_t node)
{
    for (uint32_t i = 0; i < set->count; i++)
        if (set->nodes[i] == node)
            return true;
    return false;
}

/* Returns as many of the free roots as the join still needs, lightest first. A pick is right if it
 * weighs no more than the last of them. */
static NodeSet find_lightest(const Practice *practice)
{
    const Forest *forest = practice->forest;
    NodeSet found = {.count = 0};

    while (practice->picked.count + found.count < forest->tree->arity) {
        uint32_t lightest = HUF_NONE;

        for (const uint32_t *root = forest->roots; root < forest->roots + forest->root_count;
             root++)
            if ((lightest == HUF_NONE ||
                 weight_of(practice, *root) < weight_of(practice, lightest)) &&
                !is_among(&practice->picked, *root) && !is_among(&found, *root))
                lightest = *root;
        found.nodes[found.count++] = lightest;
    }
    return found;
}

static char *explain_wrong_pick(const Practice *practice, uint32_t root, const NodeSet *lighter)
{
    AUTO_FREE char *name = practice_name_root(practice, root);
    AUTO_FREE char *last = practice_name_root(practice, lighter->nodes[lighter->count - 1]);
    AUTO_FREE char *others = NULL;

    for (uint32_t i = 0; i + 1 < lighter->count; i++)
        append_part(&others, ", ", practice_name_root(practice, lighter->nodes[i]));
    if (!others)
        /* Translators: the wrong pick, then a root that is not joined yet. */
        return format(_("Not %s: %s is lighter, and still free."), name, last);
    /* Translators: each %s is a root, such as “c (1)”. The first is the student’s wrong pick. */
    return format(_("Not %s: %s and %s are lighter. The lightest roots are joined first, so that "
                    "they end up deepest."),
                  name, others, last);
}

static void take_back(Practice *practice, uint32_t root)
{
    NodeSet picked = practice->picked;

    practice->picked.count = 0;
    for (uint32_t i = 0; i < picked.count; i++)
        if (picked.nodes[i] != root)
            practice->picked.nodes[practice->picked.count++] = picked.nodes[i];
    ask_for_next_root(practice);
}

static void accept_pick(Practice *practice, uint32_t root)
{
    const Forest *forest = practice->forest;
    NodeSet *picked = &practice->picked;

    picked->nodes[picked->count++] = root;
    if (picked->count < forest->tree->arity) {
        ask_for_next_root(practice);
        return;
    }

    Tree *tree = tree_of_first_nodes(forest->tree, forest->node_count);
    tree_join(tree, picked->nodes, picked->count);
    start_next_join(practice, forest->code, tree);
}

void practice_pick(Practice *practice, uint32_t node)
{
    uint32_t root = forest_root_of(practice->forest, node);

    if (root == HUF_NONE || practice_is_finished(practice))
        return;

    NodeSet lightest = find_lightest(practice);
    if (is_among(&practice->picked, root))
        take_back(practice, root);
    else if (weight_of(practice, root) > weight_of(practice, lightest.nodes[lightest.count - 1]))
        set_sentence(practice, explain_wrong_pick(practice, root, &lightest), true);
    else
        accept_pick(practice, root);
}

uint32_t practice_hint(Practice *practice)
{
    if (practice_is_finished(practice))
        return HUF_NONE;

    uint32_t lightest = find_lightest(practice).nodes[0];
    AUTO_FREE char *root = practice_name_root(practice, lightest);
    /* Translators: %s is a root, such as “c (1)”. A free root is one that is not picked yet. */
    set_sentence(practice, format(_("No free root is lighter than %s."), root), false);
    return lightest;
}

void practice_undo(Practice *practice)
{
    const Forest *forest = practice->forest;

    if (practice->picked.count > 0)
        take_back(practice, practice->picked.nodes[practice->picked.count - 1]);
    else
        start_next_join(
            practice, forest->code,
            tree_of_first_nodes(forest->tree, forest->node_count - (forest->newest != HUF_NONE)));
}
