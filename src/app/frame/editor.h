/* The field in which a text or a table of weights is typed. It shows while the document is a typed
 * one, and marks the line of a fault. */
#pragma once

#include "app/session/session.h"
#include "app/widgets/toast.h"

#define RAMURE_TYPE_EDITOR (ramure_editor_get_type())
G_DECLARE_FINAL_TYPE(RamureEditor, ramure_editor, RAMURE, EDITOR, GtkBox)

/* Call it once. The toast says what is wrong with the text, and must last as long as the editor. It
 * binds the property "text" to the session's, both ways. */
void ramure_editor_follow(RamureEditor *self, RamureSession *session, RamureToast *toast);
