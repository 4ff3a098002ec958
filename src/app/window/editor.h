/* Where a text or a table of weights is typed. */
#pragma once

#include <gtk/gtk.h>

/* Emits "changed" when the user edits it. */
#define RAMURE_TYPE_EDITOR (ramure_editor_get_type())
G_DECLARE_FINAL_TYPE(RamureEditor, ramure_editor, RAMURE, EDITOR, GtkBox)

/* `name` is for screen readers; `hint` shows while it is empty. */
void ramure_editor_describe(RamureEditor *self, const char *name, const char *hint);

char *ramure_editor_get_text(RamureEditor *self);
void ramure_editor_set_text(RamureEditor *self, const char *text);
void ramure_editor_select_all(RamureEditor *self);

/* Shows a sentence under the text, and marks the line that it names. NULL clears both. */
void ramure_editor_set_problem(RamureEditor *self, const char *problem);
