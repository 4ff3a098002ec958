/* The Try a Code page: the user types a code for each symbol, and sees its tree and its verdict. */
#pragma once

#include "app/pages/page.h"

#define RAMURE_TYPE_PROPOSAL_PAGE (ramure_proposal_page_get_type())
G_DECLARE_FINAL_TYPE(RamureProposalPage, ramure_proposal_page, RAMURE, PROPOSAL_PAGE, RamurePage)
