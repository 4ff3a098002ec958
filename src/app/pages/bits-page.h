/* The Bits page: a .HUF bit by bit, beside the tree that reads it. */
#pragma once

#include "app/model/document.h"

#define RAMURE_TYPE_BITS_PAGE (ramure_bits_page_get_type())
G_DECLARE_FINAL_TYPE(RamureBitsPage, ramure_bits_page, RAMURE, BITS_PAGE, GtkBox)

void ramure_bits_page_set_document(GtkWidget *page, RamureDocument *document);
