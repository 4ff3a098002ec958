/* The table of a checker's marks. In a grid, a row is a student and the selection is one cell. */
#include "app/check/check.h"

#include "app/base/signals.h"
#include "app/widgets/table-view.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "study/marking/marks-report.h"
#include "study/marking/totals.h"

/* GTK makes a widget for every cell of a row, in view or not. With more originals, it is a list. */
#define MAX_GRID_ORIGINALS 30

enum {
    LIST_FILE,
    LIST_VERDICT,
    LIST_DETAILS
};

struct _RamureMarksTable {
    GtkBox parent;
    RamureTableView *view;
    RamureChecker *checker;
    Marks *marks;        /* those in the view */
    size_t grid_columns; /* 0 for a list */
    GtkWidget *current;  /* a weak pointer to the selected cell, while it has a widget */
};

G_DEFINE_FINAL_TYPE(RamureMarksTable, ramure_marks_table, GTK_TYPE_BOX)

static guint count_rows(RamureMarksTable *self)
{
    return (guint)(self->grid_columns > 0 ? self->marks->student_count : self->marks->count);
}

static const Mark *mark_at(RamureMarksTable *self, guint row, guint column)
{
    if (row >= count_rows(self))
        return NULL;
    return self->grid_columns > 0 ? mark_in_cell(self->marks, row, column - GRID_FIRST_FILE, NULL)
                                  : &self->marks->marks[row];
}

/* Returns NULL while the view shows marks that the checker has left. */
static const Mark *selection_of(RamureMarksTable *self)
{
    return ramure_checker_get_marks(self->checker) == self->marks
               ? ramure_checker_get_selection(self->checker)
               : NULL;
}

static char *cell_text(gpointer table, guint row, guint column)
{
    RamureMarksTable *self = table;

    if (self->grid_columns > 0)
        return grid_cell(self->marks, row, column);

    const Mark *mark = &self->marks->marks[row];
    return column == LIST_FILE ? mark_name(self->marks, mark)
                               : g_strdup(finding_summary(&mark->finding));
}

static void on_cell_pressed(GtkGesture *click, int presses, double x, double y,
                            RamureMarksTable *self)
{
    GObject *cell = G_OBJECT(gtk_event_controller_get_widget(GTK_EVENT_CONTROLLER(click)));
    const Mark *mark = mark_at(self, GPOINTER_TO_UINT(g_object_get_data(cell, "row")),
                               GPOINTER_TO_UINT(g_object_get_data(cell, "column")));

    if (mark && selection_of(self))
        ramure_checker_select(self->checker, mark);
}

static GtkWidget *make_verdict(gpointer table)
{
    GtkWidget *label = verdict_label_new();
    GtkGesture *click = gtk_gesture_click_new();

    g_signal_connect(click, "pressed", G_CALLBACK(on_cell_pressed), table);
    gtk_widget_add_controller(label, GTK_EVENT_CONTROLLER(click));
    return label;
}

static void fill_verdict(gpointer table, GtkWidget *label, guint row, guint column)
{
    RamureMarksTable *self = table;
    const Mark *mark = mark_at(self, row, column);
    const Mark *selected = selection_of(self);
    g_autofree char *text = self->grid_columns > 0 ? grid_cell(self->marks, row, column)
                                                   : g_strdup(grade_title(mark->finding.grade));
    bool is_current = self->grid_columns > 0 && selected && selected->student == row &&
                      GRID_FIRST_FILE + selected->column == column;

    verdict_label_show(label, mark ? mark->finding.grade : GRADE_MISSING, text);
    widget_set_css_class(label, "current", is_current);
    g_object_set_data(G_OBJECT(label), "row", GUINT_TO_POINTER(row));
    g_object_set_data(G_OBJECT(label), "column", GUINT_TO_POINTER(column));
    if (is_current)
        g_set_weak_pointer(&self->current, label);
}

/* A student's row opens on the first file that fails. */
static void on_row_selected(RamureMarksTable *self, guint row)
{
    const Mark *selected = selection_of(self);

    if (!selected || row >= count_rows(self) ||
        (self->grid_columns > 0 && selected->student == row))
        return;

    const Student *student = self->grid_columns > 0 ? &self->marks->students[row] : NULL;
    ramure_checker_select(
        self->checker,
        student ? first_failure(&self->marks->marks[student->first_mark], student->mark_count)
                : &self->marks->marks[row]);
}

