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

/* Each change makes a new tree, since a drawing may still hold the last one. This takes it over. */
static void start_next_join(Practice *practice, const Code *code, Tree *tree)
{
    Forest *forest = forest_sorted(code, tree_finish(tree), tree->node_count);

    shared_unref(tree);
    shared_unref(practice->forest);
    practice->forest = forest;
    practice->picked = HUF_NONE;
    set_sentence(practice,
                 practice_is_finished(practice)
                     ? describe_finished_tree(practice)
                     : copy_string(_("Pick the two roots to join. The first goes left.")),
                 false);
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

static uint32_t lightest_except(const Practice *practice, uint32_t excluded)
{
    uint32_t lightest = HUF_NONE;

    for (uint32_t i = 0; i < practice->forest->root_count; i++) {
        uint32_t root = practice->forest->roots[i];

        if (root != excluded &&
            (lightest == HUF_NONE || weight_of(practice, root) < weight_of(practice, lightest)))
            lightest = root;
    }
    return lightest;
}

void practice_pick(Practice *practice, uint32_t node)
{
    uint32_t root = forest_root_of(practice->forest, node);
    uint32_t first = practice->picked;

    if (root == HUF_NONE || practice_is_finished(practice))
        return;
    if (root == first) {
        practice_undo(practice);
        return;
    }

    /* The first pick may be either of the two lightest roots. The second must be the lightest of
     * those that remain. */
    uint32_t lightest = lightest_except(practice, first);
    uint32_t heaviest_allowed = first == HUF_NONE ? lightest_except(practice, lightest) : lightest;
    AUTO_FREE char *root_name = practice_name_root(practice, root);
    AUTO_FREE char *lightest_name = practice_name_root(practice, lightest);
    AUTO_FREE char *allowed_name = practice_name_root(practice, heaviest_allowed);
    if (weight_of(practice, root) > weight_of(practice, heaviest_allowed)) {
        set_sentence(
            practice,
            first == HUF_NONE
                /* Translators: each %s is a root, such as “c (1)”. The first is the
                 * student’s wrong pick. */
                ? format(_("Not %s: both %s and %s are lighter. The lightest roots "
                           "are joined first, so that they end up deepest."),
                         root_name, lightest_name, allowed_name)
                /* Translators: the wrong pick, then a root that is not joined yet. */
                : format(_("Not %s: %s is lighter, and still free."), root_name, lightest_name),
            true);
    } else if (first == HUF_NONE) {
        practice->picked = root;
        /* Translators: %s is a root, such as “c (1)”. */
        set_sentence(practice, format(_("%s goes left. Pick the root to join it with."), root_name),
                     false);
    } else {
        Tree *tree = tree_of_first_nodes(practice->forest->tree, practice->forest->node_count);

        tree_join_two(tree, first, root);
        start_next_join(practice, practice->forest->code, tree);
    }
}

uint32_t practice_hint(Practice *practice)
{
    if (practice_is_finished(practice))
        return HUF_NONE;

    uint32_t lightest = lightest_except(practice, practice->picked);
    AUTO_FREE char *root = practice_name_root(practice, lightest);
    /* Translators: %s is a root, such as “c (1)”. A free root is one that is not picked yet. */
    set_sentence(practice, format(_("No free root is lighter than %s."), root), false);
    return lightest;
}

void practice_undo(Practice *practice)
{
    const Forest *forest = practice->forest;
    bool undoes_join = practice->picked == HUF_NONE && forest->newest != HUF_NONE;

    start_next_join(practice, forest->code,
                    tree_of_first_nodes(forest->tree, forest->node_count - undoes_join));
}
