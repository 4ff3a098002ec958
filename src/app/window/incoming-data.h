/* Receives what is dropped on a window or pasted into it. Files get a choice of what to do with
 * them, and a text goes to the editor. */
#pragma once

#include "app/frame/frame.h"
#include "app/window/actions.h"

/* Makes the window accept drops, and adds the action "paste". `zones` is a child of the window. */
void incoming_data_accept(const ActionContext *context, RamureDropZones *zones);
