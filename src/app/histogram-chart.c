#include "app/histogram-chart.h"

#include "draw/histogram-paint.h"

struct _RamureHistogramChart {
    RamureChart parent;
    HistogramOptions options;
    Histogram *histogram;
};

G_DEFINE_FINAL_TYPE(RamureHistogramChart, ramure_histogram_chart, RAMURE_TYPE_CHART)

static void forget(RamureChart *chart)
{
    g_clear_pointer(&RAMURE_HISTOGRAM_CHART(chart)->histogram, histogram_free);
}

static void arrange(RamureChart *chart, int width, int height)
{
    RamureHistogramChart *self = RAMURE_HISTOGRAM_CHART(chart);

    forget(chart);
    self->options.weights = ramure_chart_get_weights(chart);
    self->histogram = histogram_new(ramure_chart_get_analysis(chart), self->options,
                                    ramure_chart_get_typesetter(chart), width, height);
}

static void paint(RamureChart *chart, const Canvas *canvas)
{
    histogram_paint(canvas, RAMURE_HISTOGRAM_CHART(chart)->histogram,
                    ramure_chart_get_selection(chart), ramure_chart_get_hovered(chart));
}

static uint32_t hit(RamureChart *chart, Point point)
{
    return histogram_hit(RAMURE_HISTOGRAM_CHART(chart)->histogram, point);
}

static int bars_moved_by(guint key)
{
    switch (key) {
    case GDK_KEY_Left:
        return -1;
    case GDK_KEY_Right:
        return 1;
    case GDK_KEY_Home:
        return -G_MAXINT;
    case GDK_KEY_End:
        return G_MAXINT;
    default:
        return 0;
    }
}

static bool press_key(RamureChart *chart, guint key)
{
    int bars = bars_moved_by(key);

    if (bars != 0)
        ramure_chart_select(chart, histogram_step(RAMURE_HISTOGRAM_CHART(chart)->histogram,
                                                  ramure_chart_get_selection(chart), bars));
    return bars != 0;
}

void ramure_histogram_chart_set_axes(RamureHistogramChart *self, HistogramOrder order,
                                     bool is_logarithmic)
{
    self->options.order = order;
    self->options.is_logarithmic = is_logarithmic;
    ramure_chart_rearrange(RAMURE_CHART(self));
}

static void ramure_histogram_chart_class_init(RamureHistogramChartClass *class)
{
    RamureChartClass *chart_class = RAMURE_CHART_CLASS(class);

    chart_class->forget = forget;
    chart_class->arrange = arrange;
    chart_class->paint = paint;
    chart_class->hit = hit;
    chart_class->press_key = press_key;
}

static void ramure_histogram_chart_init(RamureHistogramChart *self)
{
}
