#include "app/widgets/centred-column.h"

#include "app/widgets/widgets.h"

struct _RamureCentredColumn {
    GtkWidget parent;
};

G_DEFINE_FINAL_TYPE(RamureCentredColumn, ramure_centred_column, GTK_TYPE_WIDGET)

/* `room` is -1 if there is no limit. */
static int width_within(GtkWidget *child, int room)
{
    int least = 0;
    int natural = 0;

    gtk_widget_measure(child, GTK_ORIENTATION_HORIZONTAL, -1, &least, &natural, NULL, NULL);
    return room < 0 ? natural : CLAMP(room, least, natural);
}

static GtkSizeRequestMode get_request_mode(GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    GtkWidget *child = gtk_widget_get_first_child(widget);

    gtk_widget_measure(child, orientation,
                       orientation == GTK_ORIENTATION_VERTICAL ? width_within(child, for_size) : -1,
                       minimum, natural, NULL, NULL);
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    GtkWidget *child = gtk_widget_get_first_child(widget);
    int given = width_within(child, width);

    gtk_widget_size_allocate(child, &(GtkAllocation){(width - given) / 2, 0, given, height}, -1);
}

static void ramure_centred_column_class_init(RamureCentredColumnClass *class)
{
    G_OBJECT_CLASS(class)->dispose = widget_dispose_children;
    GTK_WIDGET_CLASS(class)->get_request_mode = get_request_mode;
    GTK_WIDGET_CLASS(class)->measure = measure;
    GTK_WIDGET_CLASS(class)->size_allocate = size_allocate;
}

static void ramure_centred_column_init(RamureCentredColumn *self)
{
}
