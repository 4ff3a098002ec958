/* The Compare page: the true size of the source by each method, as a chart and a table. */
#pragma once

#include "app/pages/page.h"

#define RAMURE_TYPE_COMPARE_PAGE (ramure_compare_page_get_type())
G_DECLARE_FINAL_TYPE(RamureComparePage, ramure_compare_page, RAMURE, COMPARE_PAGE, RamurePage)
