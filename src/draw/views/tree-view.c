/* At its natural size a tree shows whole. On a slide it is folded to fit. */
#include "draw/views/views.h"

#include "base/i18n.h"
#include "draw/slides/slide-caption.h"
#include "draw/trees/tree-paint.h"
#include "draw/trees/tree-viewport.h"

#include <math.h>

#define LEGEND_HEIGHT 22.0

static Point draw_whole(const Drawing *drawing, const Canvas *canvas)
{
    const Code *code = drawing->code;
    WeightDisplay weights = drawing->options.weights;
    g_autoptr(Diagram) diagram = diagram_new(code, weights, canvas->typesetter);
    g_autoptr(TreeLayout) layout = tree_layout_new(diagram);
    tree_layout_open_all(layout);

    /* Translators: a legend that says that the numbers on a tree are percentages. */
    const char *legend = weights_are_percent(code->weights, weights) ? _("Weights in %") : "";
    double max_side = LARGEST_PAGE - 4 * PAGE_MARGIN - 2 * LEGEND_HEIGHT;
    double scale = CLAMP(tree_layout_scale_to_fit(layout, max_side, max_side), 1, SLIDE_SCALE);
    double legend_width = text_width(canvas->typesetter, TEXT_PLAIN, legend) * scale;

    /* A small tree looks better with some space between its leaves. */
    g_autoptr(TreeScene) scene =
        tree_scene_new(layout, scale, fmin(600, 1.5 * scale * tree_layout_width(layout)), 0);
    tree_scene_move(scene, PAGE_MARGIN, PAGE_MARGIN + (*legend ? LEGEND_HEIGHT * scale : 0));
    if (canvas->cr) {
        tree_paint(canvas, scene, emphasis_on(HUF_NONE));
        canvas_text(canvas, TEXT_PLAIN, legend,
                    (Point){PAGE_MARGIN + legend_width / 2, PAGE_MARGIN + SMALL_FONT_SIZE / 2},
                    scale, canvas->palette->faint_text);
    }
    return (Point){ceil(fmax(scene->bounds.right, PAGE_MARGIN + legend_width) + PAGE_MARGIN),
                   ceil(scene->bounds.bottom + PAGE_MARGIN)};
}

static void paint(const Drawing *drawing, const Canvas *canvas, Point size,
                  G_GNUC_UNUSED unsigned page)
{
    WeightDisplay weights = drawing->options.weights;
    Point room = slide_caption_paint_and_clear(
        canvas, size, slide_caption_of_node(drawing->code, weights, HUF_NONE));
    g_autoptr(Diagram) diagram = diagram_new(drawing->code, weights, canvas->typesetter);
    g_autoptr(TreeViewport) viewport =
        tree_viewport_new(diagram, room.x, room.y, slide_scale(size.x, size.y));

    tree_paint(canvas, viewport->scene, emphasis_on(HUF_NONE));
}

static Problem *check(const Drawing *drawing)
{
    if (drawing_is_whole(drawing) && drawing->code->leaf_count > MAX_WHOLE_LEAVES)
        return problem_new(PROBLEM_TREE_TOO_LARGE_TO_DRAW, .limit = MAX_WHOLE_LEAVES);
    return NULL;
}

const View tree_view = {
    .name = "tree",
    .menu_label = N_("_Tree"),
    .needs = NEEDS_TREE,
    .text_exports = (const char *const[]){"tree.dot", "tree.tex", NULL},
    .paint = paint,
    .draw_whole = draw_whole,
    .check = check,
};
