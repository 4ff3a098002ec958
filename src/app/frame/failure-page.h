/* What a window shows when a file does not open: the cause, and the ways on from there. */
#pragma once

#include "app/session/session.h"

#define RAMURE_TYPE_FAILURE_PAGE (ramure_failure_page_get_type())
G_DECLARE_FINAL_TYPE(RamureFailurePage, ramure_failure_page, RAMURE, FAILURE_PAGE, GtkBox)

/* Call it once. */
void ramure_failure_page_follow(RamureFailurePage *self, RamureSession *session);
