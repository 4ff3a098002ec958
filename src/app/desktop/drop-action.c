#include "app/desktop/drop-action.h"

#include <stdbool.h>

/* The display is known by the name of its type, so that the build needs no header of X11. */
static bool is_on_x11(void)
{
    return g_str_equal(G_OBJECT_TYPE_NAME(gdk_display_get_default()), "GdkX11Display");
}

/* X11's protocol lets a target answer Copy to any drag, but GDK answers only with an action that
 * was offered. So Copy joins the offer. Since g_object_set() keeps that property for GDK, this
 * calls the class's own setter; were it to do nothing, the drag would only be refused. */
static void add_copy(GdkDrop *drop)
{
    GObjectClass *class = g_type_class_peek(GDK_TYPE_DROP);
    GParamSpec *actions = g_object_class_find_property(class, "actions");
    g_auto(GValue) value = G_VALUE_INIT;
    if (gdk_drop_get_actions(drop) != GDK_ACTION_MOVE)
        return;
    g_value_init(&value, GDK_TYPE_DRAG_ACTION);
    g_value_set_flags(&value, GDK_ACTION_MOVE | GDK_ACTION_COPY);
    class->set_property(G_OBJECT(drop), actions->param_id, &value, actions);
}

/* The offer may change at each move of the pointer, as when Shift is pressed. */
static void on_drag_enter(GtkDropControllerMotion *controller)
{
    GdkDrop *drop = gtk_drop_controller_motion_get_drop(controller);
    g_signal_connect(drop, "notify::actions", G_CALLBACK(add_copy), NULL);
    add_copy(drop);
}

void drop_action_allow_copy(GtkWidget *window)
{
    if (!is_on_x11())
        return;
    GtkEventController *controller = gtk_drop_controller_motion_new();
    gtk_event_controller_set_propagation_phase(controller, GTK_PHASE_CAPTURE);
    g_signal_connect(controller, "enter", G_CALLBACK(on_drag_enter), NULL);
    gtk_widget_add_controller(window, controller);
}

/* On X11, a source goes by what it hears while it hovers. On Wayland it goes by how the drop ends,
 * and some compositors offer nothing but a move: that is taken, and then left unfinished. */
GdkDragAction drop_action_get_accepted(void)
{
    return is_on_x11() ? GDK_ACTION_COPY : GDK_ACTION_COPY | GDK_ACTION_MOVE;
}

GdkDragAction drop_action_get_preferred(GdkDrop *drop)
{
    GdkDragAction possible = gdk_drop_get_actions(drop) & drop_action_get_accepted();
    return possible & GDK_ACTION_COPY ? GDK_ACTION_COPY : possible;
}

void drop_action_finish(GdkDrop *drop)
{
    gdk_drop_finish(drop, gdk_drop_get_actions(drop) & GDK_ACTION_COPY);
}
