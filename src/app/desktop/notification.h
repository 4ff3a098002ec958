/* Tells the user something through the desktop, even if the application is about to end. */
#pragma once

#include <gio/gio.h>

/* It does nothing on a desktop that has no notifications, such as a bare window manager. */
void notification_send(GNotification *notification);
