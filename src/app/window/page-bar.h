/* The bar above the pages: their tabs, the menus for the unit and the tie rule, Export and Present.
 */
#pragma once

#include "app/model/session.h"

#define RAMURE_TYPE_PAGE_BAR (ramure_page_bar_get_type())
G_DECLARE_FINAL_TYPE(RamurePageBar, ramure_page_bar, RAMURE, PAGE_BAR, GtkBox)

/* Call it once. */
void ramure_page_bar_follow(RamurePageBar *self, RamureSession *session);

/* The Export menu is slow to build, so the window calls this only once it is on screen. */
void ramure_page_bar_fill_menu(RamurePageBar *self);
