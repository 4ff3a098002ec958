/* A table of texts with one selected row, on top of GtkColumnView. It stores no text: it asks its
 * owner for that of each cell that comes into view. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

typedef enum {
    CELL_TEXT,   /* takes the spare width */
    CELL_NAME,   /* a text that keeps its own width */
    CELL_NUMBER, /* is aligned to the right */
    CELL_SYMBOL, /* is in the font for symbols */
    CELL_CODE,   /* has coloured bits, and takes the spare width */
    CELL_WIDGET, /* see CellWidgets */
} CellStyle;

/* Returns the text of a cell, which the table frees. */
typedef char *(*CellText)(gpointer owner, guint row, guint column);

/* It emits "row-selected" with a row or GTK_INVALID_LIST_POSITION, when the user picks one. */
#define RAMURE_TYPE_TABLE_VIEW (ramure_table_view_get_type())
G_DECLARE_FINAL_TYPE(RamureTableView, ramure_table_view, RAMURE, TABLE_VIEW, GtkBox)

/* `name` is for screen readers. The owner must outlive the view. */
void ramure_table_view_set_up(RamureTableView *self, const char *name, CellText text,
                              gpointer owner);
GtkColumnViewColumn *ramure_table_view_add_column(RamureTableView *self, const char *title,
                                                  CellStyle style);

/* Such a column has the owner's own widgets in place of texts. */
typedef struct {
    GtkWidget *(*make)(gpointer owner);
    void (*fill)(gpointer owner, GtkWidget *widget, guint row, guint column);
} CellWidgets;

GtkColumnViewColumn *ramure_table_view_add_widget_column(RamureTableView *self, const char *title,
                                                         const CellWidgets *widgets);

/* Lets the table be wider than its place, and brings a cell's widget into view unless it is NULL.
 */
void ramure_table_view_scroll_sideways(RamureTableView *self, GtkWidget *widget);

/* Gives a column another title. With NULL, it is hidden. */
void ramure_table_view_set_title(RamureTableView *self, guint column, const char *title);

GtkColumnView *ramure_table_view_get_view(RamureTableView *self);

/* Only a table of a few rows may ask for that. With the second, it takes no less, and never
 * scrolls. */
void ramure_table_view_ask_for_height_of_rows(RamureTableView *self, bool asks);
void ramure_table_view_show_whole(RamureTableView *self, bool is_whole);

/* Sets the number of rows, selects none, and asks for the text of every cell again. */
void ramure_table_view_reset(RamureTableView *self, guint row_count);

/* For either of these, GTK_INVALID_LIST_POSITION is no row. Neither emits a signal. */
void ramure_table_view_select(RamureTableView *self, guint row);
void ramure_table_view_scroll_to(RamureTableView *self, guint row);

/* Does both, and gives the row the keys, so that the arrows go on from it. */
void ramure_table_view_focus_row(RamureTableView *self, guint row);
