/* The window of a presentation shows the slide that its document presents. */
#include "app/presentation/presentation-private.h"

#include "app/base/signals.h"
#include "app/desktop/screen-saver.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "study/report/problem-text.h"

#define HELP_SECONDS 8

/* A tap within this share of the width, from the left, goes back. */
#define BACK_SHARE 0.2

G_DEFINE_FINAL_TYPE(RamurePresentation, ramure_presentation, GTK_TYPE_WINDOW)

/* ---- The strip under the slide --------------------------------------------------------------- */

void presentation_hide_help(RamurePresentation *self)
{
    g_clear_handle_id(&self->help_timer, g_source_remove);
    gtk_widget_set_visible(GTK_WIDGET(self->help), FALSE);
}

static gboolean end_help(gpointer self)
{
    presentation_hide_help(self);
    return G_SOURCE_REMOVE;
}

/* It takes over the text. */
static void say(RamurePresentation *self, char *text)
{
    presentation_hide_help(self);
    ramure_slide_bar_hide(self->bar);
    label_take_text(self->help, text);
    gtk_widget_set_visible(GTK_WIDGET(self->help), TRUE);
    self->help_timer = g_timeout_add_seconds(HELP_SECONDS, end_help, self);
}

void presentation_show_help(RamurePresentation *self)
{
    const char *const pages[] = {
        /* Translators: two lines, which must fit a screen 800 pixels wide. */
        _("Click or press Page Down to go on. Move the pointer for the buttons.\n"
          "Page Up: back · Tab: next chapter · Esc: leave · F1: more keys"),
        /* Translators: two lines, which must fit a screen 800 pixels wide. */
        _("Shift+→: one step only · B: blank screen · F2: edit · F3: play\n"
          "Type a symbol to see its code, with Alt if its key does something else."),
    };

    say(self, g_strdup(pages[self->help_page++ % G_N_ELEMENTS(pages)]));
}

static void wake_bar(GtkWidget *window)
{
    RamurePresentation *self = RAMURE_PRESENTATION(window);

    if (gtk_widget_get_visible(GTK_WIDGET(self->editor)) || gtk_widget_get_visible(self->blank))
        return;
    presentation_hide_help(self);
    ramure_slide_bar_wake(self->bar);
}

static void say_problem(RamurePresentation *self, const Problem *problem)
{
    if (problem)
        say(self, describe_problem(problem));
}

static void on_text_problem(RamurePresentation *self)
{
    say_problem(self, ramure_session_get_outcome(self->session)->text_problem);
}

/* ---- The slides ------------------------------------------------------------------------------ */

static RamureChart *new_chart(Slide slide)
{
    const GType types[SLIDES] = {
        [SLIDE_BUILD] = RAMURE_TYPE_FOREST_CHART,
        [SLIDE_ENCODE] = RAMURE_TYPE_MESSAGE_CHART,
        [SLIDE_DECODE] = RAMURE_TYPE_MESSAGE_CHART,
        [SLIDE_TREE] = RAMURE_TYPE_TREE_CHART,
        [SLIDE_HISTOGRAM] = RAMURE_TYPE_HISTOGRAM_CHART,
        [SLIDE_BITS] = RAMURE_TYPE_BITS_CHART,
        [SLIDE_COMPARE] = RAMURE_TYPE_COMPARISON_CHART,
        [SLIDE_REDUCTION] = RAMURE_TYPE_REDUCTION_CHART,
    };

    return types[slide] ? g_object_new(types[slide], NULL) : ramure_lesson_chart_new(slide);
}

static void on_blank_tapped(GtkWidget *window, double x)
{
    gtk_widget_activate_action(window, "slide.move", "i",
                               x < BACK_SHARE * gtk_widget_get_width(window) ? -1 : 1);
}

static void replace_chart(RamurePresentation *self, Slide slide)
{
    self->slide = slide;
    self->chart = new_chart(slide);
    /* Translators: a noun, for screen readers: the picture that is projected. */
    widget_set_accessible_label(GTK_WIDGET(self->chart), _("Slide"));
    follow_signal(self->chart, "blank-tapped", on_blank_tapped, self);
    if (slide == SLIDE_TREE)
        follow_signal(self->chart, "swap-wanted", ramure_session_swap, self->session);
    ramure_chart_present(self->chart, self->magnification, SLIDE_BAR_HEIGHT);
    gtk_overlay_set_child(self->overlay, GTK_WIDGET(self->chart));
    if (!gtk_widget_get_visible(GTK_WIDGET(self->editor)))
        gtk_widget_grab_focus(GTK_WIDGET(self->chart));
}

static void follow_document(RamurePresentation *self)
{
    Presented presented = ramure_document_get_presented(self->document);
    RamureDocument *shown = presented.place.slide == SLIDE_BUILD
                                ? ramure_document_get_build(self->document)
                                : self->document;

    if (presented.place.slide != self->slide)
        replace_chart(self, presented.place.slide);
    if (shown != ramure_chart_get_document(self->chart))
        ramure_chart_set_document(self->chart, shown);
    presentation_set_state(self, "show", g_variant_new_string(slide_names[self->slide]));
    presentation_set_state(self, "every-step",
                           g_variant_new_boolean(presented.pace == PACE_EVERY_STEP));
}

/* Returns the slide itself if the code has it. */
static Slide possible_slide(Slide slide, RamureDocument *document)
{
    const Code *code = ramure_document_get_code(document);

    return has_slide(slide, code) ? slide : nearest_slide(slide, 1, code);
}

