/* An animation is a number that goes smoothly from 0 to 1, and redraws a widget at each frame
 * meanwhile. The widget paints itself according to that number. */
#pragma once

#include <gtk/gtk.h>

typedef struct {
    GtkWidget *widget;
    guint tick;   /* the id of its tick callback; 0 unless it is running */
    gint64 start; /* in microseconds, as is the duration */
    gint64 duration;
    double progress; /* from 0 to 1 */
} Animation;

/* Where the desktop asks for no animation, it is over at once. */
void animation_start(Animation *animation, GtkWidget *widget, int milliseconds);

/* Jumps to the end. */
void animation_finish(Animation *animation);

static inline bool animation_is_running(const Animation *animation)
{
    return animation->tick != 0;
}
