#include "app/widgets/table-view.h"

#include "app/widgets/code-label.h"
#include "app/widgets/row-list.h"
#include "app/widgets/widgets.h"
#include "app/widgets/wrapping-cell.h"
#include "base/text/direction.h"

#define UNWRAPPED_CHARACTERS 20

/* To make, fill or destroy the widgets of all the ROWS_WITH_WIDGETS takes over 100 ms. So each
 * frame deals with a few, and with those in view first. */
#define ROWS_PER_FRAME 16
#define MAX_ROWS_IN_VIEW 60

struct _RamureTableView {
    GtkBox parent;
    GtkColumnView *view;
    GtkAdjustment *scroll_bar;
    GtkSingleSelection *selection;
    RamureRowList *rows;
    guint row_count; /* which `rows` is on its way to */
    guint selected_row;
    GHashTable *bound;    /* from each GtkListItem in use to its factory */
    GHashTable *unfilled; /* the same, for those that are hidden until they get their text */
    guint catch_up_tick;
    CellText text;
    const CellWidgets *widgets;
    gpointer owner;
    bool is_quiet;    /* the selection is being set by the program */
    guint wanted_row; /* to scroll to, or GTK_INVALID_LIST_POSITION */
    bool wants_focus; /* that row is also to get the keys */
    guint scroll_tick;
};

G_DEFINE_FINAL_TYPE(RamureTableView, ramure_table_view, GTK_TYPE_BOX)

static guint number_on(gpointer factory, const char *key)
{
    return GPOINTER_TO_UINT(g_object_get_data(factory, key));
}

static void set_up_cell(GtkListItemFactory *factory, GtkListItem *cell, RamureTableView *self)
{
    CellStyle style = number_on(factory, "style");
    if (style == CELL_WIDGET) {
        gtk_list_item_set_child(cell, self->widgets->make(self->owner));
        return;
    }

    GtkWidget *child =
        g_object_new(style == CELL_CODE ? RAMURE_TYPE_CODE_LABEL : GTK_TYPE_LABEL, NULL);
    if (style == CELL_NUMBER)
        gtk_label_set_xalign(GTK_LABEL(child), 1);
    else if (style != CELL_CODE)
        g_object_set(child, "xalign", 0.0, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                     "max-width-chars", UNWRAPPED_CHARACTERS, NULL);
    gtk_widget_add_css_class(child, style == CELL_NUMBER ? "numeric" : "text-cell");
    widget_set_css_class(child, "symbol", style == CELL_SYMBOL);
    if (style != CELL_NUMBER) {
        gtk_widget_set_parent(child, g_object_new(RAMURE_TYPE_WRAPPING_CELL, NULL));
        child = gtk_widget_get_parent(child);
    }
    gtk_list_item_set_child(cell, child);
}

static guint count_listed(RamureTableView *self)
{
    return g_list_model_get_n_items(G_LIST_MODEL(self->rows));
}

static void fill_cell(RamureTableView *self, gpointer cell, gpointer factory)
{
    GtkWidget *child = gtk_list_item_get_child(cell);
    guint row = gtk_list_item_get_position(cell);

    gtk_widget_set_opacity(child, 1);
    if (number_on(factory, "style") == CELL_WIDGET) {
        self->widgets->fill(self->owner, child, row, number_on(factory, "column"));
        return;
    }
    if (RAMURE_IS_WRAPPING_CELL(child))
        child = gtk_widget_get_first_child(child);

    g_autofree char *text = self->text(self->owner, row, number_on(factory, "column"));
    if (RAMURE_IS_CODE_LABEL(child)) {
        ramure_code_label_set_code(RAMURE_CODE_LABEL(child), text);
        return;
    }

    g_autofree char *isolated = isolate_cell(text);
    g_autofree char *shown = start_left_to_right(isolated);
    if (g_str_equal(gtk_label_get_text(GTK_LABEL(child)), shown))
        return;
    gtk_label_set_text(GTK_LABEL(child), shown);
    /* Only what is long may wrap. */
    if (gtk_label_get_wrap(GTK_LABEL(child)))
        gtk_label_set_width_chars(GTK_LABEL(child),
                                  (int)MIN(g_utf8_strlen(text, -1), UNWRAPPED_CHARACTERS));
}

/* This takes every row to be of the same height. */
static double rows_in(RamureTableView *self, double pixels)
{
    return pixels * count_listed(self) / MAX(1, gtk_adjustment_get_upper(self->scroll_bar));
}

