#include "shapes.h"

#include "check.h"
#include "samples.h"
#include "sources/counting/symbol-counter.h"
#include "sources/source.h"

Code *code_of_filled(Weights *weights)
{
    Problem *problem = NULL;

    weights_add_up(weights);

    Code *code = code_new(weights, &lightest_left_rule, (Conventions){0}, NULL, NULL, &problem);
    CHECK(!problem);
    return code;
}

static Code *code_of_counts(const uint64_t counts[256])
{
    SymbolCounter *counter = symbol_counter_new(&byte_unit, 1, 0);
    AUTO_SHARED Weights *weights = symbol_counter_finish(counter, NULL);
    symbol_counter_free(counter);
    for (size_t byte = 0; byte < 256; byte++)
        weights->symbols[byte].weight = counts[byte];
    return code_of_filled(weights);
}

Code *zipf_code(size_t leaves)
{
    uint64_t counts[256] = {0};
    for (size_t i = 0; i < leaves; i++)
        counts[(i + 'a') % 256] = 1 + 1000000 / (i + 1) / (i + 1);
    return code_of_counts(counts);
}

Code *random_code(uint64_t *seed)
{
    uint64_t counts[256] = {0};
    size_t spread = 1 + random_below(seed, 32);
    for (size_t left = 1 + random_below(seed, 400); left > 0; left--)
        counts[random_below(seed, 256)] =
            1 + random_below(seed, (size_t)1 << random_below(seed, spread));
    return code_of_counts(counts);
}

Code *deepest_code(void)
{
    AUTO_PROBLEM *warning = NULL;
    const Source source = {SOURCE_HUF, VECTORS "/warn-depth-255.HUF", .block = 1};
    Code *code = code_of_source(&source, NULL, &warning);
    CHECK(code && code->leaf_count == 256);
    return code;
}

static bool edge_crosses(const Edge *edge, Box box)
{
    double top = MAX(box.top, edge->from.y);
    double bottom = MIN(box.bottom, edge->to.y);
    if (top >= bottom)
        return false;
    double slope = (edge->to.x - edge->from.x) / (edge->to.y - edge->from.y);
    double x_top = edge->from.x + slope * (top - edge->from.y);
    double x_bottom = edge->from.x + slope * (bottom - edge->from.y);
    return MAX(x_top, x_bottom) > box.left && MIN(x_top, x_bottom) < box.right;
}

static Box label_box(const TreeScene *scene, const Edge *edge)
{
    return box_around(edge->label, EDGE_LABEL_SIZE * scene->scale, EDGE_LABEL_SIZE * scene->scale);
}

void check_no_overlap(const TreeScene *scene)
{
    for (const SceneNode *a = scene->placed; a < scene->placed + scene->placed_count; a++) {
        Edge edge;
        bool has_edge = tree_scene_edge(scene, a, &edge);
        for (const SceneNode *b = scene->placed; b < scene->placed + scene->placed_count; b++) {
            Box box = tree_scene_box(scene, b);
            Edge other;
            CHECK(!has_edge || !boxes_overlap(label_box(scene, &edge), box));
            if (a == b)
                continue;
            CHECK(!boxes_overlap(tree_scene_box(scene, a), box));
            if (has_edge && tree_scene_edge(scene, b, &other))
                CHECK(!boxes_overlap(label_box(scene, &edge), label_box(scene, &other)));
            if (has_edge && b->node != diagram_parent(scene->diagram, a->node))
                CHECK(!edge_crosses(&edge, box));
        }
    }
}

void check_inside(Box box, double width, double height)
{
    CHECK(box.left >= -0.01 && box.top >= -0.01);
    CHECK(box.right <= width + 0.01 && box.bottom <= height + 0.01);
}
