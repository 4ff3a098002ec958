/* This module keeps the screen awake, whichever desktop runs. */
#pragma once

#include <gtk/gtk.h>

/* It stays awake until the window is unmapped. The desktop may show the reason. */
void screen_saver_inhibit(GtkWindow *window, const char *reason);
