/* The strip of key figures above the pages: sizes, entropy and mean length. The other figures are
 * in its Details menu, and a remark shows below it when the source is unusual. */
#pragma once

#include "app/model/session.h"

#define RAMURE_TYPE_SUMMARY_BAR (ramure_summary_bar_get_type())
G_DECLARE_FINAL_TYPE(RamureSummaryBar, ramure_summary_bar, RAMURE, SUMMARY_BAR, GtkBox)

/* Call it once. */
void ramure_summary_bar_follow(RamureSummaryBar *self, RamureSession *session);
