/* The chart of a file's bits, in rows. As a slide, it shows the tree above the one row that is
 * being read. */
#include "app/charts/charts.h"

#include "app/base/signals.h"
#include "app/model/bit-reading.h"
#include "app/widgets/player.h"
#include "draw/charts/bit-strip.h"
#include "draw/trees/tree-paint.h"
#include "draw/trees/tree-viewport.h"

#include <math.h>

struct _RamureBitsChart {
    RamureChart parent;
    RamureBitReading *reading; /* the one that the layout shows */
    BitStrip strip;
    GtkAdjustment *scrolling;
    Diagram *diagram; /* these two for a slide only */
    TreeViewport *viewport;
};

G_DEFINE_FINAL_TYPE(RamureBitsChart, ramure_bits_chart, RAMURE_TYPE_CHART)

GtkAdjustment *ramure_bits_chart_get_scrolling(RamureBitsChart *self)
{
    g_return_val_if_fail(RAMURE_IS_BITS_CHART(self), NULL);

    return self->scrolling;
}

static RamureBitReading *reading_of(RamureChart *chart)
{
    return ramure_document_get_bit_reading(ramure_chart_get_document(chart));
}

/* A short file has room to be written large. */
static double strip_scale(RamureBitsChart *self)
{
    RamureChart *chart = RAMURE_CHART(self);
    Point size = ramure_chart_get_size(chart);
    double area =
        ramure_bit_reading_get_bits(reading_of(chart))->bit_count * 16.0 * STRIP_ROW_HEIGHT;
    double smallest = ramure_chart_get_scale(chart);
    if (ramure_chart_is_slide(chart))
        return smallest;
    return CLAMP(0.85 * sqrt(size.x * size.y / MAX(area, 1)), smallest, 1.5 * smallest);
}

static double strip_top(RamureBitsChart *self)
{
    return self->viewport ? self->viewport->height : 0;
}

static void follow_cursor(RamureBitsChart *self)
{
    uint32_t row = ramure_bit_reading_get_cursor(self->reading) / self->strip.bits_per_row;
    gtk_adjustment_clamp_page(self->scrolling, row * STRIP_ROW_HEIGHT,
                              (row + 1) * STRIP_ROW_HEIGHT);
    if (self->viewport)
        tree_viewport_pick(self->viewport, ramure_bit_reading_get_node(self->reading));
}

static void on_moved(RamureBitsChart *self)
{
    follow_cursor(self);
    ramure_chart_refresh(RAMURE_CHART(self));
}

static void clear_layout(RamureChart *chart)
{
    RamureBitsChart *self = RAMURE_BITS_CHART(chart);

    shared_clear(&self->strip.bit_fields);
    g_clear_pointer(&self->viewport, tree_viewport_free);
    g_clear_pointer(&self->diagram, diagram_free);
}

static void update_layout(RamureChart *chart, int width, int height)
{
    RamureBitsChart *self = RAMURE_BITS_CHART(chart);
    Typesetter *typesetter = ramure_chart_get_typesetter(chart);
    const BitFields *bits = ramure_bit_reading_get_bits(reading_of(chart));
    double scale = strip_scale(self);
    clear_layout(chart);
    self->reading = ramure_chart_follow(chart, reading_of(chart));
    follow_signal(self->reading, "changed", ramure_chart_reset_layout, self);
    follow_signal(self->reading, "moved", on_moved, self);

    self->strip = bit_strip_new(shared_ref(bits), typesetter, width / scale);
    if (ramure_chart_is_slide(chart) && bits->code->leaf_count > 0) {
        self->diagram = diagram_new(bits->code, ramure_chart_get_weights(chart), typesetter);
        self->viewport = tree_viewport_new(self->diagram, width,
                                           fmax(1, height - STRIP_ROW_HEIGHT * scale), scale);
    }
    double page = (height - strip_top(self)) / scale;
    gtk_adjustment_configure(self->scrolling, gtk_adjustment_get_value(self->scrolling), 0,
                             fmax(page, self->strip.row_count * STRIP_ROW_HEIGHT), STRIP_ROW_HEIGHT,
                             page, page);
    follow_cursor(self);
}

