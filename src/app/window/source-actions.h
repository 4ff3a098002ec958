/* The actions that change what a window studies: they choose the source, how it is read, the page,
 * and how weights are shown. */
#pragma once

#include "app/window/actions.h"

void source_actions_add(ActionContext *context);

/* Enables those that make sense now. Call it after each change of the session. */
void source_actions_update(const ActionContext *context);
