/* Commands of one key, on any keyboard. Such a command goes by the key that is pressed, where the
 * character that it gives is of no use. */
#pragma once

#include <gtk/gtk.h>

/* This is XF86Presentation, for which GTK 4.8 has no name. */
#define KEY_PRESENTATION 0x100811A9

/* Returns the key value that the controller's current key stands for. That is a small Latin letter
 * for a capital or a letter of another script, and 0 or 1 for their keys without Shift on AZERTY.
 */
guint command_key(GtkEventController *keys);

/* Has the keys of 0 and 1 type those digits in a field, without Shift. Returns the controller that
 * does it. */
GtkEventController *entry_type_bits_without_shift(GtkEntry *entry);
