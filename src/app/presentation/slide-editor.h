/* The editor of a presentation is one line in place of its bar. It changes the text, the message or
 * the bits to decode, once the user confirms. */
#pragma once

#include "app/model/lesson.h"
#include "app/session/session.h"

/* It emits "closed" when the user has confirmed or given up. Before that it may emit "applied" with
 * the slide that shows a new message, or "refused" with the Problem of a new text. */
#define RAMURE_TYPE_SLIDE_EDITOR (ramure_slide_editor_get_type())
G_DECLARE_FINAL_TYPE(RamureSlideEditor, ramure_slide_editor, RAMURE, SLIDE_EDITOR, GtkBox)

/* Shows the editor, on what suits this slide. The session must outlast it. */
void ramure_slide_editor_open(RamureSlideEditor *self, RamureSession *session, Slide slide);
