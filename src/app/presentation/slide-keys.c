/* What the keys and a clicker's buttons do in a presentation. Each activates one of its actions. */
#include "app/presentation/controls.h"

#include "app/base/signals.h"
#include "app/widgets/keys.h"
#include "app/widgets/player.h"

/* A clicker acts as an American keyboard, so its full stop comes as a colon on a French one. */
#define FULL_STOP_KEYCODE 60

static const struct {
    guint key;
    const char *action;
} commands[] = {
    {GDK_KEY_Escape, "slide.leave"},     {KEY_PRESENTATION, "slide.leave"},
    {GDK_KEY_Tab, "slide.next-chapter"}, {GDK_KEY_ISO_Left_Tab, "slide.previous-chapter"},
    {GDK_KEY_Forward, "slide.next"},     {GDK_KEY_Back, "slide.previous"},
    {GDK_KEY_F1, "slide.help"},          {GDK_KEY_F2, "slide.edit"},
    {GDK_KEY_F3, "slide.play"},          {GDK_KEY_AudioPlay, "slide.play"},
};

static bool blanks(GtkEventController *keys, gunichar typed)
{
    GdkEvent *event = gtk_event_controller_get_current_event(keys);
    bool is_unshifted = event && gdk_event_get_event_type(event) == GDK_KEY_PRESS &&
                        !(gdk_event_get_modifier_state(event) & GDK_SHIFT_MASK);

    return typed == '.' ||
           (is_unshifted &&
            (command_key(keys) == GDK_KEY_b ||
             (gdk_key_event_get_keycode(event) == FULL_STOP_KEYCODE && !g_unichar_isalnum(typed))));
}

/* The text comes through an input method, so that ^ and then e gives ê. */
static void on_typed(GtkEventController *keys, const char *typed)
{
    GtkWidget *window = gtk_event_controller_get_widget(keys);
    const char *action = blanks(keys, g_utf8_get_char(typed)) ? "slide.blank"
                         : g_str_equal(typed, " ")            ? "slide.next"
                         : g_str_equal(typed, "+")            ? "slide.larger"
                         : g_str_equal(typed, "-")            ? "slide.smaller"
                                                              : NULL;

    if (action)
        gtk_widget_activate_action(window, action, NULL);
    else
        gtk_widget_activate_action(window, "slide.type", "(su)", typed, command_key(keys));
}

/* With Alt, a key stands for its symbol even if it is a command by itself. */
static void type_with_alt(GtkWidget *window, gunichar character)
{
    char typed[8] = "";

    g_unichar_to_utf8(character, typed);
    gtk_widget_activate_action(window, "slide.type", "(su)", typed, GDK_KEY_VoidSymbol);
}

static gboolean on_key_pressed(GtkEventController *keys, guint key, guint code,
                               GdkModifierType modifiers, gpointer leaves_to_chart)
{
    GtkWidget *window = gtk_event_controller_get_widget(keys);
    int count = steps_for_key(key);

    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        if (key == commands[i].key)
            return gtk_widget_activate_action(window, commands[i].action, NULL);
    if (modifiers & GDK_CONTROL_MASK && command_key(keys) == GDK_KEY_z &&
        !(modifiers & GDK_SHIFT_MASK))
        gtk_widget_activate_action(window, "slide.undo", NULL);
    else if (modifiers & GDK_ALT_MASK && g_unichar_isprint(gdk_keyval_to_unicode(key)))
        type_with_alt(window, gdk_keyval_to_unicode(key));
    else if (count != 0 && !(*(KeyFilter *)leaves_to_chart)(window, key))
        gtk_widget_activate_action(window, modifiers & GDK_SHIFT_MASK ? "slide.step" : "slide.move",
                                   "i", count);
    else
        return FALSE;
    return TRUE;
}

/* The keys are taken before any widget sees them, so a clicker works wherever the focus is. */
GtkEventController *slide_keys_add(GtkWidget *window, const KeyFilter *leaves_to_chart)
{
    GtkEventController *keys = gtk_event_controller_key_new();
    g_autoptr(GtkIMContext) input = gtk_im_context_simple_new();

    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    gtk_event_controller_key_set_im_context(GTK_EVENT_CONTROLLER_KEY(keys), input);
    follow_signal(input, "commit", on_typed, keys);
    g_signal_connect(keys, "key-pressed", G_CALLBACK(on_key_pressed), (gpointer)leaves_to_chart);
    gtk_widget_add_controller(window, keys);
    return keys;
}
