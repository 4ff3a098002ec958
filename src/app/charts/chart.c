#include "app/charts/chart.h"

#include "app/base/signals.h"
#include "app/model/lesson.h"
#include "app/widgets/keys.h"
#include "app/widgets/player.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "code/node-text.h"

typedef struct {
    RamureDocument *document;
    GObject *part; /* of the document, which the layout follows; or NULL */
    Typesetter *typesetter;
    double magnification; /* 0 unless it is a slide */
    double text_scale;    /* the desktop's; a slide goes by the size of the screen instead */
    uint32_t hovered;
    int width; /* of the last layout; 0 if there is none */
    int height;
    int caption_height;
    int footer;
} RamureChartPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE(RamureChart, ramure_chart, GTK_TYPE_WIDGET)

static RamureChartPrivate *private_of(gpointer self)
{
    return ramure_chart_get_instance_private(self);
}

bool ramure_chart_has_layout(RamureChart *self)
{
    g_return_val_if_fail(RAMURE_IS_CHART(self), false);

    return private_of(self)->width > 0;
}

double ramure_chart_get_scale(RamureChart *self)
{
    g_return_val_if_fail(RAMURE_IS_CHART(self), 0);

    const RamureChartPrivate *chart = private_of(self);
    return chart->magnification > 0
               ? chart->magnification * slide_scale(chart->width, chart->height)
               : chart->text_scale;
}

Point ramure_chart_get_size(RamureChart *self)
{
    g_return_val_if_fail(RAMURE_IS_CHART(self), (Point){0});

    const RamureChartPrivate *chart = private_of(self);
    return (Point){chart->width, MAX(1, chart->height - chart->footer - chart->caption_height)};
}

double ramure_chart_get_magnification(RamureChart *self)
{
    g_return_val_if_fail(RAMURE_IS_CHART(self), 0);

    return private_of(self)->magnification;
}

static SlideCaption caption_with_counter(RamureChart *self)
{
    SlideCaption caption = RAMURE_CHART_GET_CLASS(self)->caption(self);

    if (ramure_chart_is_slide(self))
        caption.counter = lesson_counter(private_of(self)->document);
    return caption;
}

static double caption_scale(RamureChart *self, const SlideCaption *caption)
{
    const RamureChartPrivate *chart = private_of(self);
    RamureChartClass *class = RAMURE_CHART_GET_CLASS(self);

    return slide_caption_scale(caption, ramure_chart_get_typesetter(self),
                               (Point){chart->width, chart->height}, chart->magnification,
                               chart->footer +
                                   (class->least_height ? class->least_height(self) : 0));
}

static int measure_caption(RamureChart *self)
{
    const RamureChartPrivate *chart = private_of(self);
    if (chart->magnification == 0)
        return 0;
    g_auto(SlideCaption) caption = caption_with_counter(self);
    return (int)slide_caption_height(&caption, ramure_chart_get_typesetter(self), chart->width,
                                     caption_scale(self, &caption));
}

static void update_layout(RamureChart *self, int width, int height)
{
    RamureChartPrivate *chart = private_of(self);
    if (!chart->document || ramure_chart_get_code(self)->leaf_count == 0 || width <= 0)
        return;
    chart->width = width;
    chart->height = height;
    chart->caption_height = measure_caption(self);
    RAMURE_CHART_GET_CLASS(self)->update_layout(self, width, (int)ramure_chart_get_size(self).y);
}

static void clear_layout(RamureChart *self)
{
    if (RAMURE_CHART_GET_CLASS(self)->clear_layout)
        RAMURE_CHART_GET_CLASS(self)->clear_layout(self);
    follow_object(&private_of(self)->part, NULL, self);
    private_of(self)->width = 0;
    private_of(self)->hovered = HUF_NONE;
}

static SlideCaption caption_of_selection(RamureChart *self)
{
    return slide_caption_of_node(ramure_chart_get_code(self), ramure_chart_get_weights(self),
                                 ramure_chart_get_selection(self));
}

