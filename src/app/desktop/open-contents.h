/* Open It shows what a file holds in the application for its kind, and never runs a program. */
#pragma once

#include "sources/source.h"

#include <gtk/gtk.h>

/* The source is as viewing-copy.h says, and is copied. If preparing it takes long, a dialog shows
 * the progress and can cancel. */
void open_contents(GtkWindow *parent, const Source *source);
