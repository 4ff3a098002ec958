/* The panel that shows a queue's jobs. It owns the queue, puts its questions to the user, and hides
 * while it is empty. */
#pragma once

#include "app/jobs/queue.h"

#include <gtk/gtk.h>

#define RAMURE_TYPE_QUEUE_PANEL (ramure_queue_panel_get_type())
G_DECLARE_FINAL_TYPE(RamureQueuePanel, ramure_queue_panel, RAMURE, QUEUE_PANEL, GtkBox)

RamureQueue *ramure_queue_panel_get_queue(RamureQueuePanel *self);

/* Makes the panel taller and removes its Close button, for a window that shows nothing else. */
void ramure_queue_panel_stand_alone(RamureQueuePanel *self);