static void describe(RamureChart *self)
{
    RamureChartClass *class = RAMURE_CHART_GET_CLASS(self);
    uint32_t node = ramure_chart_get_selection(self);
    g_auto(SlideCaption) caption = {0};
    if (node != HUF_NONE && class->hit)
        caption.sentence = describe_node(ramure_chart_get_code(self), node);
    else if (class->caption != caption_of_selection && ramure_chart_get_code(self)->leaf_count > 0)
        caption = caption_with_counter(self);

    g_autofree char *description = slide_caption_to_text(&caption);
    gtk_accessible_update_property(
        GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
        caption.sentence ? description
                         : _("Nothing is selected. The arrow keys move the selection."),
        -1);
}

void ramure_chart_reset_layout(RamureChart *self)
{
    g_return_if_fail(RAMURE_IS_CHART(self));

    GtkWidget *widget = GTK_WIDGET(self);

    clear_layout(self);
    update_layout(self, gtk_widget_get_width(widget), gtk_widget_get_height(widget));
    if (private_of(self)->document)
        describe(self);
    gtk_widget_queue_draw(widget);
}

static void follow_change(RamureChart *self, void (*react)(RamureChart *self))
{
    const RamureChartPrivate *chart = private_of(self);
    if (react && ramure_chart_has_layout(self))
        react(self);
    if (ramure_chart_has_layout(self) && measure_caption(self) != chart->caption_height)
        update_layout(self, chart->width, chart->height);
    describe(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void ramure_chart_refresh(RamureChart *self)
{
    g_return_if_fail(RAMURE_IS_CHART(self));

    follow_change(self, NULL);
}

bool ramure_chart_is_slide(RamureChart *self)
{
    g_return_val_if_fail(RAMURE_IS_CHART(self), false);

    return private_of(self)->magnification > 0;
}

static void on_selection_changed(RamureChart *self)
{
    follow_change(self, RAMURE_CHART_GET_CLASS(self)->selection_changed);
}

static void on_step_changed(RamureChart *self)
{
    follow_change(self, RAMURE_CHART_GET_CLASS(self)->step_changed);
}

static void on_place_changed(RamureChart *self)
{
    if (ramure_chart_is_slide(self))
        follow_change(self, RAMURE_CHART_GET_CLASS(self)->place_changed);
}

void ramure_chart_set_document(RamureChart *self, RamureDocument *document)
{
    g_return_if_fail(RAMURE_IS_CHART(self));
    g_return_if_fail(RAMURE_IS_DOCUMENT(document));

    clear_layout(self);
    follow_object(&private_of(self)->document, document, self);
    follow_signal(document, "selection-changed", on_selection_changed, self);
    follow_signal(document, "step-changed", on_step_changed, self);
    follow_signal(document, "place-changed", on_place_changed, self);
    follow_signal(document, "display-changed", ramure_chart_reset_layout, self);
    follow_signal(document, "build-changed", ramure_chart_reset_layout, self);
    ramure_chart_reset_layout(self);
}

void ramure_chart_present(RamureChart *self, double magnification, int footer)
{
    g_return_if_fail(RAMURE_IS_CHART(self));

    private_of(self)->magnification = magnification;
    private_of(self)->footer = footer;
    gtk_widget_set_has_tooltip(GTK_WIDGET(self), FALSE);
    ramure_chart_reset_layout(self);
}

void ramure_chart_step(RamureChart *self, int count)
{
    g_return_if_fail(RAMURE_IS_CHART(self));

    if (RAMURE_CHART_GET_CLASS(self)->step && private_of(self)->document)
        RAMURE_CHART_GET_CLASS(self)->step(self, count);
}

bool ramure_chart_flip(RamureChart *self)
{
    g_return_val_if_fail(RAMURE_IS_CHART(self), false);
    return RAMURE_CHART_GET_CLASS(self)->flip && RAMURE_CHART_GET_CLASS(self)->flip(self);
}

gpointer ramure_chart_follow(RamureChart *self, gpointer part)
{
    g_return_val_if_fail(RAMURE_IS_CHART(self), NULL);
    follow_object(&private_of(self)->part, part, self);
    return part;
}

RamureDocument *ramure_chart_get_document(RamureChart *self)
{
    g_return_val_if_fail(RAMURE_IS_CHART(self), NULL);

    return private_of(self)->document;
}

const Code *ramure_chart_get_code(RamureChart *self)
{
    g_return_val_if_fail(RAMURE_IS_CHART(self), NULL);

    return ramure_document_get_code(private_of(self)->document);
}

Typesetter *ramure_chart_get_typesetter(RamureChart *self)
{
    g_return_val_if_fail(RAMURE_IS_CHART(self), NULL);

    RamureChartPrivate *chart = private_of(self);

    if (!chart->typesetter) {
        PangoContext *context = gtk_widget_get_pango_context(GTK_WIDGET(self));
        chart->typesetter = typesetter_new(
            pango_font_description_get_family(pango_context_get_font_description(context)));
    }
    return chart->typesetter;
}

WeightDisplay ramure_chart_get_weights(RamureChart *self)
{
    g_return_val_if_fail(RAMURE_IS_CHART(self), WEIGHTS_AUTOMATIC);

    return ramure_document_get_display(private_of(self)->document).weights;
}

uint32_t ramure_chart_get_hovered(RamureChart *self)
{
    g_return_val_if_fail(RAMURE_IS_CHART(self), HUF_NONE);

    return private_of(self)->hovered;
}

uint32_t ramure_chart_get_selection(RamureChart *self)
{
    g_return_val_if_fail(RAMURE_IS_CHART(self), HUF_NONE);

    RamureDocument *document = private_of(self)->document;

    return document ? ramure_document_get_selection(document) : HUF_NONE;
}

void ramure_chart_select(RamureChart *self, uint32_t node)
{
    g_return_if_fail(RAMURE_IS_CHART(self));

    ramure_document_select(private_of(self)->document, node);
}

static uint32_t hit(RamureChart *self, double x, double y)
{
    if (!ramure_chart_has_layout(self) || !RAMURE_CHART_GET_CLASS(self)->hit)
        return HUF_NONE;
    return RAMURE_CHART_GET_CLASS(self)->hit(self, (Point){x, y});
}

static void hover(RamureChart *self, uint32_t node)
{
    if (node == private_of(self)->hovered)
        return;
    private_of(self)->hovered = node;
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), node == HUF_NONE ? NULL : "pointer");
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void on_motion(RamureChart *self, double x, double y)
{
    hover(self, hit(self, x, y));
}

static void on_leave(RamureChart *self)
{
    hover(self, HUF_NONE);
}

/* A node is selected on release, so that the start of a drag selects nothing. */
static void on_released(RamureChart *self, int presses, double x, double y)
{
    RamureChartClass *class = RAMURE_CHART_GET_CLASS(self);
    if (!ramure_chart_has_layout(self) ||
        (class->tapped && class->tapped(self, (Point){x, y}, presses)))
        return;

    uint32_t node = hit(self, x, y);
    if (class->clicked && node != HUF_NONE)
        class->clicked(self, node);
    if (node != HUF_NONE || !ramure_chart_is_slide(self))
        ramure_chart_select(self, node);
    else if (y < private_of(self)->height - private_of(self)->footer)
        g_signal_emit_by_name(self, "blank-tapped", x);
}

static gboolean on_key_pressed(RamureChart *self, guint typed, guint code,
                               GdkModifierType modifiers, GtkEventController *keys)
{
    guint key = command_key(keys);

    if (!private_of(self)->document || modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK))
        return FALSE;

    if (key == GDK_KEY_Escape && ramure_chart_get_selection(self) != HUF_NONE) {
        ramure_chart_select(self, HUF_NONE);
        return TRUE;
    }
    if (key == GDK_KEY_f && ramure_chart_flip(self))
        return TRUE;
    if (RAMURE_CHART_GET_CLASS(self)->press_key)
        return RAMURE_CHART_GET_CLASS(self)->press_key(self, key);
    if (steps_for_key(key) != 0)
        ramure_chart_step(self, steps_for_key(key));
    return steps_for_key(key) != 0;
}

