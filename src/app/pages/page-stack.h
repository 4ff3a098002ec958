/* Shows the session's document on the page that the session names, or says that it is empty. */
#pragma once

#include "app/session/session.h"

#define RAMURE_TYPE_PAGE_STACK (ramure_page_stack_get_type())
G_DECLARE_FINAL_TYPE(RamurePageStack, ramure_page_stack, RAMURE, PAGE_STACK, GtkBox)

/* Call it once. It adds the pages' own actions to a window's actions. */
void ramure_page_stack_follow(RamurePageStack *self, RamureSession *session, GActionMap *actions);

/* Steps the page on screen, and returns false if it has no steps. */
bool ramure_page_stack_step(RamurePageStack *self, int count);
