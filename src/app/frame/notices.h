/* The toasts that a session causes: that its file has changed or gone, and what was assumed or
 * found amiss in reading its source. */
#pragma once

#include "app/session/session.h"

#define RAMURE_TYPE_NOTICES (ramure_notices_get_type())
G_DECLARE_FINAL_TYPE(RamureNotices, ramure_notices, RAMURE, NOTICES, GtkBox)

/* Call it once. */
void ramure_notices_follow(RamureNotices *self, RamureSession *session);
