/* The geometry of every step of a construction. */
#include "check.h"
#include "rules.h"
#include "samples.h"
#include "shapes.h"

#include "code/constructions/adaptive.h"
#include "code/steps/steps.h"
#include "draw/trees/forest-motion.h"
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
        check_step(forest, (ForestFrame){WEIGHTS_AUTOMATIC, 470, 200, 1, MAX_ENLARGEMENT},
                   typesetter);
        check_step(forest, (ForestFrame){WEIGHTS_AUTOMATIC, 1024, 700, 1.5, MAX_SLIDE_ENLARGEMENT},
                   typesetter);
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
    ForestView *view = forest_view_new(
        forest, HUF_NONE, (ForestFrame){WEIGHTS_AUTOMATIC, 1024, 700, 1, MAX_ENLARGEMENT},
        typesetter);
    CHECK(weights_are_percent(code->weights, WEIGHTS_AUTOMATIC));
    CHECK_TAKEN(format_weight(code->weights, forest->tree->nodes[forest->newest].weight),
                diagram_texts(view->diagram, forest->newest)->weight);
    forest_view_free(view);
    shared_unref(code);
}

static ForestView *slide_of_step(const Code *code, uint32_t step, Typesetter *typesetter)
{
    AUTO_SHARED Forest *forest = steps_forest(code, step);

    return forest_view_new(forest, HUF_NONE,
                           (ForestFrame){WEIGHTS_AUTOMATIC, 1024, 640, 1.5, MAX_SLIDE_ENLARGEMENT},
                           typesetter);
}

static bool is_whole(const ForestView *view)
{
    return view->scene->placed_count == view->forest->node_count;
}

static void check_nodes_are_apart(const TreeScene *scene)
{
    for (const SceneNode *a = scene->placed; a < scene->placed + scene->placed_count; a++)
        for (const SceneNode *b = scene->placed; b < a; b++)
            CHECK(a->opacity <= 0 || b->opacity <= 0 ||
                  !boxes_overlap(tree_scene_box(scene, a), tree_scene_box(scene, b)));
}

/* The new tree is carried only once it has its root. Nodes that unfold do start on one another. */
static void check_motion(const ForestView *from, const ForestView *to)
{
    g_autoptr(ForestMotion) motion = forest_motion_new(from, to);

    for (int moment = 0; moment <= 30; moment++) {
        g_autoptr(TreeScene) carried = NULL;
        g_autoptr(TreeScene) scene = forest_motion_scene(motion, moment / 30.0, &carried);

        if (is_whole(from) && is_whole(to))
            check_nodes_are_apart(scene);
        CHECK(!carried || tree_scene_find(carried, to->forest->newest)->opacity == 1);
    }
}

TEST(each_step_fills_its_slide_and_no_tree_slides_through_another)
{
    static const char *const texts[] = {"abracadabra", "les chaussettes de l'archiduchesse",
                                        "portez ce vieux whisky au juge blond qui fume"};
    g_autoptr(Typesetter) typesetter = typesetter_new(NULL);

    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
        FOR_EACH_TIE_RULE (rule) {
            AUTO_PROBLEM *problem = NULL;
            AUTO_SHARED Code *code = code_of_source(
                &(Source){SOURCE_TEXT, .text = texts[i], .block = 1, .rule = rule}, NULL, &problem);

            for (uint32_t step = 1; step < steps_last(code); step++) {
                g_autoptr(ForestView) before = slide_of_step(code, step - 1, typesetter);
                g_autoptr(ForestView) after = slide_of_step(code, step, typesetter);

                check_note("%s, %s, step %u", texts[i], rule->name, step);
                CHECK(before->floor > 0 || box_size(before->scene->bounds).y > 0.55 * 640);
                CHECK(before->scene->gap_count == 0);
                check_motion(before, after);
                check_motion(after, before);
            }
        }
    }
}
