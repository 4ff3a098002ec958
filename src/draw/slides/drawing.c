#include "draw/slides/drawing.h"

#include "draw/charts/comparison-paint.h"
#include "draw/charts/histogram-paint.h"
#include "draw/slides/slide-caption.h"
#include "draw/trees/forest-view.h"
#include "draw/trees/tree-viewport.h"
#include "study/base/i18n.h"
#include "study/steps/steps.h"

#include <math.h>

#define MARGIN 12.0
#define LEGEND_HEIGHT 22.0

const char *const view_names[] = {"tree", "histogram", "steps", "compare", NULL};

static bool is_slide(const Drawing *drawing)
{
    return drawing->size.x > 0 || drawing->view == VIEW_STEPS;
}

Problem *drawing_check(const Drawing *drawing)
{
    if (drawing->analysis->distinct == 0)
        return problem_new(PROBLEM_SOURCE_EMPTY);
    if (drawing->view == VIEW_TREE && !is_slide(drawing) &&
        drawing->analysis->leaf_count > MAX_WHOLE_LEAVES)
        return problem_new(PROBLEM_TREE_TOO_LARGE_TO_DRAW, .limit = MAX_WHOLE_LEAVES);
    if (drawing->view == VIEW_COMPARISON && !drawing->comparison)
        return problem_new(PROBLEM_COMPARISON_NOT_READY);
    if (drawing_count_pages(drawing) > MAX_STEP_PAGES)
        return problem_new(PROBLEM_TOO_MANY_PAGES, .limit = MAX_STEP_PAGES);
    return NULL;
}

unsigned drawing_count_pages(const Drawing *drawing)
{
    return drawing->view == VIEW_STEPS ? steps_last(drawing->analysis) + 1 : 1;
}

static double legend_height(const Drawing *drawing)
{
    return weights_are_percent(drawing->analysis, drawing->options.weights) ? LEGEND_HEIGHT : 0;
}

static TreeScene *lay_out_whole(const Drawing *drawing, const Diagram *diagram)
{
    g_autoptr(TreeLayout) layout = tree_layout_new(diagram);
    tree_layout_open_all(layout);

    double max_side = LARGEST_PAGE - 4 * MARGIN - 2 * LEGEND_HEIGHT;
    double scale = CLAMP(tree_layout_scale_to_fit(layout, max_side, max_side), 1, SLIDE_SCALE);
    /* A small tree looks better with some space between its leaves. */
    TreeScene *scene =
        tree_scene_new(layout, scale, fmin(600, 1.5 * scale * tree_layout_width(layout)), 0);
    tree_scene_move(scene, MARGIN, MARGIN + legend_height(drawing) * scale);
    return scene;
}

Point drawing_measure(const Drawing *drawing, Typesetter *typesetter)
{
    if (drawing->size.x > 0)
        return drawing->size;
    if (drawing->view != VIEW_TREE)
        return (Point){SLIDE_WIDTH,
                       drawing->view == VIEW_HISTOGRAM ? SLIDE_WIDTH / 2 : SLIDE_HEIGHT};

    g_autoptr(Diagram) diagram =
        diagram_new(drawing->analysis, drawing->options.weights, typesetter);
    g_autoptr(TreeScene) scene = lay_out_whole(drawing, diagram);
    double legend_width =
        /* Translators: a legend that says that the numbers on a tree are percentages. */
        legend_height(drawing) > 0 ? text_width(typesetter, TEXT_PLAIN, _("Weights in %")) : 0;
    return (Point){ceil(fmax(scene->bounds.right, MARGIN + legend_width * scene->scale) + MARGIN),
                   ceil(scene->bounds.bottom + MARGIN)};
}

static void paint_whole_tree(const Drawing *drawing, const Canvas *canvas)
{
    g_autoptr(Diagram) diagram =
        diagram_new(drawing->analysis, drawing->options.weights, canvas->typesetter);
    g_autoptr(TreeScene) scene = lay_out_whole(drawing, diagram);
    const char *legend = _("Weights in %");
    double half_width = text_width(canvas->typesetter, TEXT_PLAIN, legend) * scene->scale / 2;

    tree_paint(canvas, scene, emphasis_on(HUF_NONE));
    if (legend_height(drawing) > 0)
        canvas_text(canvas, TEXT_PLAIN, legend,
                    (Point){MARGIN + half_width, MARGIN + SMALL_FONT_SIZE / 2}, scene->scale,
                    canvas->palette->faint_text);
}

/* Paints the caption and frees its texts. Returns the frame that is left above it. */
static ForestFrame paint_caption(const Drawing *drawing, const Canvas *canvas, Point size,
                                 SlideCaption caption)
{
    double scale = slide_scale(size.x, size.y);
    double height = size.y - slide_caption_height(&caption, canvas->typesetter, size.x, scale);

    slide_caption_paint(canvas, &caption, size.x, size.y, scale);
    slide_caption_clear(&caption);
    return (ForestFrame){drawing->options.weights, size.x, height, scale};
}

static void paint_folded_tree(const Drawing *drawing, const Canvas *canvas, Point size)
{
    ForestFrame frame =
        paint_caption(drawing, canvas, size,
                      slide_caption_of_node(drawing->analysis, drawing->options.weights, HUF_NONE));
    g_autoptr(Diagram) diagram = diagram_new(drawing->analysis, frame.weights, canvas->typesetter);
    g_autoptr(TreeViewport) viewport =
        tree_viewport_new(diagram, frame.width, frame.height, frame.min_scale);

    tree_paint(canvas, viewport->scene, emphasis_on(HUF_NONE));
}

static void paint_step(const Drawing *drawing, const Canvas *canvas, Point size, uint32_t step)
{
    ForestFrame frame =
        paint_caption(drawing, canvas, size, slide_caption_of_step(drawing->analysis, step));
    Forest *forest = steps_forest(drawing->analysis, step);
    g_autoptr(ForestView) view = forest_view_new(forest, HUF_NONE, frame, canvas->typesetter);

    tree_paint(canvas, view->scene, forest_view_emphasis(view, HUF_NONE));
    forest_free(forest);
}

static void paint_histogram(const Drawing *drawing, const Canvas *canvas, Point size)
{
    double scale = slide_scale(size.x, size.y);
    g_autoptr(Histogram) histogram = histogram_new(
        drawing->analysis, drawing->options, canvas->typesetter, size.x / scale, size.y / scale);

    cairo_scale(canvas->cr, scale, scale);
    histogram_paint(canvas, histogram, HUF_NONE, HUF_NONE);
}

void drawing_paint(const Drawing *drawing, unsigned page, cairo_t *cr, Typesetter *typesetter)
{
    const Palette palette = is_slide(drawing) ? palette_for_projector(false) : *palette_for(false);
    const Canvas canvas = {cr, &palette, typesetter};
    Point size = drawing_measure(drawing, typesetter);

    cairo_save(cr);
    cairo_rectangle(cr, 0, 0, size.x, size.y);
    cairo_clip(cr);
    canvas_clear(&canvas);
    if (drawing->view == VIEW_STEPS)
        paint_step(drawing, &canvas, size, page);
    else if (drawing->view == VIEW_HISTOGRAM)
        paint_histogram(drawing, &canvas, size);
    else if (drawing->view == VIEW_COMPARISON)
        comparison_paint(&canvas, drawing->comparison, size, slide_scale(size.x, size.y));
    else if (is_slide(drawing))
        paint_folded_tree(drawing, &canvas, size);
    else
        paint_whole_tree(drawing, &canvas);
    cairo_restore(cr);
}