static void make_view(RamureMarksTable *self)
{
    static const CellWidgets verdicts = {make_verdict, fill_verdict};
    bool had_focus = gtk_widget_get_focus_child(GTK_WIDGET(self)) != NULL;

    widget_remove_children(self);
    self->view = g_object_new(RAMURE_TYPE_TABLE_VIEW, NULL);
    ramure_table_view_set_up(self->view, _("Verdicts"), cell_text, self);
    ramure_table_view_add_column(self->view, _("File"), CELL_NAME);
    if (self->grid_columns == 0) {
        ramure_table_view_add_widget_column(self->view, _("Verdict"), &verdicts);
        ramure_table_view_add_column(self->view, _("Details"), CELL_TEXT);
    } else {
        ramure_table_view_add_column(self->view, "", CELL_NUMBER);
        /* GTK would draw the glow of an overshoot in any width that is left over. */
        for (size_t column = GRID_FIRST_FILE; column < self->grid_columns; column++)
            gtk_column_view_column_set_expand(
                ramure_table_view_add_widget_column(self->view, "", &verdicts), TRUE);
        ramure_table_view_scroll_sideways(self->view, NULL);
    }
    follow_signal(self->view, "row-selected", on_row_selected, self);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->view));
    if (had_focus)
        gtk_widget_child_focus(GTK_WIDGET(self->view), GTK_DIR_TAB_FORWARD);
}

/* The totals stand under the titles, where they stay in sight. */
static void show_grid_titles(RamureMarksTable *self)
{
    for (guint column = 0; column < self->grid_columns; column++) {
        g_autofree char *total = grid_cell(self->marks, self->marks->student_count, column);
        g_autofree char *title = g_strconcat(grid_title(self->marks, column), "\n", total, NULL);

        ramure_table_view_set_title(self->view, column, title);
    }
}

static void show_marks(RamureMarksTable *self, const Marks *marks)
{
    size_t columns = marks->student_count > 1 && marks->column_count <= MAX_GRID_ORIGINALS
                         ? grid_column_count(marks)
                         : 0;

    unref_in_background(self->marks);
    self->marks = shared_ref(marks);
    if (!self->view || columns != self->grid_columns) {
        self->grid_columns = columns;
        make_view(self);
    }
    show_grid_titles(self);
}

static void show_current_cell(GtkWidget *table)
{
    RamureMarksTable *self = RAMURE_MARKS_TABLE(table);

    if (self->current && self->grid_columns > 0)
        ramure_table_view_scroll_sideways(self->view, self->current);
}

static void show_selection(RamureMarksTable *self)
{
    const Mark *mark = ramure_checker_get_selection(self->checker);
    const Marks *marks = ramure_checker_get_marks(self->checker);

    if (!mark)
        return;
    if (marks != self->marks)
        show_marks(self, marks);

    guint row = (guint)(self->grid_columns > 0 ? mark->student : (size_t)(mark - marks->marks));
    ramure_table_view_reset(self->view, count_rows(self));
    ramure_table_view_select(self->view, row);

    /* Marks that are only made again leave the user where they had scrolled to. */
    if (g_strcmp0(g_object_get_data(G_OBJECT(self->view), "path"), mark->path) != 0) {
        g_object_set_data_full(G_OBJECT(self->view), "path", g_strdup(mark->path), g_free);
        ramure_table_view_scroll_to(self->view, row);
        widget_after_next_frame(GTK_WIDGET(self), show_current_cell);
    }
}

/* The list has the arrows up and down. The others go along the student's row. */
static gboolean on_key(RamureMarksTable *self, guint key, guint code, GdkModifierType held)
{
    const Mark *mark = selection_of(self);

    if (!mark || self->grid_columns == 0 || mark->student == NO_STUDENT || held & GDK_ALT_MASK ||
        (key != GDK_KEY_Left && key != GDK_KEY_Right))
        return GDK_EVENT_PROPAGATE;

    const Student *student = &self->marks->students[mark->student];
    const Mark *first = &self->marks->marks[student->first_mark];
    if (key == GDK_KEY_Left ? mark > first : mark + 1 < first + student->mark_count)
        ramure_checker_select(self->checker, key == GDK_KEY_Left ? mark - 1 : mark + 1);
    return GDK_EVENT_STOP;
}

void ramure_marks_table_follow(RamureMarksTable *self, RamureChecker *checker)
{
    g_return_if_fail(RAMURE_IS_MARKS_TABLE(self));
    g_return_if_fail(RAMURE_IS_CHECKER(checker));

    follow_object(&self->checker, checker, self);
    follow_signal(checker, "selected", show_selection, self);
}

static void dispose(GObject *object)
{
    RamureMarksTable *self = RAMURE_MARKS_TABLE(object);

    widget_remove_children(self);
    g_clear_weak_pointer(&self->current);
    follow_object(&self->checker, NULL, self);
    shared_clear(&self->marks);
    G_OBJECT_CLASS(ramure_marks_table_parent_class)->dispose(object);
}

static void ramure_marks_table_class_init(RamureMarksTableClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_marks_table_init(RamureMarksTable *self)
{
    GtkEventController *keys = gtk_event_controller_key_new();

    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    follow_signal(keys, "key-pressed", on_key, self);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
}
