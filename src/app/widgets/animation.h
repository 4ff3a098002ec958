/* A value that eases from 0 to 1 on a widget's frame clock, and redraws it meanwhile. */
#pragma once

#include <gtk/gtk.h>

typedef struct {
    GtkWidget *widget;
    guint tick;
    gint64 start;
    gint64 duration;
    double progress;
} Tween;

/* Where the desktop asks for no animation, it is over at once. */
void tween_start(Tween *tween, GtkWidget *widget, int milliseconds);
void tween_finish(Tween *tween);

static inline bool tween_is_running(const Tween *tween)
{
    return tween->tick != 0;
}
