/* The geometry of the tree, with no window. */
#include "check.h"
#include "samples.h"
#include "shapes.h"

#include "draw/trees/tree-viewport.h"

static const Point frames[] = {{380, 250}, {850, 490}, {1900, 1000}};

static uint32_t count_shown_leaves(const TreeScene *scene)
{
    uint32_t leaves = 0;
    for (uint32_t i = 0; i < scene->placed_count; i++)
        leaves += scene->placed[i].shape == SHAPE_LEAF;
    return leaves;
}

static void check_selection(TreeViewport *viewport, uint32_t leaf)
{
    tree_viewport_select(viewport, leaf);
    const SceneNode *placed = tree_scene_find(viewport->scene, leaf);
    CHECK(placed);
    check_inside(tree_scene_box(viewport->scene, placed), viewport->width, viewport->height);
    CHECK_INT(tree_scene_hit(viewport->scene, placed->centre), leaf);
    check_no_overlap(viewport->scene);
}

static void check_views(Code *code, WeightDisplay weights)
{
    g_autoptr(Typesetter) typesetter = typesetter_new(NULL);
    g_autoptr(Diagram) diagram = diagram_new(code, weights, typesetter);
    for (size_t i = 0; i < G_N_ELEMENTS(frames); i++) {
        g_autoptr(TreeViewport) viewport = tree_viewport_new(diagram, frames[i].x, frames[i].y, 1);
        CHECK(viewport->scene->scale >= 1);
        check_inside(viewport->scene->bounds, frames[i].x, frames[i].y);
        check_no_overlap(viewport->scene);

        check_selection(viewport, leaf_of(code, code->ranked[code->leaf_count - 1]));
        tree_viewport_zoom(viewport, 2, (Point){0, 0});
        check_no_overlap(viewport->scene);

        tree_viewport_show_all(viewport, true);
        CHECK_INT(count_shown_leaves(viewport->scene), code->leaf_count);
        check_no_overlap(viewport->scene);
        for (int step = 0; step < 30; step++)
            tree_viewport_zoom(viewport, 1 / 1.3, (Point){0, 0});
        check_inside(box_grow(viewport->scene->bounds, -1), frames[i].x, frames[i].y);
    }
    shared_unref(code);
}

TEST(nothing_overlaps_with_1_2_105_or_256_leaves)
{
    static const size_t sizes[] = {1, 2, 105, 256};
    for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++) {
        check_views(zipf_code(sizes[i]), WEIGHTS_COUNTS);
        check_views(zipf_code(sizes[i]), WEIGHTS_PERCENT);
    }
}

TEST(nothing_overlaps_in_the_tree_of_depth_255)
{
    check_views(deepest_code(), WEIGHTS_AUTOMATIC);
}

TEST(nothing_overlaps_in_random_trees)
{
    uint64_t seed = 5;
    for (int round = 0; round < 30; round++)
        check_views(random_code(&seed), round % 2 ? WEIGHTS_COUNTS : WEIGHTS_PERCENT);
}

TEST(zooming_and_clicking_unfold_and_fit_folds_again)
{
    Code *code = zipf_code(105);
    g_autoptr(Typesetter) typesetter = typesetter_new(NULL);
    g_autoptr(Diagram) diagram = diagram_new(code, WEIGHTS_PERCENT, typesetter);
    g_autoptr(TreeViewport) viewport = tree_viewport_new(diagram, 850, 490, 1);
    uint32_t fitted = count_shown_leaves(viewport->scene);
    const SceneNode *triangle = viewport->scene->placed;
    while (triangle->shape != SHAPE_TRIANGLE)
        triangle++;
    uint32_t node = triangle->node;

    tree_viewport_open(viewport, node);
    CHECK_INT(tree_scene_find(viewport->scene, node)->shape, SHAPE_PILL);
    tree_viewport_zoom(viewport, 2.5, (Point){400, 200});
    CHECK(count_shown_leaves(viewport->scene) > fitted);
    tree_viewport_reset(viewport);
    CHECK_INT(count_shown_leaves(viewport->scene), fitted);
    shared_unref(code);
}

TEST(keys_walk_down_a_code)
{
    Code *code = zipf_code(105);
    g_autoptr(Typesetter) typesetter = typesetter_new(NULL);
    g_autoptr(Diagram) diagram = diagram_new(code, WEIGHTS_PERCENT, typesetter);
    g_autoptr(TreeViewport) viewport = tree_viewport_new(diagram, 850, 490, 1);
    const Symbol *rare = code->ranked[100];
    for (const char *bit = codeword_of(code, rare); *bit; bit++)
        tree_viewport_pick(viewport,
                           tree_viewport_step(viewport, *bit == '1' ? STEP_BIT_1 : STEP_BIT_0));
    CHECK_INT(viewport->selected, leaf_of(code, rare));
    CHECK_INT(tree_viewport_step(viewport, STEP_UP), diagram_parent(diagram, leaf_of(code, rare)));
    shared_unref(code);
}

TEST(the_width_of_a_label_is_the_one_that_pango_gives)
{
    static const char *const labels[] = {"a", "-> fi != Wi.", "é", "日本"};
    g_autoptr(Typesetter) typesetter = typesetter_new(NULL);

    for (size_t i = 0; i < G_N_ELEMENTS(labels); i++) {
        g_autoptr(PangoLayout) layout = paragraph_new(typesetter, TEXT_SYMBOL, labels[i], 0);
        int width = 0;

        pango_layout_get_size(layout, &width, NULL);
        CHECK_NEAR(text_width(typesetter, TEXT_SYMBOL, labels[i]), pango_units_to_double(width),
                   0.01);
    }
}
