/* The bar of a presentation has every control that a finger needs. It shows on demand and then
 * fades, in a strip that the slides leave blank. It works through the presentation's actions,
 * "slide.*". */
#pragma once

#include <gtk/gtk.h>

#define SLIDE_BAR_HEIGHT 60

#define RAMURE_TYPE_SLIDE_BAR (ramure_slide_bar_get_type())
G_DECLARE_FINAL_TYPE(RamureSlideBar, ramure_slide_bar, RAMURE, SLIDE_BAR, GtkBox)

/* Shows the bar, until it has been left alone for a few seconds. */
void ramure_slide_bar_wake(RamureSlideBar *self);
void ramure_slide_bar_hide(RamureSlideBar *self);