static double first_row_in_view(RamureTableView *self)
{
    return rows_in(self, gtk_adjustment_get_value(self->scroll_bar));
}

static bool is_near_view(RamureTableView *self, guint row)
{
    const double margin = 8;
    double first = first_row_in_view(self);
    double in_view = rows_in(self, gtk_adjustment_get_page_size(self->scroll_bar));

    return count_listed(self) <= MAX_ROWS_IN_VIEW ||
           (row >= first - margin && row <= first + MIN(in_view, MAX_ROWS_IN_VIEW) + margin);
}

static bool catch_up(gpointer view);

static void fill_now_or_soon(gpointer cell, gpointer factory, gpointer view)
{
    RamureTableView *self = view;

    if (gtk_list_item_get_position(cell) < self->row_count &&
        is_near_view(self, gtk_list_item_get_position(cell))) {
        g_hash_table_remove(self->unfilled, cell);
        fill_cell(self, cell, factory);
    } else {
        g_hash_table_insert(self->unfilled, cell, factory);
        gtk_widget_set_opacity(gtk_list_item_get_child(cell), 0);
        widget_work_in_frames(self, &self->catch_up_tick, catch_up);
    }
}

static void bind_cell(GtkListItemFactory *factory, GtkListItem *cell, RamureTableView *self)
{
    g_hash_table_insert(self->bound, cell, factory);
    fill_now_or_soon(cell, factory, self);
}

static void unbind_cell(GtkListItemFactory *factory, GtkListItem *cell, RamureTableView *self)
{
    g_hash_table_remove(self->bound, cell);
    g_hash_table_remove(self->unfilled, cell);
}

static void fill_some_cells(RamureTableView *self)
{
    guint allowed =
        ROWS_PER_FRAME * g_list_model_get_n_items(gtk_column_view_get_columns(self->view));
    GHashTableIter cells;
    gpointer cell = NULL;
    gpointer factory = NULL;

    g_hash_table_iter_init(&cells, self->unfilled);
    while (g_hash_table_iter_next(&cells, &cell, &factory)) {
        if (gtk_list_item_get_position(cell) < self->row_count &&
            (allowed > 0 || is_near_view(self, gtk_list_item_get_position(cell)))) {
            allowed -= allowed > 0;
            fill_cell(self, cell, factory);
            g_hash_table_iter_remove(&cells);
        }
    }
}

static void show_selection(RamureTableView *self)
{
    self->is_quiet = true;
    gtk_single_selection_set_selected(self->selection, self->selected_row < count_listed(self)
                                                           ? self->selected_row
                                                           : GTK_INVALID_LIST_POSITION);
    self->is_quiet = false;
}

/* Past the rows that have widgets, any number comes and goes at no cost. */
static void list_some_rows(RamureTableView *self)
{
    int now = (int)MIN(count_listed(self), ROWS_WITH_WIDGETS);
    int wanted = (int)MIN(self->row_count, ROWS_WITH_WIDGETS);
    int next = CLAMP(wanted, now - ROWS_PER_FRAME, now + ROWS_PER_FRAME);

    guint count = next == wanted ? self->row_count : (guint)next;

    /* GTK reuses the widgets of rows that it scrolls away from, but not of those removed. */
    if (first_row_in_view(self) > count)
        gtk_adjustment_set_value(self->scroll_bar, 0);
    self->is_quiet = true;
    ramure_row_list_resize(self->rows, count);
    show_selection(self);
}

static bool has_caught_up(RamureTableView *self)
{
    return count_listed(self) == self->row_count && g_hash_table_size(self->unfilled) == 0;
}

static bool catch_up(gpointer view)
{
    RamureTableView *self = view;

    if (count_listed(self) != self->row_count)
        list_some_rows(self);
    fill_some_cells(self);
    return !has_caught_up(self);
}

/* GTK has no property for this, so it is done on the header's own widgets. */
static void align_last_title(GtkColumnView *view, CellStyle style)
{
    GtkWidget *title = gtk_widget_get_last_child(gtk_widget_get_first_child(GTK_WIDGET(view)));
    GtkWidget *content = title ? gtk_widget_get_first_child(title) : NULL;
    if (content && style == CELL_NUMBER)
        gtk_widget_set_halign(content, GTK_ALIGN_END);
    else if (content)
        gtk_widget_add_css_class(content, "text-cell");
}

