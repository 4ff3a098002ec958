/* The Build page: the tree being built join by join, beside its table of nodes. It also has the
 * adaptive tree, and the exercise in which the student picks the joins. */
#pragma once

#include "app/pages/page.h"

#define RAMURE_TYPE_BUILD_PAGE (ramure_build_page_get_type())
G_DECLARE_FINAL_TYPE(RamureBuildPage, ramure_build_page, RAMURE, BUILD_PAGE, RamurePage)
