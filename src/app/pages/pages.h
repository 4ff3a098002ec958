/* These are the classes of the pages and of their parts, each of which has a file of its name. */
#pragma once

#include "app/model/document.h"
#include "app/pages/page.h"
#include "app/session/session.h"

G_DECLARE_FINAL_TYPE(RamureOverviewPage, ramure_overview_page, RAMURE, OVERVIEW_PAGE, RamurePage)
G_DECLARE_FINAL_TYPE(RamureBuildPage, ramure_build_page, RAMURE, BUILD_PAGE, RamurePage)
G_DECLARE_FINAL_TYPE(RamureMessagePage, ramure_message_page, RAMURE, MESSAGE_PAGE, RamurePage)
G_DECLARE_FINAL_TYPE(RamureFiguresPage, ramure_figures_page, RAMURE, FIGURES_PAGE, RamurePage)
G_DECLARE_FINAL_TYPE(RamureBitsPage, ramure_bits_page, RAMURE, BITS_PAGE, RamurePage)
G_DECLARE_FINAL_TYPE(RamureProposalPage, ramure_proposal_page, RAMURE, PROPOSAL_PAGE, RamurePage)
G_DECLARE_FINAL_TYPE(RamureComparePage, ramure_compare_page, RAMURE, COMPARE_PAGE, RamurePage)

/* Adds the actions that zoom, search and fit the panes to a window's, so that their shortcuts work
 * wherever the focus is. */
void ramure_overview_page_add_actions(RamureOverviewPage *self, GActionMap *actions);

#define RAMURE_TYPE_CODE_TABLE (ramure_code_table_get_type())
G_DECLARE_FINAL_TYPE(RamureCodeTable, ramure_code_table, RAMURE, CODE_TABLE, GtkBox)

void ramure_code_table_set_document(RamureCodeTable *self, RamureDocument *document);

/* Returns the width at which no code wraps. */
int ramure_code_table_get_wanted_width(RamureCodeTable *self);

/* Has the table take only the height of its rows, or else all that there is. */
void ramure_code_table_set_short(RamureCodeTable *self, bool is_short);

/* Moves the focus to the search field. */
void ramure_code_table_start_search(RamureCodeTable *self);

#define RAMURE_TYPE_PAGE_STACK (ramure_page_stack_get_type())
G_DECLARE_FINAL_TYPE(RamurePageStack, ramure_page_stack, RAMURE, PAGE_STACK, GtkBox)

/* Call it once. It adds the pages' own actions to a window's actions. */
void ramure_page_stack_follow(RamurePageStack *self, RamureSession *session, GActionMap *actions);

/* Steps the page on screen, and returns false if it has no steps. */
bool ramure_page_stack_step(RamurePageStack *self, int count);
