/* Receives what is dropped on a window or pasted into it. Files get a choice of what to do with
 * them, and a text goes to the editor. */
#pragma once

#include "app/frame/frame.h"
#include "app/window/actions.h"

/* Makes the window accept drops, and adds the action "open-folder". `zones` is a child of the
 * window. */
void incoming_data_accept(const ActionContext *context, RamureDropZones *zones);

/* Adds the action "paste", which paste.c holds. */
void paste_accept(const ActionContext *context, RamureDropZones *zones);

/* A drop and a paste share these. Files are taken if there are any, and otherwise a text, which may
 * be a source, a table of codes or the addresses of files. */
GType incoming_type_of(GdkContentFormats *formats);
void incoming_text_take(const ActionContext *context, RamureDropZones *zones, const char *text);

/* Shows the targets for files that were not dragged. The Check screen takes them at once. */
void incoming_files_offer(const ActionContext *context, RamureDropZones *zones, GSList *files);
