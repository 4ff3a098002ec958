/* The geometry of every step of a construction. */
#include "check.h"
#include "rules.h"
#include "samples.h"
#include "shapes.h"

#include "code/constructions/adaptive.h"
#include "code/steps/steps.h"
#include "draw/trees/forest-view.h"
#include "sources/examples.h"

static void check_step(const Forest *forest, ForestFrame frame, Typesetter *typesetter)
{
    g_autoptr(ForestView) view = forest_view_new(forest, HUF_NONE, frame, typesetter);
    uint32_t roots = 0;
    check_no_overlap(view->scene);
    check_inside(view->scene->bounds, frame.width, frame.height);
    CHECK(view->scene->scale >= frame.min_scale);
    for (size_t side = 0; side < forest->highlighted.count; side++)
        CHECK(tree_scene_find(view->scene, forest->highlighted.nodes[side]) ||
              !forest->code->joins);

    /* Every root is either there or counted in a gap. */
    for (uint32_t i = 0; i < forest->root_count; i++)
        roots += tree_scene_find(view->scene, forest->roots[i]) != NULL;
    for (uint32_t i = 0; i < view->scene->gap_count; i++)
        roots += view->scene->gaps[i].left_out;
    CHECK_INT(roots, forest->root_count);
}

static void check_steps(Code *code)
{
    g_autoptr(Typesetter) typesetter = typesetter_new(NULL);
    for (uint32_t step = 0; step <= steps_last(code); step++) {
        AUTO_SHARED Forest *forest = steps_forest(code, step);
        bool is_reversed = (code->construction->root_order != ROOTS_INCREASING);
        for (uint32_t i = 1; i < forest->root_count; i++)
            CHECK(forest->tree->nodes[forest->roots[i - !is_reversed]].weight <=
                  forest->tree->nodes[forest->roots[i - is_reversed]].weight);
        check_step(forest, (ForestFrame){WEIGHTS_AUTOMATIC, 470, 200, 1}, typesetter);
        check_step(forest, (ForestFrame){WEIGHTS_AUTOMATIC, 1024, 700, 1.5}, typesetter);
    }
    shared_unref(code);
}

TEST(every_step_of_every_example_fits_under_every_rule)
{
    for (const Example *example = examples; example->id; example++) {
        FOR_EACH_TIE_RULE (rule) {
            Source source = example->source;
            source.rule = rule;
            Problem *problem = NULL;
            Code *code = code_of_source(&source, NULL, &problem);
            CHECK(code && !problem);
            if (source.rule == &canonical_rule && source.kind == SOURCE_TEXT)
                check_steps(adaptive_code(&code->weights->text));
            check_steps(code);
        }
    }
}

TEST(large_forests_fold)
{
    uint64_t seed = 7;
    check_steps(zipf_code(1));
    check_steps(zipf_code(256));
    for (int round = 0; round < 4; round++)
        check_steps(random_code(&seed));
}

TEST(the_joins_of_a_large_source_show_counts)
{
    g_autoptr(Typesetter) typesetter = typesetter_new(NULL);
    Code *code = zipf_code(256);
    AUTO_SHARED Forest *forest = steps_forest(code, 1);
    ForestView *view = forest_view_new(forest, HUF_NONE,
                                       (ForestFrame){WEIGHTS_AUTOMATIC, 1024, 700, 1}, typesetter);
    CHECK(weights_are_percent(code->weights, WEIGHTS_AUTOMATIC));
    CHECK_TAKEN(format_weight(code->weights, forest->tree->nodes[forest->newest].weight),
                diagram_texts(view->diagram, forest->newest)->weight);
    forest_view_free(view);
    shared_unref(code);
}
