/* The actions that take a drawing elsewhere: export, copy, print and present. */
#pragma once

#include "app/window/actions.h"

void export_actions_add(ActionContext *context);

/* Enables those that make sense now. Call it after each change of the session. */
void export_actions_update(const ActionContext *context);
