/* The histogram and the comparison are drawn as they are in the window. */
#include "draw/views/views.h"

#include "base/i18n.h"
#include "draw/charts/comparison-paint.h"
#include "draw/charts/histogram-paint.h"
#include "draw/slides/slide-caption.h"

static void paint_histogram(const Drawing *drawing, const Canvas *canvas, Point size,
                            G_GNUC_UNUSED unsigned page)
{
    double scale = slide_scale(size.x, size.y);
    g_autoptr(Histogram) histogram = histogram_new(
        drawing->code, drawing->options, canvas->typesetter, size.x / scale, size.y / scale);

    cairo_scale(canvas->cr, scale, scale);
    histogram_paint(canvas, histogram, HUF_NONE, HUF_NONE);
}

static void paint_comparison(const Drawing *drawing, const Canvas *canvas, Point size,
                             G_GNUC_UNUSED unsigned page)
{
    comparison_paint(canvas, drawing->comparison, size, slide_scale(size.x, size.y));
}

const View histogram_view = {
    .name = "histogram",
    .menu_label = N_("_Histogram"),
    .paint = paint_histogram,
    .usual_size = {SLIDE_WIDTH, SLIDE_WIDTH / 2},
};

const View comparison_view = {
    .name = "compare",
    .menu_label = N_("Co_mparison"),
    .subject = SHOWS_COMPARISON,
    .paint = paint_comparison,
};
