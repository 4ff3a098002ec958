#include "app/presentation/presentation.h"

#include "app/base/signals.h"
#include "app/charts/charts.h"
#include "app/model/coding.h"
#include "app/presentation/controls.h"
#include "app/widgets/keys.h"
#include "app/widgets/player.h"
#include "app/widgets/widgets.h"
#include "base/choice.h"
#include "base/i18n.h"
#include "code/code-columns.h"
#include "study/report/problem-text.h"

#define HELP_SECONDS 8
#define MAGNIFICATION_STEP 1.15

/* A tap within this share of the width, from the left, goes back. */
#define BACK_SHARE 0.2

struct _RamurePresentation {
    GtkWindow parent;
    GtkOverlay *overlay;

    /* One of these at most shows, in the strip under the slide. */
    GtkLabel *help;
    RamureSlideBar *bar;
    RamureSlideEditor *editor;

    RamureSession *session;
    RamureDocument *document; /* the last of the session's that had a tree */
    RamureChart *chart;
    Slide slide;
    GSimpleAction *show_action; /* its state is the name of the slide */
    GtkEventController *keys;
    double magnification;
    guint help_timer;
    guint inhibition;
};

G_DEFINE_FINAL_TYPE(RamurePresentation, ramure_presentation, GTK_TYPE_WINDOW)

/* ---- The strip under the slide --------------------------------------------------------------- */

static gboolean hide_help(gpointer data)
{
    RamurePresentation *self = data;
    g_clear_handle_id(&self->help_timer, g_source_remove);
    gtk_widget_set_visible(GTK_WIDGET(self->help), FALSE);
    return G_SOURCE_REMOVE;
}

/* It takes over the text. */
static void say(RamurePresentation *self, char *text)
{
    hide_help(self);
    ramure_slide_bar_hide(self->bar);
    label_take_text(self->help, text);
    gtk_widget_set_visible(GTK_WIDGET(self->help), TRUE);
    self->help_timer = g_timeout_add_seconds(HELP_SECONDS, hide_help, self);
}

static void show_help(RamurePresentation *self)
{
    /* Translators: two lines, which must fit a screen 800 pixels wide. */
    say(self,
        g_strdup(_("Click or press Page Down to go on. Move the pointer for the buttons.\n"
                   "Page Up: back · Tab: next chapter · F2: edit · F1: this help · Esc: leave")));
}

