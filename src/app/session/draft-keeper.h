/* A draft keeper writes a session's work to a draft, shortly after each change, for as long as that
 * work is saved nowhere else. When it is freed, it writes what is still waiting. */
#pragma once

#include "app/session/session.h"

#define RAMURE_TYPE_DRAFT_KEEPER (ramure_draft_keeper_get_type())
G_DECLARE_FINAL_TYPE(RamureDraftKeeper, ramure_draft_keeper, RAMURE, DRAFT_KEEPER, GObject)

/* days_kept() gives the desktop's privacy setting, as for drafts_forget(). At 0, nothing is kept.
 */
RamureDraftKeeper *ramure_draft_keeper_new(RamureSession *session, int (*days_kept)(void));

/* Says whether leaving a setup would lose typed work, or changes to a lesson. It may be NULL. */
bool ramure_draft_keeper_must_ask(RamureDraftKeeper *self, const Setup *work);

/* The user has chosen not to keep the work on this source. */
void ramure_draft_keeper_discard(RamureDraftKeeper *self, Storage *storage);
