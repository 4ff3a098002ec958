/* The main button of a window, Compress or Decompress, with its menu of methods and of other ways
 * to save. It shows only while the document has bytes to convert. */
#pragma once

#include "app/session/session.h"

#define RAMURE_TYPE_CONVERT_BUTTON (ramure_convert_button_get_type())
G_DECLARE_FINAL_TYPE(RamureConvertButton, ramure_convert_button, RAMURE, CONVERT_BUTTON, GtkBox)

/* Call it once. */
void ramure_convert_button_follow(RamureConvertButton *self, RamureSession *session);

/* The menu is slow to build, so the window calls this only once it is on screen. */
void ramure_convert_button_fill_menu(RamureConvertButton *self);
