/* The bar under the figures that a gzip, ZIP, PNG or JPEG file gets. It lists the trees inside the
 * file, and shows where its bits go. For any other source it is hidden. */
#pragma once

#include "app/session/session.h"

#define RAMURE_TYPE_TREE_BAR (ramure_tree_bar_get_type())
G_DECLARE_FINAL_TYPE(RamureTreeBar, ramure_tree_bar, RAMURE, TREE_BAR, GtkBox)

void ramure_tree_bar_follow(RamureTreeBar *self, RamureSession *session);
