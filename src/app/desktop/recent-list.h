/* Reads and edits Ramure's part of the desktop's list of recent files, which all applications
 * share. GtkRecentManager can only remove a file for all of them, and it waits on the disk in the
 * main thread. These wait on it too, and are for a worker. A list that cannot be read is left as it
 * is. */
#pragma once

#include <gio/gio.h>

/* `list` is the path of recently-used.xbel. */
void recent_list_add(const char *list, GFile *file);

/* Forgets the files that Ramure last opened before `limit`, or all of them if that is NULL. */
void recent_list_forget(const char *list, GDateTime *limit);

/* Returns the URIs of the files, newest first. */
GStrv recent_list_read(const char *list);
