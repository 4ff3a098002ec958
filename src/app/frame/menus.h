/* These menus follow the tables of the courses' formats, of the units and of the views. */
#pragma once

#include <gio/gio.h>

GMenuModel *format_menu_new(void);
GMenuModel *unit_menu_new(void);
GMenuModel *export_menu_new(void);
