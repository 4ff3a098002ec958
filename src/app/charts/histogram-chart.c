/* The chart of the histogram, with a bar for each symbol. A click on a bar selects its symbol. */
#include "app/charts/charts.h"

#include "draw/charts/histogram-paint.h"

struct _RamureHistogramChart {
    RamureChart parent;
    Histogram *histogram;
};

G_DEFINE_FINAL_TYPE(RamureHistogramChart, ramure_histogram_chart, RAMURE_TYPE_CHART)

static void clear_layout(RamureChart *chart)
{
    g_clear_pointer(&RAMURE_HISTOGRAM_CHART(chart)->histogram, histogram_free);
}

static void update_layout(RamureChart *chart, int width, int height)
{
    RamureHistogramChart *self = RAMURE_HISTOGRAM_CHART(chart);

    clear_layout(chart);
    double scale = ramure_chart_get_scale(chart);
    self->histogram = histogram_new(
        ramure_chart_get_code(chart), ramure_document_get_display(ramure_chart_get_document(chart)),
        ramure_chart_get_typesetter(chart), width / scale, height / scale);
}

static void paint(RamureChart *chart, const Canvas *canvas)
{
    cairo_scale(canvas->cr, ramure_chart_get_scale(chart), ramure_chart_get_scale(chart));
    histogram_paint(canvas, RAMURE_HISTOGRAM_CHART(chart)->histogram,
                    ramure_chart_get_selection(chart), ramure_chart_get_hovered(chart));
}

static uint32_t hit(RamureChart *chart, Point point)
{
    double scale = ramure_chart_get_scale(chart);
    return histogram_hit(RAMURE_HISTOGRAM_CHART(chart)->histogram,
                         (Point){point.x / scale, point.y / scale});
}

static void step(RamureChart *chart, int count)
{
    const Histogram *histogram = RAMURE_HISTOGRAM_CHART(chart)->histogram;
    if (histogram)
        ramure_chart_select(chart,
                            histogram_step(histogram, ramure_chart_get_selection(chart), count));
}

static void ramure_histogram_chart_class_init(RamureHistogramChartClass *class)
{
    RamureChartClass *chart_class = RAMURE_CHART_CLASS(class);

    chart_class->clear_layout = clear_layout;
    chart_class->update_layout = update_layout;
    chart_class->paint = paint;
    chart_class->hit = hit;
    chart_class->step = step;
}

static void ramure_histogram_chart_init(RamureHistogramChart *self)
{
}
