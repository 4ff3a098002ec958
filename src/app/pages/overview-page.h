/* The Overview page: the tree, the histogram and the code table together, with their controls. */
#pragma once

#include "app/pages/page.h"

#define RAMURE_TYPE_OVERVIEW_PAGE (ramure_overview_page_get_type())
G_DECLARE_FINAL_TYPE(RamureOverviewPage, ramure_overview_page, RAMURE, OVERVIEW_PAGE, RamurePage)

/* Adds the actions that zoom and search to a window's, so that their shortcuts work wherever the
 * focus is. */
void ramure_overview_page_add_actions(RamureOverviewPage *self, GActionMap *actions);
