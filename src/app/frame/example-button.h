/* A button that opens one of the examples, and shows the shape of its tree above its title. */
#pragma once

#include "sources/examples.h"

#include <gtk/gtk.h>

GtkWidget *example_button_new(const Example *example);
