#include "app/widgets/animation.h"

#include "app/widgets/widgets.h"

static gboolean on_tick(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    Tween *tween = data;
    gint64 elapsed = gdk_frame_clock_get_frame_time(clock) - tween->start;
    double time = CLAMP((double)elapsed / (double)tween->duration, 0, 1);

    tween->progress = time * time * (3 - 2 * time);
    gtk_widget_queue_draw(widget);
    if (time < 1)
        return G_SOURCE_CONTINUE;
    tween->tick = 0;
    return G_SOURCE_REMOVE;
}

void tween_start(Tween *tween, GtkWidget *widget, int milliseconds)
{
    tween_finish(tween);
    gtk_widget_queue_draw(widget);
    if (!widget_may_animate(widget))
        return;

    *tween = (Tween){
        .widget = widget,
        .tick = gtk_widget_add_tick_callback(widget, on_tick, tween, NULL),
        .start = gdk_frame_clock_get_frame_time(gtk_widget_get_frame_clock(widget)),
        .duration = milliseconds * G_TIME_SPAN_MILLISECOND,
    };
}

void tween_finish(Tween *tween)
{
    if (tween_is_running(tween))
        gtk_widget_remove_tick_callback(tween->widget, tween->tick);
    tween->tick = 0;
    tween->progress = 1;
}
