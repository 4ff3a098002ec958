/* The table of the symbols and their codes. It can be sorted and searched, and its selected row
 * follows the document's selection. */
#pragma once

#include "app/model/document.h"

#include <gtk/gtk.h>

#define RAMURE_TYPE_CODE_TABLE (ramure_code_table_get_type())
G_DECLARE_FINAL_TYPE(RamureCodeTable, ramure_code_table, RAMURE, CODE_TABLE, GtkBox)

void ramure_code_table_set_document(RamureCodeTable *self, RamureDocument *document);

/* Moves the focus to the search field. */
void ramure_code_table_start_search(RamureCodeTable *self);
