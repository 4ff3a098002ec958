/* A list model of blank items, for a table that goes by the numbers of its rows. It makes an item
 * only when a view asks for one, so that a million rows cost no more than ten. */
#pragma once

#include <gtk/gtk.h>

#define RAMURE_TYPE_ROW_LIST (ramure_row_list_get_type())
G_DECLARE_FINAL_TYPE(RamureRowList, ramure_row_list, RAMURE, ROW_LIST, GObject)

/* Adds or removes rows at the end. */
void ramure_row_list_resize(RamureRowList *self, guint count);
