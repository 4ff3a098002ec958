/* What a finger or a pointer does anywhere on a presentation: any move or touch wakes its bar, and
 * a swipe steps. A tap is left to the chart, which may have a use for it. */
#pragma once

#include <gtk/gtk.h>

/* step() is called with 1 for a swipe to the left, and with -1 for one to the right. */
void slide_gestures_add(GtkWidget *window, void (*wake)(GtkWidget *window),
                        void (*step)(GtkWidget *window, int count));
