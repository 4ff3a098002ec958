/* The menu Read As, which chooses the format that a compressed file is read in. */
#pragma once

#include <gio/gio.h>

GMenuModel *format_menu_new(void);
