#include "app/widgets/fitting-row.h"

#include "app/widgets/widgets.h"

struct _RamureFittingRow {
    GtkWidget parent;
};

G_DEFINE_FINAL_TYPE(RamureFittingRow, ramure_fitting_row, GTK_TYPE_WIDGET)

/* It needs no width, since it can leave every child out. */
static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    *minimum = *natural = 0;
    if (orientation == GTK_ORIENTATION_HORIZONTAL)
        return;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child)) {
        int height = 0;

        gtk_widget_measure(child, orientation, -1, &height, NULL, NULL, NULL);
        *minimum = *natural = MAX(*minimum, height);
    }
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    int x = 0;

    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child)) {
        int natural = 0;

        gtk_widget_measure(child, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &natural, NULL, NULL);
        gtk_widget_set_child_visible(child, x + natural <= width);
        if (gtk_widget_get_visible(child) && x + natural <= width)
            gtk_widget_size_allocate(child, &(GtkAllocation){x, 0, natural, height}, -1);
        x += natural;
    }
}

static void ramure_fitting_row_class_init(RamureFittingRowClass *class)
{
    G_OBJECT_CLASS(class)->dispose = widget_dispose_children;
    GTK_WIDGET_CLASS(class)->measure = measure;
    GTK_WIDGET_CLASS(class)->size_allocate = size_allocate;
}

static void ramure_fitting_row_init(RamureFittingRow *self)
{
}
