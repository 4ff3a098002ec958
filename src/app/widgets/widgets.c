#include "app/widgets/widgets.h"

#include "app/base/progress.h"
#include "base/text/direction.h"

#include <math.h>

/* What the sizes in the drawings and the templates were chosen for. */
#define USUAL_DPI 96.0
#define USUAL_POINTS 11.0

static Colour colour_of(const GdkRGBA *rgba)
{
    return (Colour)(lroundf(rgba->red * 255) << 16 | lroundf(rgba->green * 255) << 8 |
                    lroundf(rgba->blue * 255));
}

Palette widget_palette(GtkWidget *widget)
{
    GtkStyleContext *style = gtk_widget_get_style_context(widget);
    GdkRGBA text;
    GdkRGBA base;

    /* Light text means a dark theme, whatever its name. */
    gtk_style_context_get_color(style, &text);
    Palette palette = *palette_for(text.red + text.green + text.blue > 1.5F);
    if (gtk_style_context_lookup_color(style, "theme_base_color", &base) && base.alpha == 1)
        palette.background = colour_of(&base);
    return palette;
}

double desktop_text_scale(void)
{
    int dpi_times_1024 = 0; /* -1 for the usual */
    g_autofree char *name = NULL;
    g_object_get(gtk_settings_get_default(), "gtk-xft-dpi", &dpi_times_1024, "gtk-font-name", &name,
                 NULL);
    g_autoptr(PangoFontDescription) font = pango_font_description_from_string(name ? name : "");
    double points = pango_units_to_double(pango_font_description_get_size(font));
    double font_scale =
        pango_font_description_get_size_is_absolute(font) ? 1 : points / USUAL_POINTS;
    return fmax(1, dpi_times_1024 / 1024.0 / USUAL_DPI) * fmax(1, font_scale);
}

bool window_is_open(GtkWindow *window)
{
    return gtk_window_get_application(window) != NULL;
}

void label_take_text(GtkLabel *label, char *text)
{
    g_autofree char *shown = start_left_to_right(text ? text : "");

    gtk_label_set_text(label, shown);
    g_free(text);
}

void widget_set_accessible_label(GtkWidget *widget, const char *label)
{
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, label,
                                   -1);
}

void widget_set_css_class(GtkWidget *widget, const char *name, bool is_set)
{
    if (is_set)
        gtk_widget_add_css_class(widget, name);
    else
        gtk_widget_remove_css_class(widget, name);
}

GtkWidget *widget_new_link(const char *text, const char *action, GVariant *target)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "ellipsize",
                                    PANGO_ELLIPSIZE_MIDDLE, "max-width-chars", 30, NULL);
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "child", label, "has-frame", FALSE,
                                     "action-target", target, "action-name", action, NULL);
    gtk_widget_add_css_class(button, "link-row");
    widget_set_accessible_label(button, text);
    return button;
}

void box_append_choice(GtkBox *choices, const char *title, const char *explanation,
                       const char *action, const char *target)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    GtkWidget *line = g_object_new(GTK_TYPE_LABEL, "label", explanation, "xalign", 0.0, NULL);
    GtkWidget *choice = g_object_new(GTK_TYPE_CHECK_BUTTON, "child", box, "action-target",
                                     g_variant_new_string(target), "action-name", action, NULL);
    gtk_widget_set_css_classes(line, (const char *[]){"faint", "caption", NULL});
    gtk_box_append(GTK_BOX(box), g_object_new(GTK_TYPE_LABEL, "label", title, "xalign", 0.0, NULL));
    gtk_box_append(GTK_BOX(box), line);
    gtk_widget_add_css_class(choice, "choice");
    gtk_accessible_update_property(GTK_ACCESSIBLE(choice), GTK_ACCESSIBLE_PROPERTY_LABEL, title,
                                   GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, explanation, -1);
    gtk_check_button_set_group(GTK_CHECK_BUTTON(choice),
                               GTK_CHECK_BUTTON(gtk_widget_get_first_child(GTK_WIDGET(choices))));
    gtk_box_append(choices, choice);
}

void widget_remove_children(gpointer widget)
{
    while (gtk_widget_get_last_child(widget))
        gtk_widget_unparent(gtk_widget_get_last_child(widget));
}

void widget_dispose_children(GObject *object)
{
    widget_remove_children(object);
    G_OBJECT_CLASS(g_type_class_peek_parent(G_OBJECT_GET_CLASS(object)))->dispose(object);
}

static gboolean on_any_unmap(GSignalInvocationHint *hint, guint count, const GValue *values,
                             gpointer data)
{
    GtkWidget *parent = gtk_widget_get_parent(g_value_get_object(values));

    if (GTK_IS_SCROLLED_WINDOW(parent) && !gtk_widget_get_mapped(parent)) {
        GtkAdjustment *across = gtk_scrolled_window_get_hadjustment(GTK_SCROLLED_WINDOW(parent));
        GtkAdjustment *down = gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(parent));

        gtk_adjustment_set_value(across, gtk_adjustment_get_value(across));
        gtk_adjustment_set_value(down, gtk_adjustment_get_value(down));
    }
    return TRUE;
}

