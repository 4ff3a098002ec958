/* The tabs of the pages, for the header bar. Where they do not fit, a menu takes their place. */
#pragma once

#include "app/session/session.h"

#define RAMURE_TYPE_PAGE_SWITCHER (ramure_page_switcher_get_type())
G_DECLARE_FINAL_TYPE(RamurePageSwitcher, ramure_page_switcher, RAMURE, PAGE_SWITCHER, GtkWidget)

/* Call it once. */
void ramure_page_switcher_follow(RamurePageSwitcher *self, RamureSession *session);
