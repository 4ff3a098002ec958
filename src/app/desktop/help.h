/* The help is one web page for each language, which the build makes from the pages in docs. */
#pragma once

#include <gtk/gtk.h>

/* Opens that of the user's language in the browser. */
void help_open(GtkWindow *parent);
