#include "app/code-columns.h"

#include "app/code-label.h"
#include "app/symbol-row.h"
#include "app/widgets.h"
#include "study/code-table.h"

static void set_up_cell(GtkListItemFactory *factory, GtkListItem *cell, gpointer data)
{
    CodeColumn column = GPOINTER_TO_UINT(data);
    bool is_numeric = code_column_is_numeric(column);

    if (column == COLUMN_CODE) {
        gtk_list_item_set_child(cell, g_object_new(RAMURE_TYPE_CODE_LABEL, NULL));
        return;
    }
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "xalign", is_numeric ? 1.0 : 0.0, NULL);
    gtk_widget_add_css_class(label, is_numeric ? "numeric" : "symbol");
    gtk_list_item_set_child(cell, label);
}

static void bind_cell(GtkListItemFactory *factory, GtkListItem *cell, gpointer data)
{
    CodeColumn column = GPOINTER_TO_UINT(data);
    const RamureSymbolRow *row = gtk_list_item_get_item(cell);
    GtkWidget *child = gtk_list_item_get_child(cell);

    if (column == COLUMN_CODE)
        ramure_code_label_set_code(RAMURE_CODE_LABEL(child), row->symbol->code);
    else
        label_take_text(GTK_LABEL(child), code_cell(ramure_document_get_analysis(row->document),
                                                    row->symbol, column));
    if (column == COLUMN_SYMBOL)
        gtk_widget_set_tooltip_text(child, row->symbol->name);
}

static int compare_rows(gconstpointer first, gconstpointer second, gpointer data)
{
    const RamureSymbolRow *a = first;
    const RamureSymbolRow *b = second;

    return code_column_compare(GPOINTER_TO_UINT(data), a->symbol, b->symbol);
}

static GtkColumnViewColumn *new_column(CodeColumn column)
{
    gpointer data = GUINT_TO_POINTER(column);
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    g_autoptr(GtkSorter) sorter = GTK_SORTER(gtk_custom_sorter_new(compare_rows, data, NULL));

    g_signal_connect(factory, "setup", G_CALLBACK(set_up_cell), data);
    g_signal_connect(factory, "bind", G_CALLBACK(bind_cell), data);

    GtkColumnViewColumn *created = gtk_column_view_column_new(code_column_title(column), factory);
    gtk_column_view_column_set_sorter(created, sorter);
    gtk_column_view_column_set_expand(created, column == COLUMN_CODE);
    return created;
}

/* GTK has no property for this, so it is done on the header's own widgets. */
static void align_titles(GtkColumnView *view)
{
    GtkWidget *title = gtk_widget_get_first_child(gtk_widget_get_first_child(GTK_WIDGET(view)));

    for (CodeColumn column = 0; title && column < CODE_COLUMNS; column++) {
        GtkWidget *content = gtk_widget_get_first_child(title);
        if (content && code_column_is_numeric(column))
            gtk_widget_set_halign(content, GTK_ALIGN_END);
        title = gtk_widget_get_next_sibling(title);
    }
}

void code_columns_add(GtkColumnView *view)
{
    for (CodeColumn column = 0; column < CODE_COLUMNS; column++) {
        g_autoptr(GtkColumnViewColumn) created = new_column(column);
        gtk_column_view_append_column(view, created);
        if (column == COLUMN_COUNT)
            gtk_column_view_sort_by_column(view, created, GTK_SORT_DESCENDING);
    }
    align_titles(view);
}
