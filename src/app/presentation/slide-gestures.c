/* What a finger or a pointer does anywhere on a presentation: any move or touch wakes its bar, and
 * a swipe, the wheel and the mouse's Back and Forward buttons step. A tap is left to the chart,
 * which may have a use for it. */
#include "app/presentation/controls.h"

#include "draw/canvas/box.h"

#include <math.h>

/* In pixels, a drag is no longer a tap past the first, and is a swipe past the second. */
#define TAP_DISTANCE 24
#define SWIPE_DISTANCE 60

#define PIXELS_IN_A_NOTCH 80
#define BACK_BUTTON 8
#define FORWARD_BUTTON 9

typedef struct {
    GtkWidget *window;
    void (*wake)(GtkWidget *window);
    double scrolled; /* since the last step, in notches of a wheel */
    bool knows_pointer;
    Point pointer;
} Gestures;

static void step(Gestures *self, int count)
{
    gtk_widget_activate_action(self->window, "slide.move", "i", count);
}

/* The wheel is left to a menu, and with Ctrl to the chart, which may zoom. */
static gboolean on_scroll(Gestures *self, double dx, double dy, GtkEventControllerScroll *wheel)
{
    GdkEvent *event = gtk_event_controller_get_current_event(GTK_EVENT_CONTROLLER(wheel));

    if (gdk_event_get_modifier_state(event) & GDK_CONTROL_MASK ||
        GDK_IS_POPUP(gdk_event_get_surface(event)))
        return FALSE;
    if (gtk_event_controller_scroll_get_unit(wheel) == GDK_SCROLL_UNIT_SURFACE)
        dy /= PIXELS_IN_A_NOTCH;
    self->scrolled = self->scrolled * dy >= 0 ? self->scrolled + dy : dy;
    if (fabs(self->scrolled) > 0.99) {
        step(self, self->scrolled > 0 ? 1 : -1);
        self->scrolled = 0;
    }
    return TRUE;
}

static void on_side_button(Gestures *self, int presses, double x, double y, GtkGestureSingle *click)
{
    step(self, gtk_gesture_single_get_button(click) == BACK_BUTTON ? -1 : 1);
}

static void add_wheel_and_buttons(Gestures *self)
{
    GtkEventController *wheel =
        gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);

    g_signal_connect_swapped(wheel, "scroll", G_CALLBACK(on_scroll), self);
    gtk_event_controller_set_propagation_phase(wheel, GTK_PHASE_CAPTURE);
    gtk_widget_add_controller(self->window, wheel);
    for (guint button = BACK_BUTTON; button <= FORWARD_BUTTON; button++) {
        GtkGesture *click = gtk_gesture_click_new();

        gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(click), button);
        g_signal_connect_swapped(click, "pressed", G_CALLBACK(on_side_button), self);
        gtk_widget_add_controller(self->window, GTK_EVENT_CONTROLLER(click));
    }
}

/* GTK also reports a motion when the widgets change under a pointer that is still. */
static void on_motion(Gestures *self, double x, double y)
{
    if (self->knows_pointer && hypot(x - self->pointer.x, y - self->pointer.y) >= 1)
        self->wake(self->window);
    self->knows_pointer = true;
    self->pointer = (Point){x, y};
}

/* In the strip, a drag may be selecting text. */
static void on_drag_begin(Gestures *self, double x, double y, GtkGesture *drag)
{
    self->wake(self->window);
    if (y > gtk_widget_get_height(self->window) - SLIDE_BAR_HEIGHT)
        gtk_gesture_set_state(drag, GTK_EVENT_SEQUENCE_DENIED);
}

static void on_drag_update(Gestures *self, double dx, double dy, GtkGesture *drag)
{
    if (hypot(dx, dy) > TAP_DISTANCE)
        gtk_gesture_set_state(drag, GTK_EVENT_SEQUENCE_CLAIMED);
}

static void on_drag_end(Gestures *self, double dx, double dy)
{
    if (fabs(dx) > fmax(SWIPE_DISTANCE, fabs(dy)))
        step(self, dx < 0 ? 1 : -1);
}

void slide_gestures_add(GtkWidget *window, void (*wake)(GtkWidget *window))
{
    Gestures *self = g_memdup2(&(Gestures){window, wake, .knows_pointer = false}, sizeof(Gestures));
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkEventController *drag = GTK_EVENT_CONTROLLER(gtk_gesture_drag_new());

    g_object_set_data_full(G_OBJECT(window), "gestures", self, g_free);
    g_signal_connect_swapped(motion, "enter", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), self);
    gtk_event_controller_set_propagation_phase(drag, GTK_PHASE_CAPTURE);
    gtk_widget_add_controller(window, motion);
    gtk_widget_add_controller(window, drag);
    add_wheel_and_buttons(self);
}
