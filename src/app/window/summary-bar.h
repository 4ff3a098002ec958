/* The strip of key figures above the pages, and the details behind it. */
#pragma once

#include "app/model/document.h"

#include <gtk/gtk.h>

#define RAMURE_TYPE_SUMMARY_BAR (ramure_summary_bar_get_type())
G_DECLARE_FINAL_TYPE(RamureSummaryBar, ramure_summary_bar, RAMURE, SUMMARY_BAR, GtkBox)

void ramure_summary_bar_set_document(RamureSummaryBar *self, RamureDocument *document);
