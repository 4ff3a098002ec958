#include "app/code-table.h"

#include "app/code-columns.h"
#include "app/symbol-row.h"
#include "app/widgets.h"
#include "study/code-table.h"

struct _RamureCodeTable {
    GtkBox parent;
    GtkEditable *search;
    GtkColumnView *view;
    GtkWidget *no_match;
    GtkSingleSelection *selection;
    GtkSortListModel *sorted;
    GtkFilterListModel *filtered;

    RamureDocument *document;
    bool is_following; /* the table's selection is being set from the document's */
};

G_DEFINE_FINAL_TYPE(RamureCodeTable, ramure_code_table, GTK_TYPE_BOX)

static guint find_row(RamureCodeTable *self, uint32_t leaf)
{
    GListModel *rows = G_LIST_MODEL(self->sorted);

    for (guint i = 0; leaf != HUF_NONE && i < g_list_model_get_n_items(rows); i++) {
        g_autoptr(RamureSymbolRow) row = g_list_model_get_item(rows, i);
        if (row->symbol->leaf == leaf)
            return i;
    }
    return GTK_INVALID_LIST_POSITION;
}

static void scroll_to(RamureCodeTable *self, guint position)
{
    /* Before GTK 4.12, only the list inside the column view has a way to scroll. */
    for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(self->view)); child;
         child = gtk_widget_get_next_sibling(child))
        if (GTK_IS_LIST_VIEW(child))
            gtk_widget_activate_action(child, "list.scroll-to-item", "u", position);
}

static guint mark_selected_row(RamureCodeTable *self)
{
    guint position = find_row(self, ramure_document_get_selection(self->document));

    self->is_following = true;
    gtk_single_selection_set_selected(self->selection, position);
    self->is_following = false;
    return position;
}

static void refilter(RamureCodeTable *self)
{
    gtk_filter_changed(gtk_filter_list_model_get_filter(self->filtered),
                       GTK_FILTER_CHANGE_DIFFERENT);
    gtk_widget_set_visible(self->no_match,
                           *gtk_editable_get_text(self->search) &&
                               g_list_model_get_n_items(G_LIST_MODEL(self->sorted)) == 0);
    if (self->document)
        mark_selected_row(self);
}

static void on_document_selection(RamureCodeTable *self)
{
    const Symbol *symbol = analysis_symbol_at(ramure_document_get_analysis(self->document),
                                              ramure_document_get_selection(self->document));

    /* A symbol picked in a drawing must show here, whatever was searched for. */
    if (symbol && !symbol_matches(symbol, gtk_editable_get_text(self->search)))
        gtk_editable_set_text(self->search, "");

    guint position = mark_selected_row(self);
    if (position != GTK_INVALID_LIST_POSITION)
        scroll_to(self, position);
}

static void on_row_selected(RamureCodeTable *self)
{
    const RamureSymbolRow *row = gtk_single_selection_get_selected_item(self->selection);

    if (!self->is_following && self->document)
        ramure_document_select(self->document, row ? row->symbol->leaf : HUF_NONE);
}

static void select_first_match(RamureCodeTable *self)
{
    g_autoptr(RamureSymbolRow) row = g_list_model_get_item(G_LIST_MODEL(self->sorted), 0);

    if (row)
        ramure_document_select(self->document, row->symbol->leaf);
}

static void stop_search(RamureCodeTable *self)
{
    gtk_editable_set_text(self->search, "");
}

static void show_first_row(RamureCodeTable *self)
{
    if (g_list_model_get_n_items(G_LIST_MODEL(self->sorted)) > 0)
        scroll_to(self, 0);
}

static gboolean row_matches(gpointer item, gpointer data)
{
    const RamureSymbolRow *row = item;
    RamureCodeTable *self = data;

    return symbol_matches(row->symbol, gtk_editable_get_text(self->search));
}

void ramure_code_table_set_document(RamureCodeTable *self, RamureDocument *document)
{
    g_autoptr(GListModel) rows = ramure_symbol_rows_new(document);

    follow_document(&self->document, NULL, NULL, self);
    gtk_filter_list_model_set_model(self->filtered, NULL);
    stop_search(self);
    gtk_filter_list_model_set_model(self->filtered, rows);
    follow_document(&self->document, document, G_CALLBACK(on_document_selection), self);
    show_first_row(self);
    on_document_selection(self);
}

void ramure_code_table_start_search(RamureCodeTable *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->search));
}

static void dispose(GObject *object)
{
    RamureCodeTable *self = RAMURE_CODE_TABLE(object);

    follow_document(&self->document, NULL, NULL, self);
    gtk_widget_dispose_template(GTK_WIDGET(self), RAMURE_TYPE_CODE_TABLE);
    G_OBJECT_CLASS(ramure_code_table_parent_class)->dispose(object);
}

static void ramure_code_table_class_init(RamureCodeTableClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    SET_TEMPLATE(class, "code-table.ui");
    BIND_CHILD(class, RamureCodeTable, search);
    BIND_CHILD(class, RamureCodeTable, view);
    BIND_CHILD(class, RamureCodeTable, no_match);
    BIND_CHILD(class, RamureCodeTable, selection);
    BIND_CHILD(class, RamureCodeTable, sorted);
    BIND_CHILD(class, RamureCodeTable, filtered);
    BIND_CALLBACK(class, refilter);
    BIND_CALLBACK(class, select_first_match);
    BIND_CALLBACK(class, stop_search);
    BIND_CALLBACK(class, on_row_selected);
}

static void ramure_code_table_init(RamureCodeTable *self)
{
    g_autoptr(GtkFilter) filter = GTK_FILTER(gtk_custom_filter_new(row_matches, self, NULL));

    gtk_widget_init_template(GTK_WIDGET(self));
    code_columns_add(self->view);

    GtkSorter *sorter = gtk_column_view_get_sorter(self->view);
    gtk_filter_list_model_set_filter(self->filtered, filter);
    gtk_sort_list_model_set_sorter(self->sorted, sorter);
    g_signal_connect_object(sorter, "changed", G_CALLBACK(show_first_row), self,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
}
