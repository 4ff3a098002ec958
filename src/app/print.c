#include "app/print.h"

#include "app/dialogs.h"
#include "draw/band.h"
#include "study/i18n.h"

#include <math.h>

/* A whole tree that paper would shrink further than this is printed folded. */
#define SMALLEST_SCALE 0.3

typedef struct {
    RamureDocument *document;
    Drawing drawing;
} Printing;

static void free_printing(gpointer data)
{
    g_object_unref(((Printing *)data)->document);
    g_free(data);
}

static double scale_to_fit(Point size, Point paper)
{
    return fmin(1, fmin(paper.x / size.x, paper.y / size.y));
}

static void draw_page(GtkPrintOperation *operation, GtkPrintContext *context, int page,
                      const Printing *printing)
{
    g_autoptr(Typesetter) typesetter = typesetter_new(NULL);
    cairo_t *cr = gtk_print_context_get_cairo_context(context);
    Point paper = {gtk_print_context_get_width(context), gtk_print_context_get_height(context)};
    Drawing drawing = printing->drawing;
    if (scale_to_fit(drawing_measure(&drawing, typesetter), paper) < SMALLEST_SCALE)
        drawing.size = (Point){SLIDE_HEIGHT * paper.x / paper.y, SLIDE_HEIGHT};

    Point size = drawing_measure(&drawing, typesetter);
    double scale = scale_to_fit(size, paper);
    cairo_translate(cr, (paper.x - scale * size.x) / 2, 0);
    cairo_scale(cr, scale, scale);
    drawing_paint(&drawing, (unsigned)page, cr, typesetter);
}

void print_drawing(GtkWindow *parent, RamureDocument *document, Drawing drawing)
{
    g_autofree char *refusal = drawing_refusal(&drawing);
    if (refusal) {
        dialog_tell(parent, _("Cannot print"), refusal);
        return;
    }
    g_autoptr(GtkPageSetup) setup = gtk_page_setup_new();
    gtk_page_setup_set_orientation(setup, GTK_PAGE_ORIENTATION_LANDSCAPE);
    g_autoptr(GtkPrintOperation) operation =
        g_object_new(GTK_TYPE_PRINT_OPERATION, "n-pages", (int)drawing_count_pages(&drawing),
                     "unit", GTK_UNIT_POINTS, "default-page-setup", setup, "embed-page-setup", TRUE,
                     "job-name", ramure_document_get_name(document), "allow-async", TRUE, NULL);
    Printing *printing = g_new(Printing, 1);
    g_autoptr(GError) error = NULL;
    *printing = (Printing){g_object_ref(document), drawing};
    g_object_set_data_full(G_OBJECT(operation), "printing", printing, free_printing);
    g_signal_connect(operation, "draw-page", G_CALLBACK(draw_page), printing);
    gtk_print_operation_run(operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, parent, &error);
    if (error)
        dialog_tell(parent, _("Cannot print"), error->message);
}