GtkColumnViewColumn *ramure_table_view_add_column(RamureTableView *self, const char *title,
                                                  CellStyle style)
{
    g_return_val_if_fail(RAMURE_IS_TABLE_VIEW(self), NULL);

    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    guint number = g_list_model_get_n_items(gtk_column_view_get_columns(self->view));
    g_object_set_data(G_OBJECT(factory), "column", GUINT_TO_POINTER(number));
    g_object_set_data(G_OBJECT(factory), "style", GUINT_TO_POINTER(style));
    g_signal_connect(factory, "setup", G_CALLBACK(set_up_cell), self);
    g_signal_connect(factory, "bind", G_CALLBACK(bind_cell), self);
    g_signal_connect(factory, "unbind", G_CALLBACK(unbind_cell), self);

    g_autoptr(GtkColumnViewColumn) column = gtk_column_view_column_new(title, factory);
    gtk_column_view_column_set_expand(column, style == CELL_CODE || style == CELL_TEXT);
    gtk_column_view_append_column(self->view, column);
    align_last_title(self->view, style);
    return column;
}

GtkColumnViewColumn *ramure_table_view_add_widget_column(RamureTableView *self, const char *title,
                                                         const CellWidgets *widgets)
{
    g_return_val_if_fail(RAMURE_IS_TABLE_VIEW(self), NULL);

    self->widgets = widgets;
    return ramure_table_view_add_column(self, title, CELL_WIDGET);
}

void ramure_table_view_scroll_sideways(RamureTableView *self, GtkWidget *widget)
{
    g_return_if_fail(RAMURE_IS_TABLE_VIEW(self));

    GtkAdjustment *across = gtk_scrollable_get_hadjustment(GTK_SCROLLABLE(self->view));
    double left = gtk_adjustment_get_value(across);
    graphene_rect_t box;

    g_object_set(gtk_widget_get_parent(GTK_WIDGET(self->view)), "hscrollbar-policy",
                 GTK_POLICY_AUTOMATIC, NULL);
    if (widget && gtk_adjustment_get_upper(across) > gtk_adjustment_get_page_size(across) &&
        gtk_widget_compute_bounds(widget, GTK_WIDGET(self), &box))
        gtk_adjustment_clamp_page(across, left + box.origin.x - box.size.width,
                                  left + box.origin.x + box.size.width + 16);
}

void ramure_table_view_set_title(RamureTableView *self, guint column, const char *title)
{
    g_return_if_fail(RAMURE_IS_TABLE_VIEW(self));

    g_autoptr(GtkColumnViewColumn) found =
        g_list_model_get_item(gtk_column_view_get_columns(self->view), column);
    gtk_column_view_column_set_title(found, title);
    gtk_column_view_column_set_visible(found, title != NULL);
}

void ramure_table_view_set_up(RamureTableView *self, const char *name, CellText text,
                              gpointer owner)
{
    g_return_if_fail(RAMURE_IS_TABLE_VIEW(self));

    self->text = text;
    self->owner = owner;
    widget_set_accessible_label(GTK_WIDGET(self->view), name);
}

GtkColumnView *ramure_table_view_get_view(RamureTableView *self)
{
    g_return_val_if_fail(RAMURE_IS_TABLE_VIEW(self), NULL);

    return self->view;
}

void ramure_table_view_ask_for_height_of_rows(RamureTableView *self, bool asks)
{
    g_return_if_fail(RAMURE_IS_TABLE_VIEW(self));

    g_object_set(gtk_widget_get_parent(GTK_WIDGET(self->view)), "propagate-natural-height", asks,
                 NULL);
}

void ramure_table_view_show_whole(RamureTableView *self, bool is_whole)
{
    g_return_if_fail(RAMURE_IS_TABLE_VIEW(self));

    g_object_set(gtk_widget_get_parent(GTK_WIDGET(self->view)), "vscrollbar-policy",
                 is_whole ? GTK_POLICY_NEVER : GTK_POLICY_AUTOMATIC, NULL);
}

void ramure_table_view_reset(RamureTableView *self, guint row_count)
{
    g_return_if_fail(RAMURE_IS_TABLE_VIEW(self));

    self->row_count = row_count;
    self->selected_row = GTK_INVALID_LIST_POSITION;
    list_some_rows(self);

    /* The cells are filled in place, since GTK would build every cell again if the model said that
     * it had changed. */
    g_hash_table_foreach(self->bound, fill_now_or_soon, self);
    if (!has_caught_up(self))
        widget_work_in_frames(self, &self->catch_up_tick, catch_up);
}

