/* The table of the symbols and their codes. It can be sorted and searched, and its selected row
 * follows the document's selection. */
#include "app/pages/pages.h"

#include "app/model/row-search.h"
#include "app/widgets/code-label.h"
#include "app/widgets/table-view.h"
#include "app/widgets/widgets.h"

#include "app/base/signals.h"
#include "base/i18n.h"

struct _RamureCodeTable {
    GtkBox parent;
    GtkEditable *search;
    RamureTableView *table;
    GtkWidget *no_match;
    GtkColumnViewColumn *columns[CODE_COLUMNS];

    RamureDocument *document;
    GPtrArray *shown; /* of Symbol: those that match the search, in the order of the rows */
    RamureProgress *searching; /* NULL unless other rows are on their way */
    RowOrder row_order;
    size_t keys_asked;      /* see report_key() */
    bool wants_first_match; /* Enter was pressed before the rows came */
    bool has_appeared;
    int order; /* the last that the keys chose: twice its column, plus one if descending */
};

G_DEFINE_FINAL_TYPE(RamureCodeTable, ramure_code_table, GTK_TYPE_BOX)

static const Code *code_of(RamureCodeTable *self)
{
    return ramure_document_get_code(self->document);
}

static char *cell_text(gpointer owner, guint row, guint column)
{
    RamureCodeTable *self = owner;
    return code_cell(code_of(self), self->shown->pdata[row], column);
}

/* GTK 4.8 does not tell which columns it sorts by, but it asks them in that order until one tells
 * two items apart. So this records its column, and tells them apart if that is the next key. */
static int report_key(gconstpointer first, gconstpointer second, gpointer column)
{
    RamureCodeTable *self = g_object_get_data(column, "table");

    self->row_order.keys[self->keys_asked].column =
        GPOINTER_TO_UINT(g_object_get_data(column, "number"));
    return self->keys_asked++ == self->row_order.key_count ? -1 : 0;
}

static void read_row_order(RamureCodeTable *self, GtkSorter *sorter)
{
    RowOrder *order = &self->row_order;

    for (order->key_count = 0; order->key_count < CODE_COLUMNS; order->key_count++) {
        self->keys_asked = 0;

        GtkOrdering ordering = gtk_sorter_compare(sorter, self, sorter);
        if (ordering == GTK_ORDERING_EQUAL)
            break;
        order->keys[order->key_count].is_descending = ordering == GTK_ORDERING_LARGER;
    }
}

static const Symbol *selected_symbol(RamureCodeTable *self)
{
    return code_symbol_at(code_of(self), ramure_document_get_selection(self->document));
}

static void mark_selected_row(RamureCodeTable *self)
{
    guint row = 0;
    if (!g_ptr_array_find(self->shown, selected_symbol(self), &row))
        row = GTK_INVALID_LIST_POSITION;
    ramure_table_view_select(self->table, row);
    ramure_table_view_scroll_to(self->table, row);
}

static void take_rows(RamureCodeTable *self, GPtrArray *rows)
{
    g_ptr_array_unref(self->shown);
    self->shown = rows;
    ramure_table_view_reset(self->table, rows->len);
    gtk_widget_set_visible(self->no_match, *gtk_editable_get_text(self->search) && rows->len == 0);
    mark_selected_row(self);
    if (!selected_symbol(self))
        ramure_table_view_scroll_to(self->table, 0);
}

static void on_row_selected(RamureCodeTable *self, guint row)
{
    const Symbol *symbol = row < self->shown->len ? self->shown->pdata[row] : NULL;
    if (self->document)
        ramure_document_select(self->document, symbol ? leaf_of(code_of(self), symbol) : HUF_NONE);
}

static void select_first_match(RamureCodeTable *self)
{
    self->wants_first_match = self->searching != NULL;
    if (!self->searching)
        on_row_selected(self, 0);
}

static void on_rows_found(gpointer table, gpointer search)
{
    RamureCodeTable *self = table;

    g_clear_object(&self->searching);
    take_rows(self, g_ptr_array_ref(((RowSearch *)search)->rows));
    if (self->wants_first_match)
        select_first_match(self);
}

static void show_rows(RamureCodeTable *self)
{
    progress_stop(&self->searching);
    self->wants_first_match = false;
    if (!self->document || !self->has_appeared)
        return;

    const char *query = gtk_editable_get_text(self->search);
    GPtrArray *rows = search_rows_now(code_of(self), query, &self->row_order);
    if (rows) {
        take_rows(self, rows);
        return;
    }
    self->searching = ramure_progress_new();
    search_rows(code_of(self), query, &self->row_order, self->searching, on_rows_found, self);
}

/* GTK takes longer to build the first rows than the rest of the window, so the tree goes first. */
static void on_appeared(GtkWidget *widget)
{
    RAMURE_CODE_TABLE(widget)->has_appeared = true;
    show_rows(RAMURE_CODE_TABLE(widget));
}

static void on_order_changed(RamureCodeTable *self, GtkSorterChange change, GtkSorter *sorter)
{
    read_row_order(self, sorter);
    show_rows(self);
}

