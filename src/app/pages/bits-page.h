/* The Bits page: a .HUF file bit by bit, beside the tree that reads it. */
#pragma once

#include "app/pages/page.h"

#define RAMURE_TYPE_BITS_PAGE (ramure_bits_page_get_type())
G_DECLARE_FINAL_TYPE(RamureBitsPage, ramure_bits_page, RAMURE, BITS_PAGE, RamurePage)
