/* When a menu closes, GTK may leave the focus on one of its hidden items, and no key then reaches
 * the window. This module gives the focus back to the widget that had it before the menu. */
#pragma once

#include <gtk/gtk.h>

/* Call it once for a window. It covers every menu and popover that the window will ever have. */
void window_restore_focus_after_menus(GtkWindow *window);
