#include "app/window/shortcuts.h"

#include "app/widgets/keys.h"
#include "app/widgets/widgets.h"

void shortcuts_add_to_application(GtkApplication *application)
{
    static const struct {
        const char *action;
        const char *keys[4];
    } shortcuts[] = {
        {"app.quit", {"<Control>q"}},
        {"app.new-window", {"<Control>n"}},
        {"win.show-help-overlay", {"<Control>question"}},
        {"app.help", {"F1"}},
        {"win.start", {"<Alt>Home"}},
        {"window.close", {"<Control>w"}},
        {"win.open", {"<Control>o"}},
        {"win.open-folder", {"<Control><Shift>o"}},
        {"win.reload", {"<Control>r"}},
        {"win.convert-or-unpack", {"<Control>Return"}},
        {"win.save-as", {"<Control><Shift>Return"}},
        {"win.save-lesson", {"<Control>s"}},
        {"win.save-lesson-as", {"<Control><Shift>s"}},
        {"win.resume", {"F5"}},
        {"win.lesson", {"<Shift>F5"}},
        {"win.print::", {"<Control>p"}},
        {"win.copy::", {"<Control><Shift>c"}},
        {"win.type-text::", {"<Control>t"}},
        {"win.type-weights::", {"<Control><Shift>t"}},
        /* On a French keyboard, the digits' keys give these other signs. */
        {"win.page::overview", {"<Alt>1", "<Alt>ampersand"}},
        {"win.page::build", {"<Alt>2", "<Alt>eacute"}},
        {"win.page::message", {"<Alt>3", "<Alt>quotedbl"}},
        {"win.page::figures", {"<Alt>4", "<Alt>apostrophe"}},
        {"win.page::bits", {"<Alt>5", "<Alt>parenleft"}},
        {"win.page::try", {"<Alt>6", "<Alt>minus"}},
        {"win.page::compare", {"<Alt>7", "<Alt>egrave"}},
        {"win.next-tree", {"<Control>Page_Down"}},
        {"win.previous-tree", {"<Control>Page_Up"}},
        {"win.search", {"<Control>f"}},
        {"win.zoom-in", {"<Control>plus", "<Control>equal", "<Control>KP_Add"}},
        {"win.zoom-out", {"<Control>minus", "<Control>KP_Subtract"}},
        {"win.zoom-fit", {"<Control>0", "<Control>KP_0", "<Control>agrave"}},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(shortcuts); i++)
        gtk_application_set_accels_for_action(application, shortcuts[i].action, shortcuts[i].keys);
}

void shortcuts_add_to_windows(GtkWidgetClass *class)
{
    /* An accelerator of the application's would take these keys from the text fields, and has no
     * name for the last. */
    static const struct {
        guint key;
        GdkModifierType modifiers;
        const char *action;
    } keys[] = {
        {GDK_KEY_v, GDK_CONTROL_MASK, "win.paste"},
        {GDK_KEY_z, GDK_CONTROL_MASK, "win.undo"},
        {GDK_KEY_z, GDK_CONTROL_MASK | GDK_SHIFT_MASK, "win.redo"},
        {GDK_KEY_y, GDK_CONTROL_MASK, "win.redo"},
        {KEY_PRESENTATION, 0, "win.resume"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++)
        gtk_widget_class_add_binding_action(class, keys[i].key, keys[i].modifiers, keys[i].action,
                                            NULL);
}

/* The list is built on demand, since most windows never show it. */
void shortcuts_show(GtkApplicationWindow *window)
{
    if (!gtk_application_window_get_help_overlay(window)) {
        g_autoptr(GtkBuilder) builder =
            gtk_builder_new_from_resource(RESOURCE_PATH "/shortcuts.ui");

        gtk_application_window_set_help_overlay(
            window, GTK_SHORTCUTS_WINDOW(gtk_builder_get_object(builder, "help_overlay")));
    }
    gtk_window_present(GTK_WINDOW(gtk_application_window_get_help_overlay(window)));
}
