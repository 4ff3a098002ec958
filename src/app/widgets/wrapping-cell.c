#include "app/widgets/wrapping-cell.h"

#include "app/widgets/widgets.h"

struct _RamureWrappingCell {
    GtkWidget parent;

    int width;  /* the last that it was given; 0 before that */
    int height; /* the last that it asked for */
};

G_DEFINE_FINAL_TYPE(RamureWrappingCell, ramure_wrapping_cell, GTK_TYPE_WIDGET)

static GtkWidget *content_of(gpointer self)
{
    return gtk_widget_get_first_child(self);
}

static int content_width(RamureWrappingCell *self)
{
    int least = 0;
    gtk_widget_measure(content_of(self), GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL, NULL);
    return MAX(self->width, least);
}

static int content_height(RamureWrappingCell *self)
{
    int height = 0;
    gtk_widget_measure(content_of(self), GTK_ORIENTATION_VERTICAL,
                       self->width > 0 ? content_width(self) : -1, &height, NULL, NULL, NULL);
    return height;
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    RamureWrappingCell *self = RAMURE_WRAPPING_CELL(widget);
    if (orientation == GTK_ORIENTATION_HORIZONTAL)
        gtk_widget_measure(content_of(self), orientation, -1, minimum, natural, NULL, NULL);
    else
        *minimum = *natural = self->height = content_height(self);
}

static gboolean ask_again(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    gtk_widget_queue_resize(widget);
    return G_SOURCE_REMOVE;
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    RamureWrappingCell *self = RAMURE_WRAPPING_CELL(widget);
    self->width = width;
    int needed = content_height(self);
    gtk_widget_allocate(content_of(self), content_width(self), MAX(height, needed), -1, NULL);
    /* A widget may not ask for a new size while it is being given one. */
    if (needed != self->height)
        gtk_widget_add_tick_callback(widget, ask_again, NULL, NULL);
}

static void ramure_wrapping_cell_class_init(RamureWrappingCellClass *class)
{
    G_OBJECT_CLASS(class)->dispose = widget_dispose_children;
    GTK_WIDGET_CLASS(class)->measure = measure;
    GTK_WIDGET_CLASS(class)->size_allocate = size_allocate;
}

static void ramure_wrapping_cell_init(RamureWrappingCell *self)
{
}
