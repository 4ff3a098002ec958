/* The targets that cover a window while files hover over it, or once files are pasted: Look Inside,
 * Compress and Decompress. */
#pragma once

#include "app/jobs/drop.h"

#include <gtk/gtk.h>

/* It emits "chosen" with a Zone and a GPtrArray of the GFiles that it applies to. */
#define RAMURE_TYPE_DROP_ZONES (ramure_drop_zones_get_type())
G_DECLARE_FINAL_TYPE(RamureDropZones, ramure_drop_zones, RAMURE, DROP_ZONES, GtkBox)

/* Shows the targets that suit these files, once it has looked at them. They follow a drag, or else
 * wait for a click. */
void ramure_drop_zones_show(RamureDropZones *self, GSList *files, bool is_dragging);
void ramure_drop_zones_hide(RamureDropZones *self);

/* The first lights the target that is `x` pixels from the left, and the second chooses
 * that target for these files. */
void ramure_drop_zones_hover(RamureDropZones *self, double x);
void ramure_drop_zones_drop(RamureDropZones *self, GSList *files, double x);
