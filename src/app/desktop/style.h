/* Loads the style sheet, and keeps the windows light or dark: as the desktop prefers, unless the
 * user has chosen otherwise. */
#pragma once

#include <gtk/gtk.h>

/* Call it once, after settings_init(). */
void style_init(GApplication *application);
