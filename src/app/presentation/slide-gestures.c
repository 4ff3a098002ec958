/* What a finger or a pointer does anywhere on a presentation: any move or touch wakes its bar, and
 * a swipe steps. A tap is left to the chart, which may have a use for it. */
#include "app/presentation/controls.h"

#include "draw/canvas/box.h"

#include <math.h>

/* In pixels, a drag is no longer a tap past the first, and is a swipe past the second. */
#define TAP_DISTANCE 24
#define SWIPE_DISTANCE 60

typedef struct {
    GtkWidget *window;
    void (*wake)(GtkWidget *window);
    void (*step)(GtkWidget *window, int count);
    bool knows_pointer;
    Point pointer;
} Gestures;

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
        self->step(self->window, dx < 0 ? 1 : -1);
}

void slide_gestures_add(GtkWidget *window, void (*wake)(GtkWidget *window),
                        void (*step)(GtkWidget *window, int count))
{
    Gestures *self =
        g_memdup2(&(Gestures){window, wake, step, .knows_pointer = false}, sizeof(Gestures));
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
}
