/* The Overview page: tree, histogram and code table, with their controls. */
#pragma once

#include "app/model/document.h"

#include <gtk/gtk.h>

#define RAMURE_TYPE_OVERVIEW_PAGE (ramure_overview_page_get_type())
G_DECLARE_FINAL_TYPE(RamureOverviewPage, ramure_overview_page, RAMURE, OVERVIEW_PAGE, GtkBox)

/* Adds the page's actions to a window's, so that its shortcuts work wherever the focus is. */
void ramure_overview_page_add_actions(RamureOverviewPage *self, GActionMap *actions);

void ramure_overview_page_set_document(GtkWidget *page, RamureDocument *document);
HistogramOptions ramure_overview_page_get_display(RamureOverviewPage *self);
