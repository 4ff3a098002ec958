/* A toast is a short message that floats over the page, so that it pushes nothing aside. It is
 * hidden until it is shown, and the user can close it. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

/* It emits "accepted" when the button that it offers is clicked. */
#define RAMURE_TYPE_TOAST (ramure_toast_get_type())
G_DECLARE_FINAL_TYPE(RamureToast, ramure_toast, RAMURE, TOAST, GtkBox)

/* Shows a plain text, with no button and no time limit. NULL hides the toast. */
void ramure_toast_show(RamureToast *self, const char *text, bool is_warning);

/* These add to what is shown. */
void ramure_toast_offer(RamureToast *self, const char *button_label);
void ramure_toast_hide_after(RamureToast *self, guint seconds);
