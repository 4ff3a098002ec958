/* A label for a code, whose 0s and 1s have the colours of the tree's edges in a light or a dark
 * theme. */
#pragma once

#include <gtk/gtk.h>

#define RAMURE_TYPE_CODE_LABEL (ramure_code_label_get_type())
G_DECLARE_FINAL_TYPE(RamureCodeLabel, ramure_code_label, RAMURE, CODE_LABEL, GtkWidget)

void ramure_code_label_set_code(RamureCodeLabel *self, const char *code);

/* A code that is too long for its room wraps, unless it is set to end in an ellipsis. */
void ramure_code_label_set_single_line(RamureCodeLabel *self);

/* Returns how much more than its least width a label inside `parent` needs, so as not to wrap a
 * code of this length. */
int code_label_extra_width(GtkWidget *parent, unsigned length);
