/* A GtkColumnView of texts that a function provides, with one selected row. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

typedef enum {
    CELL_TEXT, /* takes the spare width */
    CELL_NAME,
    CELL_NUMBER,
    CELL_SYMBOL,
    CELL_CODE,
} CellStyle;

/* The view frees the text. */
typedef char *(*CellText)(gpointer owner, guint row, guint column);

/* Emits "row-selected" with a row or GTK_INVALID_LIST_POSITION, when the user picks one. */
#define RAMURE_TYPE_TABLE_VIEW (ramure_table_view_get_type())
G_DECLARE_FINAL_TYPE(RamureTableView, ramure_table_view, RAMURE, TABLE_VIEW, GtkBox)

/* `name` is for screen readers. The owner must outlive the view. */
void ramure_table_view_set_up(RamureTableView *self, const char *name, CellText text,
                              gpointer owner);
GtkColumnViewColumn *ramure_table_view_add_column(RamureTableView *self, const char *title,
                                                  CellStyle style);
GtkColumnView *ramure_table_view_get_view(RamureTableView *self);

/* Reads every row again. */
void ramure_table_view_reset(RamureTableView *self, guint row_count);

/* Both accept GTK_INVALID_LIST_POSITION. */
void ramure_table_view_select(RamureTableView *self, guint row);
void ramure_table_view_scroll_to(RamureTableView *self, guint row);
