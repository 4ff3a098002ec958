#include "app/widgets/keys.h"

#include <stdbool.h>

/* Returns a value from `first` to `last` that this key has, at any level of any layout, or else 0.
 */
static guint find_value_of_key(GdkEvent *event, guint first, guint last)
{
    g_autofree guint *values = NULL;
    int count = 0;

    gdk_display_map_keycode(gdk_event_get_display(event), gdk_key_event_get_keycode(event), NULL,
                            &values, &count);
    for (int i = 0; i < count; i++)
        if (values[i] >= first && values[i] <= last)
            return values[i];
    return 0;
}

/* This is for a desktop with no Latin layout at all. X11 and Wayland number the keys alike. */
static guint find_letter_on_qwerty(guint keycode)
{
    static const struct {
        guint first_keycode;
        const char *letters;
    } rows[] = {{24, "qwertyuiop"}, {38, "asdfghjkl"}, {52, "zxcvbnm"}};

    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++)
        if (keycode - rows[i].first_keycode < strlen(rows[i].letters))
            return (guint)rows[i].letters[keycode - rows[i].first_keycode];
    return 0;
}

guint command_key(GtkEventController *keys)
{
    GdkEvent *event = gtk_event_controller_get_current_event(keys);

    if (!event || gdk_event_get_event_type(event) != GDK_KEY_PRESS)
        return GDK_KEY_VoidSymbol;

    guint typed = gdk_keyval_to_lower(gdk_key_event_get_keyval(event));
    gunichar character = gdk_keyval_to_unicode(typed);
    guint found = 0;

    if (g_unichar_isalpha(character) && g_unichar_get_script(character) != G_UNICODE_SCRIPT_LATIN) {
        found = find_value_of_key(event, GDK_KEY_a, GDK_KEY_z);
        found = found ? found : find_letter_on_qwerty(gdk_key_event_get_keycode(event));
    }

    /* On a Czech keyboard, the key of 1 gives +, which is a command too. */
    bool is_shifted = gdk_event_get_modifier_state(event) & GDK_SHIFT_MASK;
    if (!found && !is_shifted && typed != GDK_KEY_plus && !g_unichar_isdigit(character))
        found = find_value_of_key(event, GDK_KEY_0, GDK_KEY_1);
    return found ? found : typed;
}

static gboolean type_bit(GtkEventController *keys, guint typed, guint code,
                         GdkModifierType modifiers)
{
    GtkEditable *field = GTK_EDITABLE(gtk_event_controller_get_widget(keys));
    guint key = command_key(keys);

    if ((key != GDK_KEY_0 && key != GDK_KEY_1) || key == typed ||
        modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK))
        return FALSE;
    gtk_editable_delete_selection(field);

    int position = gtk_editable_get_position(field);
    gtk_editable_insert_text(field, key == GDK_KEY_0 ? "0" : "1", 1, &position);
    gtk_editable_set_position(field, position);
    return TRUE;
}

GtkEventController *entry_type_bits_without_shift(GtkEntry *entry)
{
    GtkEventController *keys = gtk_event_controller_key_new();

    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect(keys, "key-pressed", G_CALLBACK(type_bit), NULL);
    gtk_widget_add_controller(GTK_WIDGET(entry), keys);
    return keys;
}
