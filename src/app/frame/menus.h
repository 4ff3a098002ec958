/* These are the menus that are made from tables, such as those of the units and of the views. */
#pragma once

#include "app/model/document.h"

GMenuModel *format_menu_new(void);
GMenuModel *export_menu_new(void);

/* Returns the popover of the button View, which names this document's unit and construction. */
GtkWidget *view_menu_new(RamureDocument *document);
