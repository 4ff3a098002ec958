/* The bar that warns when the file on screen has changed or gone, and otherwise hides. */
#pragma once

#include "app/model/session.h"

#define RAMURE_TYPE_FILE_BAR (ramure_file_bar_get_type())
G_DECLARE_FINAL_TYPE(RamureFileBar, ramure_file_bar, RAMURE, FILE_BAR, GtkBox)

void ramure_file_bar_follow(RamureFileBar *self, RamureSession *session);
