/* The chart of the reduction table, which gains a column at each step of the construction. */
#include "app/charts/charts.h"

#include "draw/charts/reduction-paint.h"

#define MARGIN 10.0

struct _RamureReductionChart {
    RamureChart parent;
};

G_DEFINE_FINAL_TYPE(RamureReductionChart, ramure_reduction_chart, RAMURE_TYPE_CHART)

static uint32_t current_step(RamureChart *chart)
{
    return ramure_document_get_step(ramure_chart_get_document(chart));
}

/* The table is small enough to be laid out as it is painted. */
static void update_layout(RamureChart *chart, int width, int height)
{
}

static void paint(RamureChart *chart, const Canvas *canvas)
{
    double scale = ramure_chart_get_scale(chart);
    Point size = ramure_chart_get_size(chart);

    cairo_scale(canvas->cr, scale, scale);
    if (has_reduction(ramure_chart_get_code(chart)))
        reduction_paint(canvas, ramure_chart_get_code(chart), current_step(chart),
                        box_grow((Box){0, 0, size.x / scale, size.y / scale}, -MARGIN));
}

static void step(RamureChart *chart, int count)
{
    steps_move(ramure_document_get_steps(ramure_chart_get_document(chart)), count);
}

static SlideCaption caption(RamureChart *chart)
{
    const Code *code = ramure_chart_get_code(chart);

    return (SlideCaption){
        .sentence = has_reduction(code) ? reduction_describe(code, current_step(chart)) : NULL,
        .lines = 2};
}

static void ramure_reduction_chart_class_init(RamureReductionChartClass *class)
{
    RamureChartClass *chart_class = RAMURE_CHART_CLASS(class);

    chart_class->update_layout = update_layout;
    chart_class->paint = paint;
    chart_class->step = step;
    chart_class->caption = caption;
    chart_class->step_changed = ramure_chart_refresh;
}

static void ramure_reduction_chart_init(RamureReductionChart *self)
{
}
