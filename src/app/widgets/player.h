/* First, back, play, forward, last, and a slider, for anything that goes by steps. */
#pragma once

#include <gtk/gtk.h>

#define RAMURE_TYPE_PLAYER (ramure_player_get_type())
G_DECLARE_FINAL_TYPE(RamurePlayer, ramure_player, RAMURE, PLAYER, GtkBox)

/* Stops playing. While it plays, each step lasts `milliseconds`. */
void ramure_player_set_steps(RamurePlayer *self, GtkAdjustment *steps, guint milliseconds);

void steps_move(GtkAdjustment *steps, double count);