void stop_scrolling_when_hidden(void)
{
    g_type_class_ref(GTK_TYPE_WIDGET); /* which makes the signal */
    g_signal_add_emission_hook(g_signal_lookup("unmap", GTK_TYPE_WIDGET), 0, on_any_unmap, NULL,
                               NULL);
}

void stack_show(GtkStack *stack, const char *name)
{
    GtkWidget *shown = gtk_stack_get_child_by_name(stack, name);

    gtk_widget_set_visible(shown, TRUE);
    gtk_stack_set_visible_child(stack, shown);
    for (GtkWidget *page = gtk_widget_get_first_child(GTK_WIDGET(stack)); page;
         page = gtk_widget_get_next_sibling(page))
        gtk_widget_set_visible(page, page == shown);
}

void widget_fix_button_names(GtkWidget *widget)
{
    GtkWidget *last = gtk_widget_get_last_child(widget);

    if (GTK_IS_BUTTON(widget) && gtk_button_get_use_underline(GTK_BUTTON(widget)))
        gtk_accessible_reset_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL);
    if (GTK_IS_CHECK_BUTTON(widget) && GTK_IS_LABEL(last))
        widget_set_accessible_label(widget, gtk_label_get_text(GTK_LABEL(last)));

    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        widget_fix_button_names(child);
}

bool widget_may_animate(GtkWidget *widget)
{
    gboolean allowed = FALSE;

    g_object_get(gtk_widget_get_settings(widget), "gtk-enable-animations", &allowed, NULL);
    return allowed && gtk_widget_get_mapped(widget);
}

typedef struct {
    void (*finish)(GtkWidget *widget);
    unsigned frames;
} DelayedCall;

/* A tick comes before its frame is drawn. */
static gboolean on_delayed_tick(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    DelayedCall *call = data;
    if (call->frames++ == 0)
        return G_SOURCE_CONTINUE;
    call->finish(widget);
    return G_SOURCE_REMOVE;
}

guint widget_after_next_frame(GtkWidget *widget, void (*finish)(GtkWidget *widget))
{
    return gtk_widget_add_tick_callback(
        widget, on_delayed_tick, g_memdup2(&(DelayedCall){finish, 0}, sizeof(DelayedCall)), g_free);
}

typedef struct {
    guint *tick;
    bool (*work)(gpointer widget);
} FrameWork;

static gboolean on_work_tick(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    const FrameWork *frames = data;

    if (frames->work(widget))
        return G_SOURCE_CONTINUE;
    *frames->tick = 0;
    return G_SOURCE_REMOVE;
}

void widget_work_in_frames(gpointer widget, guint *tick, bool (*work)(gpointer widget))
{
    if (!*tick)
        *tick = gtk_widget_add_tick_callback(
            widget, on_work_tick, g_memdup2(&(FrameWork){tick, work}, sizeof(FrameWork)), g_free);
}

typedef struct {
    void (*show)(gpointer owner);
    gpointer owner;
    guint timer;
} Polling;

static gboolean poll_progress(gpointer polling)
{
    ((Polling *)polling)->show(((Polling *)polling)->owner);
    return G_SOURCE_CONTINUE;
}

static void poll_while_mapped(GtkWidget *bar, Polling *polling)
{
    g_clear_handle_id(&polling->timer, g_source_remove);
    if (gtk_widget_get_mapped(bar) && poll_progress(polling))
        polling->timer = g_timeout_add(PROGRESS_INTERVAL_MS, poll_progress, polling);
}

void progress_bar_follow(GtkProgressBar *bar, void (*show)(gpointer owner), gpointer owner)
{
    Polling *polling = g_memdup2(&(Polling){show, owner, 0}, sizeof *polling);

    g_signal_connect_after(bar, "map", G_CALLBACK(poll_while_mapped), polling);
    g_signal_connect_data(bar, "unmap", G_CALLBACK(poll_while_mapped), polling,
                          (GClosureNotify)(GCallback)g_free, G_CONNECT_AFTER);
}

void menu_append_plain(GMenu *menu, const char *label, const char *action, const char *target)
{
    g_autoptr(GString) plain = g_string_new(label);
    g_autoptr(GMenuItem) item = g_menu_item_new(NULL, NULL);

    g_string_replace(plain, "_", "__", 0);
    g_menu_item_set_label(item, plain->str);
    g_menu_item_set_action_and_target(item, action, "s", target);
    g_menu_append_item(menu, item);
}

void widget_leave_undo_to_window(GtkWidget *text)
{
    gtk_widget_action_set_enabled(text, "text.undo", FALSE);
    gtk_widget_action_set_enabled(text, "text.redo", FALSE);
}
