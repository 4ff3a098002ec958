/* The bar under the headline that a gzip, ZIP, PNG or JPEG file gets. It lists the trees inside the
 * file, and shows where its bits go. For any other source it is hidden. */
#include "app/frame/frame.h"

#include "app/base/signals.h"
#include "app/widgets/table-view.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "sources/embedded/fault-text.h"
#include "sources/embedded/foreign-text.h"
#include "sources/embedded/foreign.h"

#define LIST_WIDTH 700
#define ROW_HEIGHT 26
#define MAX_ROWS_IN_VIEW 11

struct _RamureTreeBar {
    GtkBox parent;
    GtkWidget *controls;
    GtkMenuButton *button;
    GtkLabel *choice;
    GtkBox *list_place;
    RamureBitUses *bit_uses;
    GtkLabel *kinds;
    GtkLabel *note;

    RamureTableView *list; /* NULL until it is first opened. Row 0 is the file's own bytes */
    RamureSession *session;
};

G_DEFINE_FINAL_TYPE(RamureTreeBar, ramure_tree_bar, GTK_TYPE_BOX)

static const ForeignFile *trees_of(RamureTreeBar *self)
{
    const TreeList *list = self->session ? ramure_session_get_outcome(self->session)->trees : NULL;

    return list ? list->file : NULL;
}

/* A row of the last file may be asked for while the list catches up with a new one. */
static char *cell_text(gpointer bar, guint row, guint column)
{
    const ForeignFile *file = trees_of(bar);

    if (!file || row == 0 || row > file->tree_count)
        return g_strdup(row == 0 && column == TREE_COLUMN_PLACE ? _("The file’s own bytes") : "");
    return tree_cell(file, row, column);
}

static void on_row_selected(RamureTreeBar *self, guint row)
{
    if (row != GTK_INVALID_LIST_POSITION)
        g_object_set(self->session, "tree", (int)row, NULL);
}

static void close_list(GtkWidget *bar)
{
    gtk_menu_button_popdown(RAMURE_TREE_BAR(bar)->button);
}

/* The arrows show each tree as they pass it, with the list still open. A click also closes it. */
static void on_released(RamureTreeBar *self, int presses, double x, double y)
{
    GtkWidget *clicked = gtk_widget_pick(GTK_WIDGET(self->list), x, y, GTK_PICK_DEFAULT);

    if (clicked && gtk_widget_get_ancestor(clicked, GTK_TYPE_LIST_VIEW))
        widget_after_next_frame(GTK_WIDGET(self), close_list);
}

static void make_list(RamureTreeBar *self)
{
    GtkGesture *click = gtk_gesture_click_new();

    self->list = g_object_new(RAMURE_TYPE_TABLE_VIEW, "hexpand", TRUE, NULL);
    ramure_table_view_set_up(self->list, _("Trees in this file"), cell_text, self);
    for (TreeColumn column = 0; column < TREE_COLUMNS; column++)
        ramure_table_view_add_column(self->list, tree_column_title(column),
                                     tree_column_is_numeric(column) ? CELL_NUMBER
                                     : column == TREE_COLUMN_PLACE  ? CELL_TEXT
                                                                    : CELL_NAME);
    follow_signal(self->list, "row-selected", on_row_selected, self);
    follow_signal(ramure_table_view_get_view(self->list), "activate", close_list, self);
    gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(click), GTK_PHASE_CAPTURE);
    follow_signal(click, "released", on_released, self);
    gtk_widget_add_controller(GTK_WIDGET(self->list), GTK_EVENT_CONTROLLER(click));
    gtk_box_prepend(self->list_place, GTK_WIDGET(self->list));
}

static void fill_list(RamureTreeBar *self)
{
    const ForeignFile *file = trees_of(self);

    guint rows = file ? file->tree_count + 1 : 0;

    /* The titles take a row too. */
    gtk_widget_set_size_request(
        GTK_WIDGET(self->list), LIST_WIDTH,
        (int)(ROW_HEIGHT * desktop_text_scale() * MIN(rows + 1, MAX_ROWS_IN_VIEW)));
    label_take_text(self->kinds, file ? explain_tree_kinds(file) : NULL);
    ramure_table_view_reset(self->list, rows);
    ramure_table_view_select(self->list, ramure_session_get_setup(self->session)->source.tree);
}

static void on_list_shown(RamureTreeBar *self)
{
    if (!self->list)
        make_list(self);
    fill_list(self);
    ramure_table_view_focus_row(self->list, ramure_session_get_setup(self->session)->source.tree);
}

static char *describe_choice(const ForeignFile *file, uint32_t tree)
{
    g_autofree char *trees = describe_foreign_file(file);

    /* Translators: %s is “JPEG · 4 trees” or the like. This is a button that lists them. */
    return tree > 0 ? describe_tree(file, tree) : g_strdup_printf(_("%s inside"), trees);
}

static char *write_note(const ForeignFile *file, uint32_t tree)
{
    if (file->tree_count == 0)
        return foreign_first_fault(file) ? describe_faults(file) : explain_no_trees(file);
    return tree > 0 ? g_strdup(explain_tree_kind(file->trees[tree - 1].kind)) : NULL;
}

static void show_document(RamureTreeBar *self)
{
    const ForeignFile *file = trees_of(self);
    uint32_t tree = ramure_document_get_source(ramure_session_get_document(self->session))->tree;

    gtk_widget_set_visible(GTK_WIDGET(self), file != NULL);
    if (!file || file->tree_count == 0)
        close_list(GTK_WIDGET(self));
    if (!file)
        return;

    gtk_widget_set_visible(self->controls, file->tree_count > 0);
    label_take_text(self->note, write_note(file, tree));
    gtk_widget_set_visible(GTK_WIDGET(self->note), *gtk_label_get_text(self->note) != '\0');

    label_take_text(self->choice, describe_choice(file, tree));

    ramure_bit_uses_show(self->bit_uses, file);
    if (self->list && gtk_widget_get_mapped(GTK_WIDGET(self->list)))
        fill_list(self);
}

void ramure_tree_bar_follow(RamureTreeBar *self, RamureSession *session)
{
    g_return_if_fail(RAMURE_IS_TREE_BAR(self));
    g_return_if_fail(RAMURE_IS_SESSION(session));

    self->session = g_object_ref(session);
    follow_property(session, "document", show_document, self);
}

static void dispose(GObject *object)
{
    g_clear_object(&RAMURE_TREE_BAR(object)->session);
    template_dispose(object);
}

static void ramure_tree_bar_class_init(RamureTreeBarClass *class)
{
    g_type_ensure(RAMURE_TYPE_BIT_USES);
    template_set(class, "tree-bar.ui");
    BIND_CHILDREN(class, RamureTreeBar, controls, button, choice, list_place, bit_uses, kinds,
                  note);
    BIND_CALLBACKS(class, on_list_shown);
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_tree_bar_init(RamureTreeBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
