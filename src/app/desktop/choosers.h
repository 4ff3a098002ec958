/* The dialogs in which the user chooses a file or a folder. All are modal. */
#pragma once

#include <gtk/gtk.h>

/* `file` is NULL if the user cancelled. Not called once the parent is closed. */
typedef void (*FileChosen)(GtkWindow *parent, GFile *file, gpointer data);

void dialog_choose_source(GtkWindow *parent, GFile *near, FileChosen chosen, gpointer data);

/* Not called if the user cancels. */
typedef void (*FilesChosen)(GtkWindow *parent, GPtrArray *files);
void dialog_choose_sources(GtkWindow *parent, GFile *near, FilesChosen chosen);

/* Proposes a name in the folder of `near`, which may be NULL. Only a local file can be chosen. */
void dialog_choose_name(GtkWindow *parent, const char *title, const char *proposal, GFile *near,
                        FileChosen chosen, gpointer data);

void dialog_choose_folder(GtkWindow *parent, const char *title, GFile *near, FileChosen chosen,
                          gpointer data);