void ramure_table_view_select(RamureTableView *self, guint row)
{
    g_return_if_fail(RAMURE_IS_TABLE_VIEW(self));

    self->selected_row = row;
    show_selection(self);
}

/* A row has a widget only while it is near the view. */
static void focus_selected_row(GtkWidget *list)
{
    for (GtkWidget *row = gtk_widget_get_first_child(list); row;
         row = gtk_widget_get_next_sibling(row))
        if (gtk_widget_get_state_flags(row) & GTK_STATE_FLAG_SELECTED)
            gtk_widget_grab_focus(row);
}

/* Before GTK 4.12, only the list inside the column view has a way to scroll. */
static void scroll(GtkWidget *widget)
{
    RamureTableView *self = RAMURE_TABLE_VIEW(widget);
    self->scroll_tick = 0;
    for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(self->view)); child;
         child = gtk_widget_get_next_sibling(child))
        if (GTK_IS_LIST_VIEW(child) && self->wanted_row < count_listed(self)) {
            gtk_widget_activate_action(child, "list.scroll-to-item", "u", self->wanted_row);
            if (self->wants_focus)
                focus_selected_row(child);
        }
}

/* A row learns that its text wraps only once it is in view, and may then grow out of it. */
static void scroll_twice(GtkWidget *widget)
{
    RamureTableView *self = RAMURE_TABLE_VIEW(widget);
    bool is_listed = count_listed(self) == self->row_count;

    scroll(widget);
    self->scroll_tick = widget_after_next_frame(widget, is_listed ? scroll : scroll_twice);
}

void ramure_table_view_scroll_to(RamureTableView *self, guint row)
{
    g_return_if_fail(RAMURE_IS_TABLE_VIEW(self));

    GtkWidget *widget = GTK_WIDGET(self);
    self->wanted_row = row;
    self->wants_focus = false;
    if (self->scroll_tick)
        gtk_widget_remove_tick_callback(widget, self->scroll_tick);
    /* New rows have no height until a frame has laid them out. */
    self->scroll_tick = widget_after_next_frame(widget, scroll_twice);
}

void ramure_table_view_focus_row(RamureTableView *self, guint row)
{
    g_return_if_fail(RAMURE_IS_TABLE_VIEW(self));

    ramure_table_view_select(self, row);
    ramure_table_view_scroll_to(self, row);
    self->wants_focus = true;
}

static void on_selection_changed(RamureTableView *self)
{
    guint row = gtk_single_selection_get_selected(self->selection);

    if (self->is_quiet)
        return;
    self->selected_row = row < self->row_count ? row : GTK_INVALID_LIST_POSITION;
    g_signal_emit_by_name(self, "row-selected", self->selected_row);
}

/* Tab leaves the table, where GTK would stop at every row. The arrows move inside it. */
static gboolean focus(GtkWidget *widget, GtkDirectionType direction)
{
    bool is_tab = direction == GTK_DIR_TAB_FORWARD || direction == GTK_DIR_TAB_BACKWARD;
    return !(is_tab && gtk_widget_get_focus_child(widget)) &&
           GTK_WIDGET_CLASS(ramure_table_view_parent_class)->focus(widget, direction);
}

static void dispose(GObject *object)
{
    RamureTableView *self = RAMURE_TABLE_VIEW(object);

    if (self->catch_up_tick)
        gtk_widget_remove_tick_callback(GTK_WIDGET(self), self->catch_up_tick);
    self->catch_up_tick = 0;
    template_dispose(object);
}

static void finalize(GObject *object)
{
    g_hash_table_unref(RAMURE_TABLE_VIEW(object)->bound);
    g_hash_table_unref(RAMURE_TABLE_VIEW(object)->unfilled);
    G_OBJECT_CLASS(ramure_table_view_parent_class)->finalize(object);
}

static void ramure_table_view_class_init(RamureTableViewClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    GTK_WIDGET_CLASS(class)->focus = focus;
    g_signal_new("row-selected", RAMURE_TYPE_TABLE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 1, G_TYPE_UINT);
    g_type_ensure(RAMURE_TYPE_ROW_LIST);
    template_set(class, "table-view.ui");
    BIND_CHILDREN(class, RamureTableView, view, selection, rows);
    BIND_CALLBACKS(class, on_selection_changed);
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_table_view_init(RamureTableView *self)
{
    self->bound = g_hash_table_new(NULL, NULL);
    self->unfilled = g_hash_table_new(NULL, NULL);
    gtk_widget_init_template(GTK_WIDGET(self));
    self->scroll_bar = gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(self->view));
}