static void take_document(RamurePresentation *self, RamureDocument *document, Slide slide,
                          Pace pace)
{
    follow_object(&self->document, document, self);
    lesson_show(document, possible_slide(slide, document));
    ramure_document_set_presented(document,
                                  (Presented){ramure_document_get_presented(document).place, pace,
                                              ramure_session_get_setup(self->session)->page});
    follow_signal(document, "build-changed", follow_document, self);
    follow_signal(document, "place-changed", follow_document, self);
    follow_document(self);
}

/* An emptied text leaves the last slide up, rather than a blank screen. */
static void on_document_changed(RamurePresentation *self)
{
    RamureDocument *document = ramure_session_get_document(self->session);

    if (ramure_document_get_code(document)->weights->distinct > 0)
        take_document(self, document, self->slide,
                      ramure_document_get_presented(self->document).pace);
}

void presentation_start_slide(RamurePresentation *self, Slide slide)
{
    AUTO_PROBLEM *problem = slide_check(slide, ramure_document_get_code(self->document));

    say_problem(self, problem);
    if (!problem)
        lesson_enter(self->document, slide);
}

/* A new message is decoded if that is the chapter, and otherwise encoded. */
static void on_applied(RamurePresentation *self, Slide slide)
{
    presentation_start_slide(self, self->slide == SLIDE_DECODE ? SLIDE_DECODE : slide);
}

static void on_editor_closed(RamurePresentation *self)
{
    gtk_event_controller_set_propagation_phase(self->keys, GTK_PHASE_CAPTURE);
    gtk_widget_grab_focus(GTK_WIDGET(self->chart));
}

/* A student picks the roots with these keys. */
static bool leaves_to_chart(GtkWidget *window, guint key)
{
    RamurePresentation *self = RAMURE_PRESENTATION(window);

    return self->slide == SLIDE_BUILD && ramure_document_get_practice(self->document) &&
           !gtk_widget_get_visible(self->blank) &&
           (key == GDK_KEY_Left || key == GDK_KEY_Right || key == GDK_KEY_Return);
}

/* ---- The window ------------------------------------------------------------------------------ */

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

void ramure_presentation_open(GtkWindow *parent, RamureSession *session, PresentationStart start)
{
    g_return_if_fail(RAMURE_IS_SESSION(session));
    g_return_if_fail(GTK_IS_WINDOW(parent));
    g_return_if_fail(ramure_session_has_tree(session));

    close_presentation_of(session, gtk_window_get_application(parent));

    RamurePresentation *self = g_object_new(RAMURE_TYPE_PRESENTATION, NULL);
    RamureDocument *document = ramure_session_get_document(session);
    GtkWindow *window = GTK_WINDOW(self);
    GdkMonitor *monitor =
        gtk_widget_get_realized(GTK_WIDGET(parent))
            ? gdk_display_get_monitor_at_surface(gtk_widget_get_display(GTK_WIDGET(parent)),
                                                 gtk_native_get_surface(GTK_NATIVE(parent)))
            : NULL;
    self->session = g_object_ref(session);

    follow_property(session, "document", on_document_changed, self);
    follow_property(session, "text-problem", on_text_problem, self);
    take_document(self, document,
                  lesson_begin(document, ramure_session_get_setup(session)->page, start),
                  ramure_document_get_presented(document).pace);
    presentation_show_help(self);
    gtk_window_set_application(window, gtk_window_get_application(parent));
    follow_signal(parent, "unmap", gtk_window_destroy, self);
    if (monitor)
        gtk_window_fullscreen_on_monitor(window, monitor);
    else
        gtk_window_fullscreen(window);
    gtk_window_present(window);
    /* Translators: the desktop gives this as the reason to keep the screen awake. */
    screen_saver_inhibit(window, _("Presenting"));
}

/* Something may hold the window for a while after it has closed. */
static void stop_following(RamurePresentation *self)
{
    follow_object(&self->session, NULL, self);
    if (self->document)
        g_signal_handlers_disconnect_by_data(self->document, self);
    g_clear_handle_id(&self->help_timer, g_source_remove);
    g_clear_handle_id(&self->play_timer, g_source_remove);
}

static void unrealize(GtkWidget *widget)
{
    stop_following(RAMURE_PRESENTATION(widget));
    GTK_WIDGET_CLASS(ramure_presentation_parent_class)->unrealize(widget);
}

static void dispose(GObject *object)
{
    RamurePresentation *self = RAMURE_PRESENTATION(object);

    stop_following(self);
    g_clear_object(&self->document);

    /* Disposing of the template would unparent the overlay behind the window's back. */
    gtk_window_set_child(GTK_WINDOW(self), NULL);
    template_dispose(object);
}

static void ramure_presentation_class_init(RamurePresentationClass *class)
{
    GTK_WIDGET_CLASS(class)->unrealize = unrealize;
    ENSURE_TYPES(RAMURE_TYPE_SLIDE_BAR, RAMURE_TYPE_SLIDE_EDITOR);
    template_set(class, "presentation.ui");
    BIND_CHILDREN(class, RamurePresentation, overlay, blank, help, bar, editor);
    BIND_CALLBACKS(class, on_applied, say_problem, on_editor_closed);
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_presentation_init(RamurePresentation *self)
{
    static const KeyFilter filter = leaves_to_chart;

    gtk_widget_init_template(GTK_WIDGET(self));
    presentation_add_actions(self);
    self->slide = SLIDES;
    self->magnification = 1;
    self->keys = slide_keys_add(GTK_WIDGET(self), &filter);
    slide_gestures_add(GTK_WIDGET(self), wake_bar);
}
