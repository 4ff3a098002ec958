#include "draw/paper/whole-drawings.h"

#include "base/i18n.h"
#include "draw/slides/slide-caption.h"
#include "draw/trees/tree-paint.h"

#include <math.h>

#define MARGIN 12.0
#define LEGEND_HEIGHT 22.0
#define MESSAGE_WIDTH 760.0

Point draw_whole_tree(const Canvas *canvas, const Analysis *analysis, WeightDisplay weights)
{
    g_autoptr(Diagram) diagram = diagram_new(analysis, weights, canvas->typesetter);
    g_autoptr(TreeLayout) layout = tree_layout_new(diagram);
    tree_layout_open_all(layout);

    /* Translators: a legend that says that the numbers on a tree are percentages. */
    const char *legend = weights_are_percent(analysis, weights) ? _("Weights in %") : "";
    double max_side = LARGEST_PAGE - 4 * MARGIN - 2 * LEGEND_HEIGHT;
    double scale = CLAMP(tree_layout_scale_to_fit(layout, max_side, max_side), 1, SLIDE_SCALE);
    double legend_width = text_width(canvas->typesetter, TEXT_PLAIN, legend) * scale;

    /* A small tree looks better with some space between its leaves. */
    g_autoptr(TreeScene) scene =
        tree_scene_new(layout, scale, fmin(600, 1.5 * scale * tree_layout_width(layout)), 0);
    tree_scene_move(scene, MARGIN, MARGIN + (*legend ? LEGEND_HEIGHT * scale : 0));
    if (canvas->cr) {
        tree_paint(canvas, scene, emphasis_on(HUF_NONE));
        canvas_text(canvas, TEXT_PLAIN, legend,
                    (Point){MARGIN + legend_width / 2, MARGIN + SMALL_FONT_SIZE / 2}, scale,
                    canvas->palette->faint_text);
    }
    return (Point){ceil(fmax(scene->bounds.right, MARGIN + legend_width) + MARGIN),
                   ceil(scene->bounds.bottom + MARGIN)};
}

Point draw_whole_table(const Canvas *canvas, TableContent content)
{
    g_autoptr(TableLayout) table = table_layout_whole(content, canvas->typesetter);

    if (canvas->cr) {
        canvas_enter(canvas, (Point){MARGIN, MARGIN}, SLIDE_SCALE);
        table_paint(canvas, table, (Point){0, 0}, HUF_NONE);
        cairo_restore(canvas->cr);
    }
    return (Point){ceil(table->size.x * SLIDE_SCALE + 2 * MARGIN),
                   ceil(table->size.y * SLIDE_SCALE + 2 * MARGIN)};
}

Point draw_whole_message(const Canvas *canvas, StripContent content, const char *sentence)
{
    g_autoptr(MessageStrip) strip = message_strip_new(
        content, canvas->typesetter, (Point){MESSAGE_WIDTH, INFINITY}, SLIDE_SCALE, SLIDE_SCALE);
    g_autoptr(PangoLayout) text = paragraph_new(canvas->typesetter, TEXT_PLAIN, sentence,
                                                (MESSAGE_WIDTH - 2 * MARGIN) / SLIDE_SCALE);
    double text_top = strip->size.y + 2 * MARGIN;

    pango_layout_set_alignment(text, PANGO_ALIGN_CENTER);
    if (canvas->cr) {
        message_strip_paint(canvas, strip, (Point){0, MARGIN}, 1);
        canvas_paragraph(canvas, text, (Point){MARGIN, text_top}, SLIDE_SCALE);
    }
    return (Point){MESSAGE_WIDTH, ceil(text_top + paragraph_size(text, SLIDE_SCALE).y + MARGIN)};
}
