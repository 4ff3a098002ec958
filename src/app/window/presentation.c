#include "app/window/presentation.h"

#include "app/base/signals.h"
#include "app/charts/bits-chart.h"
#include "app/charts/comparison-chart.h"
#include "app/charts/forest-chart.h"
#include "app/charts/histogram-chart.h"
#include "app/charts/tree-chart.h"
#include "app/model/bit-reading.h"
#include "app/widgets/player.h"
#include "app/widgets/widgets.h"
#include "study/analysis/code-columns.h"
#include "study/base/i18n.h"

#define HELP_SECONDS 4
#define MAGNIFICATION_STEP 1.15

struct _RamurePresentation {
    GtkWindow parent;
    GtkOverlay *overlay;
    GtkWidget *help;

    RamureSession *session;
    RamureDocument *document; /* the last of the session's that had a tree */
    RamureChart *chart;
    View view;
    double magnification;
    guint help_timer;
    guint inhibition;
};

G_DEFINE_FINAL_TYPE(RamurePresentation, ramure_presentation, GTK_TYPE_WINDOW)

static void update_chart(RamurePresentation *self)
{
    ramure_chart_set_document(self->chart, self->view == VIEW_STEPS
                                               ? ramure_document_get_build(self->document)
                                               : self->document);
}

/* An emptied text leaves the last slide up, rather than a blank screen. */
static void on_document_changed(RamurePresentation *self)
{
    RamureDocument *document = ramure_session_get_document(self->session);

    if (ramure_document_get_analysis(document)->distinct > 0) {
        g_set_object(&self->document, document);
        update_chart(self);
    }
}

static void show_view(RamurePresentation *self, View view)
{
    const GType types[VIEWS] = {
        [VIEW_TREE] = RAMURE_TYPE_TREE_CHART,    [VIEW_HISTOGRAM] = RAMURE_TYPE_HISTOGRAM_CHART,
        [VIEW_STEPS] = RAMURE_TYPE_FOREST_CHART, [VIEW_COMPARISON] = RAMURE_TYPE_COMPARISON_CHART,
        [VIEW_BITS] = RAMURE_TYPE_BITS_CHART,
    };
    self->view = view;
    self->chart = g_object_new(types[view], NULL);
    /* Translators: a noun, for screen readers: the picture that is projected. */
    widget_set_accessible_label(GTK_WIDGET(self->chart), _("Slide"));
    ramure_chart_present(self->chart, self->magnification);
    update_chart(self);
    gtk_overlay_set_child(self->overlay, GTK_WIDGET(self->chart));
    gtk_widget_grab_focus(GTK_WIDGET(self->chart));
}

static gboolean hide_help(gpointer data)
{
    RamurePresentation *self = data;
    g_clear_handle_id(&self->help_timer, g_source_remove);
    gtk_widget_set_visible(self->help, FALSE);
    return G_SOURCE_REMOVE;
}

static void show_help(RamurePresentation *self)
{
    gtk_widget_set_visible(self->help, TRUE);
    self->help_timer = g_timeout_add_seconds(HELP_SECONDS, hide_help, self);
}

static void magnify(RamurePresentation *self, double factor)
{
    self->magnification = CLAMP(self->magnification * factor, 1 / SLIDE_SCALE, 3);
    ramure_chart_present(self->chart, self->magnification);
}

/* The text comes through an input method, so that ^ and then e gives ê. */
static void on_typed(RamurePresentation *self, const char *typed)
{
    const Analysis *analysis = ramure_document_get_analysis(self->document);
    const Symbol *symbol =
        symbol_for_key(analysis, typed,
                       analysis_symbol_at(analysis, ramure_document_get_selection(self->document)));
    if (g_str_equal(typed, " "))
        ramure_chart_step(self->chart, 1);
    else if (g_str_equal(typed, "+") || g_str_equal(typed, "-"))
        magnify(self, *typed == '+' ? MAGNIFICATION_STEP : 1 / MAGNIFICATION_STEP);
    else if (self->view == VIEW_BITS && g_str_equal(typed, "f"))
        ramure_bit_reading_flip(ramure_bit_reading_of(self->document));
    else
        ramure_document_select(self->document, symbol ? symbol->leaf : HUF_NONE);
    hide_help(self);
}