static gboolean query_tooltip(GtkWidget *widget, int x, int y, gboolean by_keyboard,
                              GtkTooltip *tooltip)
{
    RamureChart *self = RAMURE_CHART(widget);
    RamureChartClass *class = RAMURE_CHART_GET_CLASS(self);
    uint32_t node = by_keyboard ? ramure_chart_get_selection(self) : hit(self, x, y);
    if (node == HUF_NONE || !ramure_chart_has_layout(self))
        return FALSE;

    g_autofree char *description = describe_node(ramure_chart_get_code(self), node);
    g_autofree char *text =
        g_strjoin("\n", description, class->hint ? class->hint(self, node) : NULL, NULL);
    gtk_tooltip_set_text(tooltip, text);
    gtk_tooltip_set_tip_area(tooltip, &(GdkRectangle){x - 8, y - 8, 16, 16});
    return TRUE;
}

/* The height that a template asks for is meant for text of the usual size. */
static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    int height = 0;
    gtk_widget_get_size_request(widget, NULL, &height);
    if (orientation == GTK_ORIENTATION_VERTICAL && height > 0)
        *minimum = *natural = (int)(height * private_of(widget)->text_scale);
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    RamureChartPrivate *chart = private_of(widget);
    bool had_layout = chart->width > 0;

    if (width != chart->width || height != chart->height)
        update_layout(RAMURE_CHART(widget), width, height);

    /* Until it has a layout, it does not follow the parts of its document. */
    if (!had_layout && chart->document)
        describe(RAMURE_CHART(widget));
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    RamureChart *self = RAMURE_CHART(widget);
    const RamureChartPrivate *chart = private_of(self);
    if (!ramure_chart_has_layout(self))
        return;

    graphene_rect_t bounds = GRAPHENE_RECT_INIT(0, 0, (float)chart->width, (float)chart->height);
    Palette palette = widget_palette(widget);
    Canvas canvas = {gtk_snapshot_append_cairo(snapshot, &bounds), &palette,
                     ramure_chart_get_typesetter(self)};
    if (chart->magnification > 0) {
        g_auto(SlideCaption) caption = caption_with_counter(self);
        palette = palette_for_projector(palette.is_dark);
        canvas_clear(&canvas);
        slide_caption_paint(&canvas, &caption, chart->width, chart->height - chart->footer,
                            caption_scale(self, &caption));
        cairo_rectangle(canvas.cr, 0, 0, chart->width, ramure_chart_get_size(self).y);
        cairo_clip(canvas.cr);
    }
    RAMURE_CHART_GET_CLASS(self)->paint(self, &canvas);
    cairo_destroy(canvas.cr);
}

