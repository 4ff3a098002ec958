/* The Build page: the tree, join by join, beside its node table. */
#pragma once

#include "app/model/document.h"

#define RAMURE_TYPE_BUILD_PAGE (ramure_build_page_get_type())
G_DECLARE_FINAL_TYPE(RamureBuildPage, ramure_build_page, RAMURE, BUILD_PAGE, GtkBox)

void ramure_build_page_set_document(GtkWidget *page, RamureDocument *document);