static gboolean on_key_pressed(RamurePresentation *self, guint key)
{
    /* The drawings follow each other as they would in a lecture. */
    static const View next_views[VIEWS] = {[VIEW_HISTOGRAM] = VIEW_STEPS,
                                           [VIEW_STEPS] = VIEW_TREE,
                                           [VIEW_TREE] = VIEW_BITS,
                                           [VIEW_BITS] = VIEW_COMPARISON,
                                           [VIEW_COMPARISON] = VIEW_HISTOGRAM};
    hide_help(self);
    if (key == GDK_KEY_Escape)
        gtk_window_close(GTK_WINDOW(self));
    else if (key == GDK_KEY_Tab)
        show_view(self, next_views[self->view]);
    else if (key == GDK_KEY_F1)
        show_help(self);
    else if (steps_for_key(key) != 0)
        ramure_chart_step(self->chart, steps_for_key(key));
    else
        return FALSE;
    return TRUE;
}

static void close_presentation_of(RamureSession *session, GtkApplication *application)
{
    for (GList *link = gtk_application_get_windows(application); link; link = link->next) {
        if (RAMURE_IS_PRESENTATION(link->data) &&
            RAMURE_PRESENTATION(link->data)->session == session) {
            gtk_window_destroy(link->data);
            return;
        }
    }
}

void ramure_presentation_open(GtkWindow *parent, RamureSession *session)
{
    g_return_if_fail(RAMURE_IS_SESSION(session));
    g_return_if_fail(GTK_IS_WINDOW(parent));
    g_return_if_fail(ramure_session_has_tree(session));

    close_presentation_of(session, gtk_window_get_application(parent));

    RamurePresentation *self = g_object_new(RAMURE_TYPE_PRESENTATION, NULL);
    GtkWindow *window = GTK_WINDOW(self);
    GdkMonitor *monitor =
        gtk_widget_get_realized(GTK_WIDGET(parent))
            ? gdk_display_get_monitor_at_surface(gtk_widget_get_display(GTK_WIDGET(parent)),
                                                 gtk_native_get_surface(GTK_NATIVE(parent)))
            : NULL;
    self->session = g_object_ref(session);
    self->document = g_object_ref(ramure_session_get_document(session));
    follow_property(session, "document", on_document_changed, self);
    show_view(self, page_view(ramure_session_get_page(session)));
    show_help(self);
    gtk_window_set_application(window, gtk_window_get_application(parent));
    g_signal_connect_object(parent, "unmap", G_CALLBACK(gtk_window_destroy), self,
                            G_CONNECT_SWAPPED);
    if (monitor)
        gtk_window_fullscreen_on_monitor(window, monitor);
    else
        gtk_window_fullscreen(window);
    gtk_window_present(window);
    self->inhibition = gtk_application_inhibit(
        gtk_window_get_application(window), window,
        /* Translators: the desktop gives this as the reason to keep the screen awake. */
        GTK_APPLICATION_INHIBIT_IDLE, _("Presenting"));
}

static void unmap(GtkWidget *widget)
{
    RamurePresentation *self = RAMURE_PRESENTATION(widget);
    hide_help(self);
    if (self->inhibition)
        gtk_application_uninhibit(GTK_APPLICATION(g_application_get_default()), self->inhibition);
    self->inhibition = 0;
    GTK_WIDGET_CLASS(ramure_presentation_parent_class)->unmap(widget);
}

static void dispose(GObject *object)
{
    RamurePresentation *self = RAMURE_PRESENTATION(object);

    g_clear_object(&self->session);
    g_clear_object(&self->document);

    /* Disposing of the template would unparent the overlay behind the window's back. */
    gtk_window_set_child(GTK_WINDOW(self), NULL);
    gtk_widget_dispose_template(GTK_WIDGET(object), RAMURE_TYPE_PRESENTATION);
    G_OBJECT_CLASS(ramure_presentation_parent_class)->dispose(object);
}

static void ramure_presentation_class_init(RamurePresentationClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GTK_WIDGET_CLASS(class)->unmap = unmap;
    SET_TEMPLATE(class, "presentation.ui");
    BIND_CHILD(class, RamurePresentation, overlay);
    BIND_CHILD(class, RamurePresentation, help);
}

static void ramure_presentation_init(RamurePresentation *self)
{
    GtkEventController *keys = gtk_event_controller_key_new();
    g_autoptr(GtkIMContext) input = gtk_im_context_simple_new();
    gtk_widget_init_template(GTK_WIDGET(self));
    self->magnification = 1;
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    gtk_event_controller_key_set_im_context(GTK_EVENT_CONTROLLER_KEY(keys), input);
    g_signal_connect_swapped(input, "commit", G_CALLBACK(on_typed), self);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key_pressed), self);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
}
