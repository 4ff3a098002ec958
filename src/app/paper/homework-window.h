/* Asks what goes on a worksheet: the questions, the answers and the paper. It keeps the questions
 * and the paper in the settings, and works through its parent's actions. */
#pragma once

#include "app/session/session.h"

#define RAMURE_TYPE_HOMEWORK_WINDOW (ramure_homework_window_get_type())
G_DECLARE_FINAL_TYPE(RamureHomeworkWindow, ramure_homework_window, RAMURE, HOMEWORK_WINDOW,
                     GtkWindow)

/* With a document, it is that source's worksheet, and also asks for its two messages. With NULL, it
 * asks for numbered exercises instead, and names the choices that they follow. */
void ramure_homework_window_open(GtkWindow *parent, RamureDocument *document,
                                 const Source *choices);

/* Returns the number of an exercise in the same series as this one, or in the usual series for 0.
 */
guint32 random_exercise(guint32 model);
