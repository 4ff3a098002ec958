/* The geometry of every step of a construction. */
#include "check.h"
#include "samples.h"
#include "shapes.h"

#include "code/constructions/adaptive.h"
#include "draw/trees/forest-view.h"
#include "sources/examples.h"
#include "study/steps/steps.h"

static void check_step(const Forest *forest, ForestFrame frame, Typesetter *typesetter)
{
    g_autoptr(ForestView) view = forest_view_new(forest, HUF_NONE, frame, typesetter);
    uint32_t roots = 0;
    check_no_overlap(view->scene);
    check_inside(view->scene->bounds, frame.width, frame.height);
    CHECK(view->scene->scale >= frame.min_scale);
    for (size_t side = 0; side < 2 && forest->highlighted[side] != HUF_NONE; side++)
        CHECK(tree_scene_find(view->scene, forest->highlighted[side]) ||
              forest->analysis->is_adaptive);

    /* Every root is either there or counted in a gap. */
    for (uint32_t i = 0; i < forest->root_count; i++)
        roots += tree_scene_find(view->scene, forest->roots[i]) != NULL;
    for (uint32_t i = 0; i < view->scene->gap_count; i++)
        roots += view->scene->gaps[i].left_out;
    CHECK_INT(roots, forest->root_count);
}

static void check_steps(Analysis *analysis)
{
    g_autoptr(Typesetter) typesetter = typesetter_new(NULL);
    for (uint32_t step = 0; step <= steps_last(analysis); step++) {
        Forest *forest = steps_forest(analysis, step);
        bool is_reversed = rule_is_heaviest_first(analysis->rule);
        for (uint32_t i = 1; i < forest->root_count; i++)
            CHECK(forest->nodes[forest->roots[i - !is_reversed]].weight <=
                  forest->nodes[forest->roots[i - is_reversed]].weight);
        check_step(forest, (ForestFrame){WEIGHTS_AUTOMATIC, 470, 200, 1}, typesetter);
        check_step(forest, (ForestFrame){WEIGHTS_AUTOMATIC, 1024, 700, 1.5}, typesetter);
        forest_free(forest);
    }
    analysis_free(analysis);
}

TEST(every_step_of_every_example_fits_under_every_rule)
{
    for (const Example *example = examples; example->id; example++) {
        for (Source source = example->source; source.rule < RULE_GIVEN; source.rule++) {
            Problem *problem = NULL;
            Analysis *analysis = source_analyse(&source, NULL, &problem);
            CHECK(analysis && !problem);
            if (source.rule == RULE_CANONICAL && source.kind == SOURCE_TEXT)
                check_steps(adaptive_analysis(analysis));
            check_steps(analysis);
        }
    }
}

TEST(large_forests_fold)
{
    uint64_t seed = 7;
    check_steps(zipf_analysis(1));
    check_steps(zipf_analysis(256));
    for (int round = 0; round < 4; round++)
        check_steps(random_analysis(&seed));
}

TEST(the_joins_of_a_large_source_show_counts)
{
    g_autoptr(Typesetter) typesetter = typesetter_new(NULL);
    Analysis *analysis = zipf_analysis(256);
    Forest *forest = steps_forest(analysis, 1);
    ForestView *view = forest_view_new(forest, HUF_NONE,
                                       (ForestFrame){WEIGHTS_AUTOMATIC, 1024, 700, 1}, typesetter);
    CHECK(weights_are_percent(analysis, WEIGHTS_AUTOMATIC));
    CHECK_TAKEN(format_weight(analysis, forest->nodes[forest->newest].weight),
                diagram_texts(view->diagram, forest->newest)->weight);
    forest_view_free(view);
    forest_free(forest);
    analysis_free(analysis);
}
