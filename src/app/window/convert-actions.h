/* The actions that compress or decompress the document, by adding a job to the window's queue. */
#pragma once

#include "app/window/actions.h"

void convert_actions_add(ActionContext *context);

/* Enables those that make sense now. Call it after each change of the session or the queue. */
void convert_actions_update(const ActionContext *context);
