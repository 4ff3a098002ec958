/* The Overview page: tree, histogram and code table, with their controls. */
#pragma once

#include "app/model/document.h"

#include <gtk/gtk.h>

#define RAMURE_TYPE_OVERVIEW (ramure_overview_get_type())
G_DECLARE_FINAL_TYPE(RamureOverview, ramure_overview, RAMURE, OVERVIEW, GtkBox)

/* Adds the page's actions to a window's, so that its shortcuts work wherever the focus is. */
void ramure_overview_add_actions(RamureOverview *self, GActionMap *actions);

void ramure_overview_set_document(GtkWidget *page, RamureDocument *document);
HistogramOptions ramure_overview_get_display(RamureOverview *self);
