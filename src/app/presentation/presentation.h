/* Presentation mode: one drawing on the whole screen, driven by a finger, a clicker or the
 * keyboard. */
#pragma once

#include "app/model/lesson.h"
#include "app/session/session.h"

#define RAMURE_TYPE_PRESENTATION (ramure_presentation_get_type())
G_DECLARE_FINAL_TYPE(RamurePresentation, ramure_presentation, RAMURE, PRESENTATION, GtkWindow)

/* Projects the session, in place of any presentation that it already has. The slide follows the
 * session's document, with its selection and its step, and closes with its parent. The session must
 * have a tree. */
void ramure_presentation_open(GtkWindow *parent, RamureSession *session, PresentationStart start);
