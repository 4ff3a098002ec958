/* These are the controls of a presentation, each of which has a file of its name. */
#pragma once

#include "app/model/lesson.h"
#include "app/session/session.h"

#define SLIDE_BAR_HEIGHT 60

#define RAMURE_TYPE_SLIDE_BAR (ramure_slide_bar_get_type())
G_DECLARE_FINAL_TYPE(RamureSlideBar, ramure_slide_bar, RAMURE, SLIDE_BAR, GtkBox)

/* Shows the bar, until it has been left alone for a few seconds. */
void ramure_slide_bar_wake(RamureSlideBar *self);
void ramure_slide_bar_hide(RamureSlideBar *self);

/* It emits "closed" when the user has confirmed or given up. Before that it may emit "applied" with
 * the slide that shows a new message, or "refused" with the Problem of a new text. */
#define RAMURE_TYPE_SLIDE_EDITOR (ramure_slide_editor_get_type())
G_DECLARE_FINAL_TYPE(RamureSlideEditor, ramure_slide_editor, RAMURE, SLIDE_EDITOR, GtkBox)

/* Shows the editor, on what suits this slide. The session must outlast it. */
void ramure_slide_editor_open(RamureSlideEditor *self, RamureSession *session, Slide slide);

void slide_gestures_add(GtkWidget *window, void (*wake)(GtkWidget *window));

/* The filter says whether a key that would step is for the chart instead. It must outlast the
 * window. */
typedef bool (*KeyFilter)(GtkWidget *window, guint key);
GtkEventController *slide_keys_add(GtkWidget *window, const KeyFilter *leaves_to_chart);
