/* The fields of a presentation, for the two files that implement it. */
#pragma once

#include "app/charts/charts.h"
#include "app/presentation/controls.h"
#include "app/presentation/presentation.h"

struct _RamurePresentation {
    GtkWindow parent;
    GtkOverlay *overlay;
    GtkWidget *blank; /* covers all the rest while it shows */

    /* One of these at most shows, in the strip under the slide. */
    GtkLabel *help;
    RamureSlideBar *bar;
    RamureSlideEditor *editor;

    RamureSession *session;
    RamureDocument *document; /* the last of the session's that had a tree */
    RamureChart *chart;
    Slide slide; /* that of the chart */
    GActionMap *actions;
    GtkEventController *keys;
    double magnification;
    unsigned help_page; /* the one that F1 shows next */
    guint help_timer;
    guint play_timer;
};

/* Adds the actions "slide.*", through which the bar, the keys and the gestures all work. */
void presentation_add_actions(RamurePresentation *self);
void presentation_set_state(RamurePresentation *self, const char *action, GVariant *state);

void presentation_show_help(RamurePresentation *self);
void presentation_hide_help(RamurePresentation *self);

/* Says why, if the code has no such slide. */
void presentation_start_slide(RamurePresentation *self, Slide slide);
