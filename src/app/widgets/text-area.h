/* A field for a text of many lines. It is as tall as its text, up to a few lines, and stays quick
 * with megabytes in it. It has the property "text". */
#pragma once

#include <gtk/gtk.h>

/* GTK lays out a whole line at each key. So if one is longer than this, the field shows only the
 * start of the text, and the user can replace that but not edit it. */
#define MAX_EDITED_LINE_BYTES ((size_t)16 * 1024)

#define RAMURE_TYPE_TEXT_AREA (ramure_text_area_get_type())
G_DECLARE_FINAL_TYPE(RamureTextArea, ramure_text_area, RAMURE, TEXT_AREA, GtkBox)

/* `name` is for screen readers, and `hint` shows while there is no text. */
void ramure_text_area_describe(RamureTextArea *self, const char *name, const char *hint);

void ramure_text_area_select_all(RamureTextArea *self);

/* Underlines a line as faulty, in place of the last. Lines count from 1, and 0 is none. */
void ramure_text_area_mark_line(RamureTextArea *self, size_t line);
