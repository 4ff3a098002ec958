/* The chart of a message being encoded or decoded, above the tree and the table of its code. It
 * follows the document's coding. */
#include "app/charts/charts.h"

#include "app/base/signals.h"
#include "app/model/coding.h"
#include "app/widgets/animation.h"
#include "draw/slides/tree-slide.h"

struct _RamureMessageChart {
    RamureChart parent;
    RamureCoding *coding; /* the one that the slide shows */
    TreeSlide *slide;
    Animation landing;
};

G_DEFINE_FINAL_TYPE(RamureMessageChart, ramure_message_chart, RAMURE_TYPE_CHART)

static RamureCoding *coding_of(RamureChart *chart)
{
    return ramure_document_get_coding(ramure_chart_get_document(chart));
}

/* Enlarging a slide must not fold its tree, so it is left to the message alone. */
static double scale_of(RamureChart *chart)
{
    return ramure_chart_get_scale(chart) / MAX(1, ramure_chart_get_magnification(chart));
}

static double least_height(RamureChart *chart)
{
    return tree_slide_least_height(ramure_chart_get_code(chart)) * scale_of(chart);
}

static void on_moved(RamureChart *chart)
{
    const int landing_ms = 250;

    ramure_chart_reset_layout(chart);
    animation_start(&RAMURE_MESSAGE_CHART(chart)->landing, GTK_WIDGET(chart), landing_ms);
}

static void clear_layout(RamureChart *chart)
{
    RamureMessageChart *self = RAMURE_MESSAGE_CHART(chart);

    g_clear_pointer(&self->slide, tree_slide_free);
    animation_finish(&self->landing);
}

static void update_layout(RamureChart *chart, int width, int height)
{
    RamureMessageChart *self = RAMURE_MESSAGE_CHART(chart);
    double scale = scale_of(chart);

    clear_layout(chart);
    self->coding = ramure_chart_follow(chart, coding_of(chart));
    follow_signal(self->coding, "changed", ramure_chart_reset_layout, self);
    follow_signal(self->coding, "moved", on_moved, self);

    TreeSlideContent content = tree_slide_of_message(ramure_coding_get_strip(self->coding),
                                                     ramure_chart_get_weights(chart));
    content.problem = ramure_coding_get_problem(self->coding);
    content.refused = ramure_coding_get_refused(self->coding);
    content.magnification = ramure_chart_get_magnification(chart);
    self->slide = tree_slide_new(content, ramure_chart_get_typesetter(chart),
                                 (Point){width / scale, height / scale});
}

static void paint(RamureChart *chart, const Canvas *canvas)
{
    RamureMessageChart *self = RAMURE_MESSAGE_CHART(chart);

    cairo_scale(canvas->cr, scale_of(chart), scale_of(chart));
    tree_slide_paint(canvas, self->slide,
                     animation_is_running(&self->landing) ? self->landing.progress : 1);
}

static void step(RamureChart *chart, int count)
{
    steps_move(ramure_coding_get_steps(coding_of(chart)), count);
}

static SlideCaption caption(RamureChart *chart)
{
    return ramure_coding_describe(coding_of(chart));
}

static bool flip(RamureChart *chart)
{
    ramure_coding_flip(coding_of(chart), HUF_NONE);
    return ramure_coding_get_mode(coding_of(chart)) == DECODING;
}

/* A tap flips a bit, or goes to a symbol. */
static bool tapped(RamureChart *chart, Point point, int presses)
{
    RamureMessageChart *self = RAMURE_MESSAGE_CHART(chart);
    double scale = scale_of(chart);
    uint32_t place = tree_slide_hit_message(self->slide, (Point){point.x / scale, point.y / scale});

    if (place == HUF_NONE)
        return false;
    if (ramure_coding_get_mode(self->coding) == DECODING)
        ramure_coding_flip(self->coding, place);
    else
        gtk_adjustment_set_value(ramure_coding_get_steps(self->coding), place + 1);
    return true;
}

static void ramure_message_chart_class_init(RamureMessageChartClass *class)
{
    RamureChartClass *chart_class = RAMURE_CHART_CLASS(class);

    chart_class->clear_layout = clear_layout;
    chart_class->update_layout = update_layout;
    chart_class->least_height = least_height;
    chart_class->paint = paint;
    chart_class->step = step;
    chart_class->caption = caption;
    chart_class->flip = flip;
    chart_class->tapped = tapped;
}

static void ramure_message_chart_init(RamureMessageChart *self)
{
}
