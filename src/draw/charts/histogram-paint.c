#include "draw/charts/histogram-paint.h"

#include "code/code.h"
#include "code/tree.h"

#include <math.h>

#define LABEL_HEIGHT 18.0

static void paint_horizontal_line(const Canvas *canvas, const Histogram *histogram, double y,
                                  Colour colour)
{
    y = floor(y) + 0.5; /* on a pixel's centre, a thin line is sharp */
    canvas_line(canvas, (Point){histogram->plot.left, y}, (Point){histogram->plot.right, y}, 1,
                colour);
}

/* Returns the bar itself, which is its column less a gap, with its sides on whole pixels. */
static Box bar_box(const Histogram *histogram, const Bar *bar)
{
    double width = bar->right - bar->left;
    double gap = width < 2.5 ? 0 : fmax(1, round(width * 0.16));
    double left = round(bar->left + gap / 2);

    return (Box){left, bar->top, fmax(left + 1, round(bar->right + gap / 2) - gap),
                 histogram->plot.bottom};
}

static void paint_column_background(const Canvas *canvas, const Histogram *histogram,
                                    const Bar *bar, Colour colour)
{
    Box column = {bar->left, histogram->plot.top, bar->right, histogram->plot.bottom};

    if (bar->has_label)
        column.bottom += LABEL_HEIGHT + 1;
    canvas_fill_rounded_box(canvas, box_grow(column, bar->has_label ? 0 : 1), 3, colour);
}

static void paint_bar(const Canvas *canvas, const Histogram *histogram, const Bar *bar,
                      uint32_t selected)
{
    bool is_highlighted =
        tree_is_below(histogram->code->tree, leaf_of(histogram->code, bar->symbol), selected);
    bool is_selected = leaf_of(histogram->code, bar->symbol) == selected;
    Box body = bar_box(histogram, bar);

    /* Only the top is rounded. */
    canvas_add_rounded_box(canvas, body, fmin(3, (body.right - body.left) / 4));
    cairo_rectangle(canvas->cr, body.left, box_centre(body).y, body.right - body.left,
                    (body.bottom - body.top) / 2);
    if (is_highlighted && (is_selected || bar->has_label)) {
        canvas_set_colour(canvas, canvas->palette->text);
        cairo_set_line_width(canvas->cr, bar->has_label ? 2.5 : 1.5);
        cairo_stroke_preserve(canvas->cr);
    }
    canvas_fill(canvas, is_highlighted ? canvas->palette->highlight : canvas->palette->bar);
}

/* Names a selected bar that is too narrow to have a label of its own. */
static void paint_floating_label(const Canvas *canvas, const Histogram *histogram, const Bar *bar)
{
    const Palette *palette = canvas->palette;
    double width = text_width(canvas->typesetter, TEXT_SYMBOL, bar->symbol->label) + 10;
    Point centre = {
        CLAMP((bar->left + bar->right) / 2, histogram->plot.left + width / 2,
              histogram->plot.right - width / 2),
        fmax(bar->top - LABEL_HEIGHT * 0.8, histogram->plot.top + LABEL_HEIGHT / 2),
    };

    canvas_add_rounded_box(canvas, box_around(centre, width, LABEL_HEIGHT + 2), 4);
    canvas_fill_and_outline(canvas, palette->highlight, palette->text, 1);
    canvas_text(canvas, TEXT_SYMBOL, bar->symbol->label, centre, 1, palette->on_highlight);
}

static void paint_text(const Canvas *canvas, const HistogramText *item)
{
    cairo_save(canvas->cr);
    cairo_translate(canvas->cr, item->centre.x, item->centre.y);
    if (item->is_vertical)
        cairo_rotate(canvas->cr, -G_PI_2);
    canvas_text(canvas, item->style, item->text, (Point){0, 0}, 1,
                item->is_faint ? canvas->palette->faint_text : canvas->palette->text);
    cairo_restore(canvas->cr);
}

void histogram_paint(const Canvas *canvas, const Histogram *histogram, uint32_t selected,
                     uint32_t hovered)
{
    const Palette *palette = canvas->palette;
    const Bar *bars = &g_array_index(histogram->bars, Bar, 0);
    Bar selection;
    Bar hovered_bar;
    bool has_selection = histogram_find_bar(histogram, selected, &selection);

    if (histogram_find_bar(histogram, hovered, &hovered_bar) && hovered != selected)
        paint_column_background(canvas, histogram, &hovered_bar, palette->grid);
    if (has_selection)
        paint_column_background(canvas, histogram, &selection, palette->soft_highlight);
    for (size_t i = 0; i < histogram->axis.tick_count; i++)
        paint_horizontal_line(canvas, histogram, histogram_y(histogram, histogram->axis.ticks[i]),
                              palette->grid);

    /* Of the bars that may share a pixel, only those that would show are painted. */
    const Bar *last_painted = NULL;
    for (const Bar *bar = bars; bar < bars + histogram->bars->len; bar++) {
        bool is_hidden = last_painted && round(bar->left) == round(last_painted->left) &&
                         bar->top >= last_painted->top;
        if (bar->symbol->weight > 0 && !is_hidden &&
            leaf_of(histogram->code, bar->symbol) != selected) {
            paint_bar(canvas, histogram, bar, selected);
            last_painted = bar;
        }
    }
    if (has_selection && selection.symbol->weight > 0)
        paint_bar(canvas, histogram, &selection, selected);
    paint_horizontal_line(canvas, histogram, histogram->plot.bottom, palette->outline);

    for (guint i = 0; i < histogram->texts->len; i++)
        paint_text(canvas, &g_array_index(histogram->texts, HistogramText, i));
    if (has_selection && !selection.has_label)
        paint_floating_label(canvas, histogram, &selection);
}