static void system_setting_changed(GtkWidget *widget, GtkSystemSetting setting)
{
    GTK_WIDGET_CLASS(ramure_chart_parent_class)->system_setting_changed(widget, setting);
    if (setting == GTK_SYSTEM_SETTING_FONT_NAME || setting == GTK_SYSTEM_SETTING_FONT_CONFIG ||
        setting == GTK_SYSTEM_SETTING_DPI) {
        clear_layout(RAMURE_CHART(widget));
        private_of(widget)->text_scale = desktop_text_scale();
        g_clear_pointer(&private_of(widget)->typesetter, typesetter_free);
        gtk_widget_queue_resize(widget);
    }
}

static void dispose(GObject *object)
{
    RamureChartPrivate *chart = private_of(object);

    clear_layout(RAMURE_CHART(object));
    follow_object(&chart->document, NULL, object);
    g_clear_pointer(&chart->typesetter, typesetter_free);
    G_OBJECT_CLASS(ramure_chart_parent_class)->dispose(object);
}

static void ramure_chart_class_init(RamureChartClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = dispose;
    g_signal_new("blank-tapped", RAMURE_TYPE_CHART, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 1, G_TYPE_DOUBLE);
    class->caption = caption_of_selection;
    widget_class->measure = measure;
    widget_class->size_allocate = size_allocate;
    widget_class->snapshot = snapshot;
    widget_class->query_tooltip = query_tooltip;
    widget_class->system_setting_changed = system_setting_changed;
    gtk_widget_class_set_css_name(widget_class, "chart");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void ramure_chart_init(RamureChart *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    GtkGesture *click = gtk_gesture_click_new();
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkEventController *keys = gtk_event_controller_key_new();

    private_of(self)->hovered = HUF_NONE;
    private_of(self)->text_scale = desktop_text_scale();
    gtk_widget_set_focusable(widget, TRUE);
    gtk_widget_set_has_tooltip(widget, TRUE);

    follow_signal(click, "pressed", gtk_widget_grab_focus, self);
    follow_signal(click, "released", on_released, self);
    follow_signal(motion, "motion", on_motion, self);
    follow_signal(motion, "leave", on_leave, self);
    follow_signal(keys, "key-pressed", on_key_pressed, self);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(click));
    gtk_widget_add_controller(widget, motion);
    gtk_widget_add_controller(widget, keys);
}
