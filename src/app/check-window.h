/* huf check, in a window: .HUF files, an original if there is one, and a verdict for each. */
#pragma once

#include "app/document.h"

#define RAMURE_TYPE_CHECK_WINDOW (ramure_check_window_get_type())
G_DECLARE_FINAL_TYPE(RamureCheckWindow, ramure_check_window, RAMURE, CHECK_WINDOW, GtkWindow)

/* `document` may be NULL. If it is a .HUF, it is the first to be checked; if it is another file or
 * a text, it is the original. */
void ramure_check_window_open(GtkWindow *parent, RamureDocument *document);
