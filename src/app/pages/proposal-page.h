/* The page on which the user tries a code of their own. */
#pragma once

#include "app/model/document.h"

#define RAMURE_TYPE_PROPOSAL_PAGE (ramure_proposal_page_get_type())
G_DECLARE_FINAL_TYPE(RamureProposalPage, ramure_proposal_page, RAMURE, PROPOSAL_PAGE, GtkBox)

void ramure_proposal_page_set_document(GtkWidget *page, RamureDocument *document);
