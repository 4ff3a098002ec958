/* The buttons beside the figures: the menus for the unit and the tie rule, Export and Present. */
#pragma once

#include "app/session/session.h"

#define RAMURE_TYPE_OPTION_BAR (ramure_option_bar_get_type())
G_DECLARE_FINAL_TYPE(RamureOptionBar, ramure_option_bar, RAMURE, OPTION_BAR, GtkBox)

/* Call it once. */
void ramure_option_bar_follow(RamureOptionBar *self, RamureSession *session);

/* The Export menu is slow to build, so the window calls this only once it is on screen. */
void ramure_option_bar_fill_menu(RamureOptionBar *self);