static void paint(RamureChart *chart, const Canvas *canvas)
{
    RamureBitsChart *self = RAMURE_BITS_CHART(chart);
    Point size = ramure_chart_get_size(chart);
    if (self->viewport) {
        cairo_save(canvas->cr);
        cairo_rectangle(canvas->cr, 0, 0, size.x, strip_top(self));
        cairo_clip(canvas->cr);
        tree_paint_uncut(canvas, self->viewport->scene, emphasis_on(self->viewport->selected));
        cairo_restore(canvas->cr);
    }
    cairo_translate(canvas->cr, 0, strip_top(self));
    cairo_rectangle(canvas->cr, 0, 0, size.x, size.y);
    cairo_clip(canvas->cr);
    cairo_scale(canvas->cr, strip_scale(self), strip_scale(self));
    cairo_translate(canvas->cr, 0, -gtk_adjustment_get_value(self->scrolling));
    bit_strip_paint(canvas, &self->strip, ramure_bit_reading_get_original(self->reading),
                    ramure_bit_reading_get_cursor(self->reading));
}

static void step(RamureChart *chart, int count)
{
    steps_move(ramure_bit_reading_get_steps(reading_of(chart)), count);
}

static SlideCaption caption(RamureChart *chart)
{
    return (SlideCaption){.sentence = ramure_bit_reading_describe(reading_of(chart))};
}

static bool flip(RamureChart *chart)
{
    ramure_bit_reading_flip(reading_of(chart));
    return true;
}

static bool press_key(RamureChart *chart, guint key)
{
    int row = (int)RAMURE_BITS_CHART(chart)->strip.bits_per_row;

    if (steps_for_key(key) != 0)
        step(chart, steps_for_key(key) * (key == GDK_KEY_Up || key == GDK_KEY_Down ? row : 1));
    return steps_for_key(key) != 0;
}

static bool tapped(RamureChart *chart, Point point, int presses)
{
    RamureBitsChart *self = RAMURE_BITS_CHART(chart);
    double scale = strip_scale(self);
    double y = (point.y - strip_top(self)) / scale;
    uint32_t bit = bit_strip_hit(
        &self->strip, (Point){point.x / scale, y + gtk_adjustment_get_value(self->scrolling)});
    if (bit == HUF_NONE || y < 0)
        return false;
    gtk_adjustment_set_value(ramure_bit_reading_get_steps(self->reading), bit);
    if (presses == 2)
        ramure_bit_reading_flip(self->reading);
    return true;
}

static gboolean on_scroll(RamureBitsChart *self, double dx, double dy,
                          GtkEventControllerScroll *scroll)
{
    bool is_wheel = gtk_event_controller_scroll_get_unit(scroll) == GDK_SCROLL_UNIT_WHEEL;
    gtk_adjustment_set_value(self->scrolling, gtk_adjustment_get_value(self->scrolling) +
                                                  dy * (is_wheel ? STRIP_ROW_HEIGHT : 2));
    return TRUE;
}

static void finalize(GObject *object)
{
    g_object_unref(RAMURE_BITS_CHART(object)->scrolling);
    G_OBJECT_CLASS(ramure_bits_chart_parent_class)->finalize(object);
}

static void ramure_bits_chart_class_init(RamureBitsChartClass *class)
{
    RamureChartClass *chart_class = RAMURE_CHART_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = finalize;
    chart_class->clear_layout = clear_layout;
    chart_class->update_layout = update_layout;
    chart_class->paint = paint;
    chart_class->step = step;
    chart_class->caption = caption;
    chart_class->flip = flip;
    chart_class->press_key = press_key;
    chart_class->tapped = tapped;
}

static void ramure_bits_chart_init(RamureBitsChart *self)
{
    GtkEventController *scroll =
        gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);
    self->scrolling = g_object_ref_sink(gtk_adjustment_new(0, 0, 0, 0, 0, 0));
    follow_signal(self->scrolling, "value-changed", gtk_widget_queue_draw, self);
    follow_signal(scroll, "scroll", on_scroll, self);
    gtk_widget_add_controller(GTK_WIDGET(self), scroll);
}
