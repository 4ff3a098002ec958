#include "app/widgets/fitting-row.h"

#include "app/widgets/widgets.h"

struct _RamureFittingRow {
    GtkWidget parent;
    unsigned required;
};

G_DEFINE_FINAL_TYPE(RamureFittingRow, ramure_fitting_row, GTK_TYPE_WIDGET)

void ramure_fitting_row_require(RamureFittingRow *self, unsigned count)
{
    g_return_if_fail(RAMURE_IS_FITTING_ROW(self));

    self->required = count;
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

/* Adds up the widths of the first `count` children, or finds the greatest of their heights. */
static GtkRequestedSize measure_children(GtkWidget *widget, GtkOrientation orientation,
                                         unsigned count)
{
    GtkRequestedSize total = {0};
    bool adds = orientation == GTK_ORIENTATION_HORIZONTAL;

    for (GtkWidget *child = gtk_widget_get_first_child(widget); child && count-- > 0;
         child = gtk_widget_get_next_sibling(child)) {
        int minimum = 0;
        int natural = 0;

        gtk_widget_measure(child, orientation, -1, &minimum, &natural, NULL, NULL);
        total.minimum_size = adds ? total.minimum_size + minimum : MAX(total.minimum_size, minimum);
        total.natural_size = adds ? total.natural_size + natural : MAX(total.natural_size, natural);
    }
    return total;
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    unsigned needed = orientation == GTK_ORIENTATION_HORIZONTAL
                          ? RAMURE_FITTING_ROW(widget)->required
                          : G_MAXUINT;

    *minimum = measure_children(widget, orientation, needed).minimum_size;
    *natural = *minimum;
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    int lack = MAX(0, measure_children(widget, GTK_ORIENTATION_HORIZONTAL,
                                       RAMURE_FITTING_ROW(widget)->required)
                              .natural_size -
                          width);
    int x = 0;

    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child)) {
        int minimum = 0;
        int natural = 0;

        gtk_widget_measure(child, GTK_ORIENTATION_HORIZONTAL, -1, &minimum, &natural, NULL, NULL);

        int given = MAX(minimum, natural - lack);
        lack -= natural - given;
        gtk_widget_set_child_visible(child, x + given <= width);
        if (gtk_widget_get_visible(child) && x + given <= width)
            gtk_widget_size_allocate(child, &(GtkAllocation){x, 0, given, height}, -1);
        x += given;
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
