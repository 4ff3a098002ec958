/* The dialogs in which the user chooses a file or a folder. Each is modal, and starts in the folder
 * of the file `near`, which may be NULL. */
#pragma once

#include <gtk/gtk.h>

/* `file` is NULL if the user cancelled. There is no call if the parent was closed meanwhile. */
typedef void (*FileChosen)(GtkWindow *parent, GFile *file, gpointer data);

void dialog_choose_source(GtkWindow *parent, const char *title, GFile *near, FileChosen chosen,
                          gpointer data);
void dialog_choose_source_folder(GtkWindow *parent, GFile *near, FileChosen chosen, gpointer data);

/* `files` holds GFiles. There is no call if the user cancels. */
typedef void (*FilesChosen)(GPtrArray *files, gpointer data);
void dialog_choose_sources(GtkWindow *parent, GFile *near, FilesChosen chosen, gpointer data);

/* These two ask where to save. A place with no local path is refused, and counts as a cancel. */
void dialog_choose_name(GtkWindow *parent, const char *title, const char *proposal, GFile *near,
                        FileChosen chosen, gpointer data);

void dialog_choose_folder(GtkWindow *parent, const char *title, GFile *near, FileChosen chosen,
                          gpointer data);
