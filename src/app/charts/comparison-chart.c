#include "app/charts/comparison-chart.h"

#include "app/model/comparer.h"
#include "draw/charts/comparison-paint.h"

struct _RamureComparisonChart {
    RamureChart parent;
    RamureComparer *comparer; /* NULL until the chart has a layout */
};

G_DEFINE_FINAL_TYPE(RamureComparisonChart, ramure_comparison_chart, RAMURE_TYPE_CHART)

static void clear_layout(RamureChart *chart)
{
    RamureComparisonChart *self = RAMURE_COMPARISON_CHART(chart);
    if (self->comparer)
        g_signal_handlers_disconnect_by_data(g_steal_pointer(&self->comparer), self);
}

static void update_layout(RamureChart *chart, int width, int height)
{
    RamureComparisonChart *self = RAMURE_COMPARISON_CHART(chart);
    clear_layout(chart);
    self->comparer = ramure_comparer_of(ramure_chart_get_document(chart));
    g_signal_connect_swapped(self->comparer, "finished", G_CALLBACK(ramure_chart_refresh), self);
}

static void paint(RamureChart *chart, const Canvas *canvas)
{
    const Comparison *comparison =
        ramure_comparer_get_result(RAMURE_COMPARISON_CHART(chart)->comparer);

    if (comparison)
        (ramure_chart_is_slide(chart) ? comparison_paint : comparison_paint_plot)(
            canvas, comparison, ramure_chart_get_size(chart), ramure_chart_get_scale(chart));
}

static SlideCaption caption(RamureChart *chart)
{
    RamureComparer *comparer = ramure_comparer_of(ramure_chart_get_document(chart));

    if (ramure_comparer_get_result(comparer))
        return (SlideCaption){
            .sentence = g_strdup(comparison_explain_curve(ramure_comparer_get_result(comparer)))};
    return (SlideCaption){.sentence = ramure_comparer_describe_wait(comparer)};
}

static void ramure_comparison_chart_class_init(RamureComparisonChartClass *class)
{
    RamureChartClass *chart_class = RAMURE_CHART_CLASS(class);
    chart_class->clear_layout = clear_layout;
    chart_class->update_layout = update_layout;
    chart_class->paint = paint;

    chart_class->caption = caption;
}

static void ramure_comparison_chart_init(RamureComparisonChart *self)
{
}
