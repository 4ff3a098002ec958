#include "app/widgets/animation.h"

#include "app/widgets/widgets.h"
#include "draw/canvas/box.h"

static gboolean on_tick(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    Animation *animation = data;
    gint64 elapsed = gdk_frame_clock_get_frame_time(clock) - animation->start;
    double time = CLAMP((double)elapsed / (double)animation->duration, 0, 1);

    animation->progress = eased(time);
    gtk_widget_queue_draw(widget);
    if (time < 1)
        return G_SOURCE_CONTINUE;
    animation->tick = 0;
    return G_SOURCE_REMOVE;
}

void animation_start(Animation *animation, GtkWidget *widget, int milliseconds)
{
    animation_finish(animation);
    gtk_widget_queue_draw(widget);
    if (!widget_may_animate(widget))
        return;

    *animation = (Animation){
        .widget = widget,
        .tick = gtk_widget_add_tick_callback(widget, on_tick, animation, NULL),
        .start = gdk_frame_clock_get_frame_time(gtk_widget_get_frame_clock(widget)),
        .duration = milliseconds * G_TIME_SPAN_MILLISECOND,
    };
}

void animation_finish(Animation *animation)
{
    if (animation_is_running(animation))
        gtk_widget_remove_tick_callback(animation->widget, animation->tick);
    animation->tick = 0;
    animation->progress = 1;
}