/* GTK's column titles cannot take the focus, so two keys go through the orders instead. */
static gboolean on_key_pressed(RamureCodeTable *self, guint key)
{
    const int orders = 2 * CODE_COLUMNS;
    if (key != GDK_KEY_Left && key != GDK_KEY_Right)
        return FALSE;
    do
        self->order = (self->order + (key == GDK_KEY_Right ? 1 : orders - 1)) % orders;
    while (!gtk_column_view_column_get_visible(self->columns[self->order / 2]));
    gtk_column_view_sort_by_column(ramure_table_view_get_view(self->table),
                                   self->columns[self->order / 2],
                                   self->order % 2 ? GTK_SORT_DESCENDING : GTK_SORT_ASCENDING);
    return TRUE;
}

static void stop_search(RamureCodeTable *self)
{
    gtk_editable_set_text(self->search, "");
}

static void on_document_selection(RamureCodeTable *self)
{
    const Symbol *symbol = selected_symbol(self);
    /* A symbol picked in a drawing must show here, whatever was searched for. */
    if (symbol && !symbol_matches(code_of(self), symbol, gtk_editable_get_text(self->search)))
        stop_search(self);
    mark_selected_row(self);
}

void ramure_code_table_set_document(RamureCodeTable *self, RamureDocument *document)
{
    g_return_if_fail(RAMURE_IS_CODE_TABLE(self));
    g_return_if_fail(RAMURE_IS_DOCUMENT(document));

    follow_object(&self->document, NULL, self);
    stop_search(self);
    follow_object(&self->document, document, self);

    /* With no weights, the table is too narrow for more words. */
    g_object_set(self->search, "placeholder-text",
                 weights_are_known(ramure_document_get_code(document)->weights)
                     ? _("Find a symbol or a code")
                     : C_("in a search field", "Find"),
                 NULL);
    follow_signal(document, "selection-changed", on_document_selection, self);
    show_rows(self);

    /* Until they are sorted, the rows of the new code show as they come. */
    if (self->searching)
        take_rows(self, search_rows_now(code_of(self), "", &(RowOrder){0}));
    for (CodeColumn column = 0; column < CODE_COLUMNS; column++)
        ramure_table_view_set_title(self->table, column, code_column_title(code_of(self), column));
}

int ramure_code_table_get_wanted_width(RamureCodeTable *self)
{
    g_return_val_if_fail(RAMURE_IS_CODE_TABLE(self), 0);

    GtkWidget *view = GTK_WIDGET(ramure_table_view_get_view(self->table));
    int least = 0;

    gtk_widget_measure(GTK_WIDGET(self), GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL, NULL);
    return least + (self->document ? code_label_extra_width(view, code_of(self)->tree->height) : 0);
}

void ramure_code_table_set_short(RamureCodeTable *self, bool is_short)
{
    g_return_if_fail(RAMURE_IS_CODE_TABLE(self));

    gtk_widget_set_vexpand(GTK_WIDGET(self), !is_short);
    ramure_table_view_ask_for_height_of_rows(self->table, is_short);
}

void ramure_code_table_start_search(RamureCodeTable *self)
{
    g_return_if_fail(RAMURE_IS_CODE_TABLE(self));

    gtk_widget_grab_focus(GTK_WIDGET(self->search));
}

static void add_column(RamureCodeTable *self, CodeColumn number)
{
    CellStyle style = number == COLUMN_CODE ? CELL_CODE : CELL_SYMBOL;
    GtkColumnViewColumn *column = ramure_table_view_add_column(
        self->table, "", code_column_is_numeric(number) ? CELL_NUMBER : style);
    g_autoptr(GtkSorter) sorter = GTK_SORTER(gtk_custom_sorter_new(report_key, column, NULL));
    g_object_set_data(G_OBJECT(column), "table", self);
    g_object_set_data(G_OBJECT(column), "number", GUINT_TO_POINTER(number));
    gtk_column_view_column_set_sorter(column, sorter);
    self->columns[number] = column;
}

static void dispose(GObject *object)
{
    RamureCodeTable *self = RAMURE_CODE_TABLE(object);
    progress_stop(&self->searching);
    follow_object(&self->document, NULL, self);
    template_dispose(object);
    g_clear_pointer(&self->shown, g_ptr_array_unref);
}

static void ramure_code_table_class_init(RamureCodeTableClass *class)
{
    g_type_ensure(RAMURE_TYPE_TABLE_VIEW);
    template_set(class, "code-table.ui");
    BIND_CHILDREN(class, RamureCodeTable, search, table, no_match);
    BIND_CALLBACKS(class, show_rows, select_first_match, stop_search, on_row_selected,
                   on_key_pressed);
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_code_table_init(RamureCodeTable *self)
{
    self->shown = g_ptr_array_new();
    gtk_widget_init_template(GTK_WIDGET(self));
    ramure_table_view_set_up(self->table, _("Code table"), cell_text, self);
    for (CodeColumn column = 0; column < CODE_COLUMNS; column++)
        add_column(self, column);

    widget_after_next_frame(GTK_WIDGET(self), on_appeared);

    /* A code comes in this order, so it needs no sorting. */
    GtkColumnView *view = ramure_table_view_get_view(self->table);
    gtk_column_view_sort_by_column(view, self->columns[COLUMN_COUNT], GTK_SORT_DESCENDING);
    self->order = 2 * COLUMN_COUNT + 1;
    follow_signal(gtk_column_view_get_sorter(view), "changed", on_order_changed, self);
}