static void wake_bar(GtkWidget *window)
{
    RamurePresentation *self = RAMURE_PRESENTATION(window);

    if (gtk_widget_get_visible(GTK_WIDGET(self->editor)))
        return;
    hide_help(self);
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

static void update_chart(RamurePresentation *self)
{
    ramure_chart_set_document(self->chart, self->slide == SLIDE_BUILD
                                               ? ramure_document_get_build(self->document)
                                               : self->document);
}

static void show_slide(RamurePresentation *self, Slide slide);

/* An emptied text leaves the last slide up, rather than a blank screen. */
static void on_document_changed(RamurePresentation *self)
{
    RamureDocument *document = ramure_session_get_document(self->session);

    if (ramure_document_get_code(document)->weights->distinct == 0)
        return;
    follow_object(&self->document, document, self);
    follow_signal(document, "build-changed", update_chart, self);
    show_slide(self, nearest_slide(self->slide, 1, ramure_document_get_code(document)));
    if (self->slide == SLIDE_DECODE)
        ramure_coding_set_mode(ramure_document_get_coding(document), DECODING);
    update_chart(self);
}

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

static void step(GtkWidget *window, int count);

static void on_blank_tapped(GtkWidget *window, double x)
{
    step(window, x < BACK_SHARE * gtk_widget_get_width(window) ? -1 : 1);
}

static void show_slide(RamurePresentation *self, Slide slide)
{
    if (self->chart && slide == self->slide)
        return;
    self->slide = slide;
    g_simple_action_set_state(self->show_action, g_variant_new_string(slide_names[slide]));
    self->chart = new_chart(slide);
    /* Translators: a noun, for screen readers: the picture that is projected. */
    widget_set_accessible_label(GTK_WIDGET(self->chart), _("Slide"));
    follow_signal(self->chart, "blank-tapped", on_blank_tapped, self);
    if (slide == SLIDE_TREE)
        follow_signal(self->chart, "swap-wanted", ramure_session_swap, self->session);
    ramure_chart_present(self->chart, self->magnification, SLIDE_BAR_HEIGHT);
    gtk_overlay_set_child(self->overlay, GTK_WIDGET(self->chart));
    if (self->document)
        update_chart(self);
    if (!gtk_widget_get_visible(GTK_WIDGET(self->editor)))
        gtk_widget_grab_focus(GTK_WIDGET(self->chart));
}

static void start_slide(RamurePresentation *self, Slide slide)
{
    AUTO_PROBLEM *problem = slide_check(slide, ramure_document_get_code(self->document));

    say_problem(self, problem);
    if (problem)
        return;
    lesson_enter(self->document, slide, false);
    show_slide(self, slide);
}

static void start_nearest_slide(RamurePresentation *self, Slide slide, int direction)
{
    start_slide(self,
                nearest_slide(slide % SLIDES, direction, ramure_document_get_code(self->document)));
}

static void step(GtkWidget *window, int count)
{
    RamurePresentation *self = RAMURE_PRESENTATION(window);

    show_slide(self, lesson_step(self->document, self->slide, count));
}

static void magnify(RamurePresentation *self, double factor)
{
    self->magnification = CLAMP(self->magnification * factor, 1 / SLIDE_SCALE, 3);
    ramure_chart_present(self->chart, self->magnification, SLIDE_BAR_HEIGHT);
}

/* ---- Editing --------------------------------------------------------------------------------- */

static void edit(RamurePresentation *self)
{
    hide_help(self);
    ramure_slide_bar_hide(self->bar);
    gtk_event_controller_set_propagation_phase(self->keys, GTK_PHASE_NONE);
    ramure_slide_editor_open(self->editor, self->session, self->slide);
}

/* A new message is decoded if that is the chapter, and otherwise encoded. */
static void on_applied(RamurePresentation *self, Slide slide)
{
    start_slide(self, self->slide == SLIDE_DECODE ? SLIDE_DECODE : slide);
}

static void on_editor_closed(RamurePresentation *self)
{
    gtk_event_controller_set_propagation_phase(self->keys, GTK_PHASE_CAPTURE);
    gtk_widget_grab_focus(GTK_WIDGET(self->chart));
}

/* ---- Keys and buttons ------------------------------------------------------------------------ */

static bool is_practising(RamurePresentation *self)
{
    return self->slide == SLIDE_BUILD && ramure_document_get_practice(self->document);
}

/* The text comes through an input method, so that ^ and then e gives ê. */
static void on_typed(RamurePresentation *self, const char *typed)
{
    const Code *code = ramure_document_get_code(self->document);
    const Symbol *selected = code_symbol_at(code, ramure_document_get_selection(self->document));
    const Symbol *symbol = symbol_for_key(code, typed, selected);
    guint key = command_key(self->keys);
    bool flips = key == GDK_KEY_f && !g_unichar_isupper(g_utf8_get_char(typed));

    if (!symbol && (key == GDK_KEY_0 || key == GDK_KEY_1))
        symbol = symbol_for_key(code, key == GDK_KEY_0 ? "0" : "1", selected);
    if (g_str_equal(typed, " "))
        step(GTK_WIDGET(self), 1);
    else if (g_str_equal(typed, "+") || g_str_equal(typed, "-"))
        magnify(self, *typed == '+' ? MAGNIFICATION_STEP : 1 / MAGNIFICATION_STEP);
    else if (!(flips && ramure_chart_flip(self->chart)) && !is_practising(self))
        ramure_document_select(self->document, symbol ? leaf_of(code, symbol) : HUF_NONE);
    hide_help(self);
}

static gboolean on_key_pressed(RamurePresentation *self, guint key)
{
    /* A student picks the roots with these. */
    bool is_for_chart = is_practising(self) &&
                        (key == GDK_KEY_Left || key == GDK_KEY_Right || key == GDK_KEY_Return);

    hide_help(self);
    if (key == GDK_KEY_Escape)
        gtk_window_close(GTK_WINDOW(self));
    else if (key == GDK_KEY_Tab || key == GDK_KEY_ISO_Left_Tab)
        start_nearest_slide(self, self->slide + (key == GDK_KEY_Tab ? 1 : SLIDES - 1),
                            key == GDK_KEY_Tab ? 1 : -1);
    else if (key == GDK_KEY_F1)
        show_help(self);
    else if (key == GDK_KEY_F2)
        edit(self);
    else if (steps_for_key(key) != 0 && !is_for_chart)
        step(GTK_WIDGET(self), steps_for_key(key));
    else
        return FALSE;
    return TRUE;
}

static void on_button(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    RamurePresentation *self = data;
    const char *name = g_action_get_name(G_ACTION(action));

    if (g_str_equal(name, "show"))
        start_slide(self, (Slide)find_choice(slide_names, g_variant_get_string(parameter, NULL)));
    else if (g_str_equal(name, "next") || g_str_equal(name, "previous"))
        step(GTK_WIDGET(self), g_str_equal(name, "next") ? 1 : -1);
    else if (g_str_equal(name, "larger") || g_str_equal(name, "smaller"))
        magnify(self, g_str_equal(name, "larger") ? MAGNIFICATION_STEP : 1 / MAGNIFICATION_STEP);
    else if (g_str_equal(name, "edit"))
        edit(self);
    else
        gtk_window_close(GTK_WINDOW(self));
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

void ramure_presentation_open(GtkWindow *parent, RamureSession *session, bool starts_lesson)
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

    follow_property(session, "document", on_document_changed, self);
    follow_property(session, "text-problem", on_text_problem, self);
    show_slide(self, slide_of_page(ramure_session_get_setup(session)->page,
                                   ramure_session_get_document(session)));
    on_document_changed(self);
    if (starts_lesson)
        start_nearest_slide(self, SLIDE_COUNT, 1);
    show_help(self);
    gtk_window_set_application(window, gtk_window_get_application(parent));
    follow_signal(parent, "unmap", gtk_window_destroy, self);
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

    follow_object(&self->session, NULL, self);
    follow_object(&self->document, NULL, self);
    g_clear_handle_id(&self->help_timer, g_source_remove);

    /* Disposing of the template would unparent the overlay behind the window's back. */
    gtk_window_set_child(GTK_WINDOW(self), NULL);
    template_dispose(object);
}

static void ramure_presentation_class_init(RamurePresentationClass *class)
{
    GTK_WIDGET_CLASS(class)->unmap = unmap;
    ENSURE_TYPES(RAMURE_TYPE_SLIDE_BAR, RAMURE_TYPE_SLIDE_EDITOR);
    template_set(class, "presentation.ui");
    BIND_CHILDREN(class, RamurePresentation, overlay, help, bar, editor);
    BIND_CALLBACKS(class, on_applied, say_problem, on_editor_closed);
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void add_actions(RamurePresentation *self)
{
    static const GActionEntry entries[] = {
        {.name = "show", .activate = on_button, .parameter_type = "s", .state = "''"},
        {.name = "previous", .activate = on_button},
        {.name = "next", .activate = on_button},
        {.name = "edit", .activate = on_button},
        {.name = "smaller", .activate = on_button},
        {.name = "larger", .activate = on_button},
        {.name = "leave", .activate = on_button},
    };
    g_autoptr(GSimpleActionGroup) group = g_simple_action_group_new();

    g_action_map_add_action_entries(G_ACTION_MAP(group), entries, G_N_ELEMENTS(entries), self);
    self->show_action = G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(group), "show"));
    gtk_widget_insert_action_group(GTK_WIDGET(self), "slide", G_ACTION_GROUP(group));
}

static void ramure_presentation_init(RamurePresentation *self)
{
    g_autoptr(GtkIMContext) input = gtk_im_context_simple_new();

    gtk_widget_init_template(GTK_WIDGET(self));
    add_actions(self);
    self->magnification = 1;
    slide_gestures_add(GTK_WIDGET(self), wake_bar, step);

    /* The keys are taken before any widget sees them, so a clicker works wherever the focus is. */
    self->keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(self->keys, GTK_PHASE_CAPTURE);
    gtk_event_controller_key_set_im_context(GTK_EVENT_CONTROLLER_KEY(self->keys), input);
    follow_signal(input, "commit", on_typed, self);
    follow_signal(self->keys, "key-pressed", on_key_pressed, self);
    gtk_widget_add_controller(GTK_WIDGET(self), self->keys);
}
