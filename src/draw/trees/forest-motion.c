#include "draw/trees/forest-motion.h"

#include <math.h>

/* The stages of a join start at these moments. */
#define JOINING 0.25
#define CARRYING 0.55

/* Within a stage, trees take this share of the time to fade out, and as much to fade in. */
#define FADING_SHARE 0.25

/* With more roots, few of them show, and one more view would be slow to make. */
#define MAX_ROOTS_IN_A_JOIN 4096

/* Returns where a moment stands between two others, from 0 to 1. */
static double within(double progress, double start, double end)
{
    return CLAMP((progress - start) / (end - start), 0, 1);
}

static bool is_join(const Forest *from, const Forest *to)
{
    return to->node_count == from->node_count + 1 && to->root_count < from->root_count &&
           to->newest != HUF_NONE && from->root_count <= MAX_ROOTS_IN_A_JOIN;
}

static ForestView *view_of_join(const ForestView *from, const ForestView *to)
{
    AUTO_SHARED Forest *forest = forest_joined_in_place(from->forest, to->forest);

    return forest_view_new_like(forest, from);
}

ForestMotion *forest_motion_new(const ForestView *from, const ForestView *to)
{
    ForestMotion *motion = g_new(ForestMotion, 1);

    *motion =
        (ForestMotion){from, to, is_join(from->forest, to->forest) ? view_of_join(from, to) : NULL};
    return motion;
}

void forest_motion_free(ForestMotion *motion)
{
    g_clear_pointer(&motion->joined, forest_view_free);
    g_free(motion);
}

/* A stage moves the trees of whichever of its two forests has more of them. */
typedef struct {
    const ForestView *from;
    const ForestView *to;
    const ForestView *parts;
    uint32_t carried;   /* a root, or HUF_NONE */
    GHashTable *fading; /* the roots that cannot slide; the others keep their line and order */
} Stage;

static void find_fading_roots(Stage *stage)
{
    const ForestView *other = stage->parts == stage->from ? stage->to : stage->from;
    const TreeScene *scene = stage->parts->scene;
    Point last = {-INFINITY, -1}; /* the x and the line of the last tree that slides */

    for (const SceneNode *here = scene->placed; here < scene->placed + scene->placed_count;
         here++) {
        if (diagram_parent(scene->diagram, here->node) != HUF_NONE || here->node == stage->carried)
            continue;

        const SceneNode *there = tree_scene_find(other->scene, here->node);
        unsigned line = forest_view_line_of(stage->parts, here->node);
        if (there && forest_view_line_of(other, here->node) == line &&
            (line != last.y || there->centre.x > last.x))
            last = (Point){there->centre.x, line};
        else
            g_hash_table_add(stage->fading, GUINT_TO_POINTER(here->node));
    }
}

/* Returns HUF_NONE for a node that stands above the trees that move. */
static uint32_t part_of(const Stage *stage, uint32_t node)
{
    const Forest *forest = stage->parts->forest;

    return node < forest->node_count ? forest_root_of(forest, node) : HUF_NONE;
}

static bool fades(const Stage *stage, uint32_t node)
{
    uint32_t root = part_of(stage, node);

    return !tree_scene_find(stage->parts->scene, root) ||
           g_hash_table_contains(stage->fading, GUINT_TO_POINTER(root));
}

static TreeScene *carried_scene(const Stage *stage, double progress)
{
    TreeScene *scene = tree_scene_blend(stage->from->scene, stage->to->scene, eased(progress));

    scene->gap_count = 0;
    for (SceneNode *placed = scene->placed; placed < scene->placed + scene->placed_count; placed++)
        placed->opacity *= part_of(stage, placed->node) == stage->carried;
    return scene;
}

static TreeScene *scene_of_stage(const ForestView *from, const ForestView *to, uint32_t carried,
                                 double progress, TreeScene **carried_tree)
{
    g_autoptr(GHashTable) fading = g_hash_table_new(NULL, NULL);
    Stage stage = {from, to, to->forest->root_count > from->forest->root_count ? to : from, carried,
                   fading};

    find_fading_roots(&stage);

    double start = g_hash_table_size(fading) > 0 || stage.parts == to ? FADING_SHARE : 0;
    bool is_leaving = progress < start;
    double opacity =
        is_leaving ? 1 - within(progress, 0, start) : within(progress, 1 - FADING_SHARE, 1);
    TreeScene *scene = tree_scene_blend(from->scene, (is_leaving ? from : to)->scene,
                                        eased(within(progress, start, 1 - FADING_SHARE)));

    for (SceneNode *placed = scene->placed; placed < scene->placed + scene->placed_count; placed++)
        if (carried != HUF_NONE && part_of(&stage, placed->node) == carried)
            placed->opacity = 0;
        else if (fades(&stage, placed->node))
            placed->opacity = opacity;
    *carried_tree = carried != HUF_NONE ? carried_scene(&stage, progress) : NULL;
    return scene;
}

TreeScene *forest_motion_scene(const ForestMotion *motion, double progress, TreeScene **carried)
{
    const ForestView *from = motion->from;
    const ForestView *to = motion->to;

    *carried = NULL;
    if (from->forest->root_count == 1 && to->forest->root_count == 1)
        return tree_scene_blend(from->scene, to->scene, eased(progress));
    if (!motion->joined)
        return scene_of_stage(from, to, HUF_NONE, progress, carried);
    if (progress < JOINING)
        return tree_scene_blend(from->scene, from->scene, 0);
    if (progress < CARRYING)
        return scene_of_stage(from, motion->joined, HUF_NONE, within(progress, JOINING, CARRYING),
                              carried);
    return scene_of_stage(motion->joined, to, to->forest->newest, within(progress, CARRYING, 1),
                          carried);
}

/* The tree is on a card, which hides what it passes over. */
static void paint_card(const Canvas *canvas, const TreeScene *scene, double opacity)
{
    Box card = {INFINITY, INFINITY, -INFINITY, -INFINITY};
    const Palette *palette = canvas->palette;

    for (uint32_t i = 0; i < scene->placed_count; i++)
        if (scene->placed[i].opacity > 0)
            card = box_union(card, tree_scene_box(scene, &scene->placed[i]));
    if (card.left > card.right)
        return;
    canvas_add_rounded_box(canvas, box_grow(card, NODE_GAP / 2 * scene->scale), 6 * scene->scale);
    canvas_fill_and_outline(canvas, palette->background,
                            blend_colours(palette->background, palette->outline, opacity),
                            scene->scale / 2);
}

void forest_motion_paint(const Canvas *canvas, const ForestMotion *motion, double progress,
                         TreeEmphasis emphasis)
{
    g_autoptr(TreeScene) carried = NULL;
    g_autoptr(TreeScene) scene = forest_motion_scene(motion, progress, &carried);

    tree_paint(canvas, scene, emphasis);
    if (!carried)
        return;
    paint_card(canvas, carried, sin(G_PI * within(progress, CARRYING, 1)));
    tree_paint(canvas, carried, emphasis);
}
