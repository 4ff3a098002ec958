/* A value that eases from 0 to 1 on a widget's frame clock, and redraws it meanwhile. */
#pragma once

#include <gtk/gtk.h>

typedef struct {
    GtkWidget *widget;
    guint tick;
    gint64 start;
    gint64 duration;
    double progress;
} Animation;

/* Where the desktop asks for no animation, it is over at once. */
void animation_start(Animation *animation, GtkWidget *widget, int milliseconds);
void animation_finish(Animation *animation);

static inline bool animation_is_running(const Animation *animation)
{
    return animation->tick != 0;
}
