/* The line of figures above the pages, with buttons for all the others and for any remark. */
#pragma once

#include "app/session/session.h"

#define RAMURE_TYPE_SUMMARY_BAR (ramure_summary_bar_get_type())
G_DECLARE_FINAL_TYPE(RamureSummaryBar, ramure_summary_bar, RAMURE, SUMMARY_BAR, GtkBox)

/* Call it once. */
void ramure_summary_bar_follow(RamureSummaryBar *self, RamureSession *session);
