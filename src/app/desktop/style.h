/* The style sheet, and light or dark: as the desktop prefers, unless the user overrides it. */
#pragma once

#include <gtk/gtk.h>

/* Adds the action "color-scheme". */
void style_init(GApplication *application);
