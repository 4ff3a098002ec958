/* The controls for anything that goes by steps: first, back, play, forward, last, and a slider. The
 * step is the value of a GtkAdjustment. */
#pragma once

#include <gtk/gtk.h>

#define RAMURE_TYPE_PLAYER (ramure_player_get_type())
G_DECLARE_FINAL_TYPE(RamurePlayer, ramure_player, RAMURE, PLAYER, GtkBox)

/* Stops playing, and takes control of other steps. When played, each lasts `milliseconds` at the
 * usual speed. */
void ramure_player_set_steps(RamurePlayer *self, GtkAdjustment *steps, guint milliseconds);

/* Returns how far a key steps: 1, -1, G_MAXINT or its opposite for an end, or 0 for another key. */
int steps_for_key(guint key);

/* The first returns how many times faster than usual the user wants steps played. The second makes
 * the menu that sets it, through the application's action "play-speed". */
double play_speed(void);
GMenuModel *play_speed_menu_new(void);
