/* The chart of the Compare page: the size by each method, and the bits per symbol for each size of
 * block. Showing it starts the comparison. */
#include "app/charts/charts.h"

#include "app/base/signals.h"
#include "app/model/comparer.h"
#include "draw/charts/comparison-paint.h"

struct _RamureComparisonChart {
    RamureChart parent;
};

G_DEFINE_FINAL_TYPE(RamureComparisonChart, ramure_comparison_chart, RAMURE_TYPE_CHART)

static RamureComparer *comparer_of(RamureChart *chart)
{
    return ramure_document_get_comparer(ramure_chart_get_document(chart));
}

static void update_layout(RamureChart *chart, int width, int height)
{
    follow_signal(ramure_chart_follow(chart, comparer_of(chart)), "finished", ramure_chart_refresh,
                  chart);
}

static void paint(RamureChart *chart, const Canvas *canvas)
{
    const Comparison *comparison = ramure_comparer_get_result(comparer_of(chart));

    if (comparison)
        (ramure_chart_is_slide(chart) ? comparison_paint : comparison_paint_plot)(
            canvas, comparison, ramure_chart_get_size(chart), ramure_chart_get_scale(chart));
}

static SlideCaption caption(RamureChart *chart)
{
    RamureComparer *comparer = comparer_of(chart);

    if (ramure_comparer_get_result(comparer))
        return (SlideCaption){
            .sentence = g_strdup(comparison_explain_curve(ramure_comparer_get_result(comparer)))};
    return (SlideCaption){.sentence = ramure_comparer_describe_wait(comparer)};
}

static void ramure_comparison_chart_class_init(RamureComparisonChartClass *class)
{
    RamureChartClass *chart_class = RAMURE_CHART_CLASS(class);

    chart_class->update_layout = update_layout;
    chart_class->paint = paint;

    chart_class->caption = caption;
}

static void ramure_comparison_chart_init(RamureComparisonChart *self)
{
}
