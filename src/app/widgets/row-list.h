/* A list model of row numbers, for a table. It makes an item only when a view asks for one, so that
 * a table of a million rows costs no more than one of ten. */
#pragma once

#include <gtk/gtk.h>

#define RAMURE_TYPE_ROW_LIST (ramure_row_list_get_type())
G_DECLARE_FINAL_TYPE(RamureRowList, ramure_row_list, RAMURE, ROW_LIST, GObject)

/* Adds or removes rows at the end. */
void ramure_row_list_resize(RamureRowList *self, guint count);

/* An item of the list is a plain GObject that carries a number. */
guint row_item_get_number(gconstpointer item);
