#include "app/paper/print.h"

#include "app/widgets/dialogs.h"
#include "base/i18n.h"
#include "draw/slides/slide-caption.h"

#include <math.h>

/* A whole drawing that paper would shrink further than this is printed as its slide. */
#define SMALLEST_SCALE 0.3

typedef struct {
    KeptDrawing *kept;
    cairo_surface_t *pages; /* NULL until one is drawn */
} Printing;

static void free_printing(gpointer data)
{
    Printing *printing = data;
    kept_drawing_free(printing->kept);
    g_clear_pointer(&printing->pages, cairo_surface_destroy);
    g_free(printing);
}

static double scale_to_fit(Point size, Point paper)
{
    return fmin(1, fmin(paper.x / size.x, paper.y / size.y));
}

static void draw_page(GtkPrintOperation *operation, GtkPrintContext *context, int page,
                      Printing *printing)
{
    g_autoptr(Typesetter) typesetter = typesetter_new(NULL);
    cairo_t *cr = gtk_print_context_get_cairo_context(context);
    Point paper = {gtk_print_context_get_width(context), gtk_print_context_get_height(context)};
    Drawing drawing = printing->kept->drawing;
    if (scale_to_fit(drawing_measure(&drawing, typesetter), paper) < SMALLEST_SCALE)
        drawing.size = (Point){SLIDE_HEIGHT * paper.x / paper.y, SLIDE_HEIGHT};

    Point size = drawing_measure(&drawing, typesetter);
    double scale = scale_to_fit(size, paper);
    cairo_translate(cr, (paper.x - scale * size.x) / 2, 0);
    cairo_scale(cr, scale, scale);
    drawing_paint(&drawing, (unsigned)page, cr, typesetter);
    if (!printing->pages)
        printing->pages = cairo_surface_reference(cairo_get_target(cr));
}

static void tell_error_of(GtkPrintOperation *operation, GtkWindow *parent)
{
    g_autoptr(GError) error = NULL;
    gtk_print_operation_get_error(operation, &error);
    dialog_tell(parent, _("Cannot print"),
                error ? error->message : gtk_print_operation_get_status_string(operation));
}

static void on_sending(GtkPrintOperation *operation, GtkWindow *parent)
{
    if (gtk_print_operation_get_status(operation) == GTK_PRINT_STATUS_FINISHED_ABORTED)
        tell_error_of(operation, parent);
}

/* Done means only that the pages are drawn. GTK does not check that they reached its temporary
 * file, and it has yet to send them. */
static void on_done(GtkPrintOperation *operation, GtkPrintOperationResult result, GtkWindow *parent)
{
    const Printing *printing = g_object_get_data(G_OBJECT(operation), "printing");
    bool is_drawn = result == GTK_PRINT_OPERATION_RESULT_APPLY && printing->pages;
    if (result == GTK_PRINT_OPERATION_RESULT_ERROR)
        tell_error_of(operation, parent);
    else if (is_drawn && cairo_surface_status(printing->pages) != CAIRO_STATUS_SUCCESS)
        dialog_tell(parent, _("Cannot print"),
                    _("The pages could not be written to the temporary folder. It may be "
                      "full."));
    else if (is_drawn)
        g_signal_connect_object(operation, "status-changed", G_CALLBACK(on_sending), parent, 0);
}

/* GTK would leave its dialog on screen once the window has closed. */
static void cancel_dialog(GtkWindow *parent)
{
    GListModel *windows = gtk_window_get_toplevels();

    for (guint i = 0; i < g_list_model_get_n_items(windows); i++) {
        g_autoptr(GtkWindow) window = g_list_model_get_item(windows, i);

        if (gtk_window_get_transient_for(window) == parent && GTK_IS_DIALOG(window) &&
            !gtk_window_get_destroy_with_parent(window) && !GTK_IS_FILE_CHOOSER(window))
            gtk_dialog_response(GTK_DIALOG(window), GTK_RESPONSE_CANCEL);
    }
}

void print_drawing(GtkWindow *parent, KeptDrawing *kept)
{
    Drawing *drawing = &kept->drawing;

    drawing->view = drawing->view->printed_as ? drawing->view->printed_as : drawing->view;
    kept->problem = kept->problem ? kept->problem : drawing_check(drawing);
    if (kept->problem) {
        dialog_tell_problem(parent, _("Cannot print"), kept->problem);
        kept_drawing_free(kept);
        return;
    }
    g_autoptr(GtkPageSetup) setup = gtk_page_setup_new();
    g_autoptr(GtkPaperSize) paper = gtk_paper_size_new(drawing->sheet_size->standard_name);

    gtk_page_setup_set_paper_size_and_default_margins(setup, paper);
    gtk_page_setup_set_orientation(setup, drawing->view->paper == PAPER_SHEETS
                                              ? GTK_PAGE_ORIENTATION_PORTRAIT
                                              : GTK_PAGE_ORIENTATION_LANDSCAPE);
    GtkPrintOperation *operation =
        g_object_new(GTK_TYPE_PRINT_OPERATION, "n-pages", (int)drawing_count_pages(drawing), "unit",
                     GTK_UNIT_POINTS, "default-page-setup", setup, "embed-page-setup", TRUE,
                     "job-name", kept->name, "allow-async", TRUE, NULL);
    Printing *printing = g_new(Printing, 1);
    *printing = (Printing){kept, NULL};
    g_object_set_data_full(G_OBJECT(operation), "printing", printing, free_printing);
    g_signal_connect(operation, "draw-page", G_CALLBACK(draw_page), printing);
    g_signal_connect_object(operation, "done", G_CALLBACK(on_done), parent, 0);
    g_signal_handlers_disconnect_by_func(parent, cancel_dialog, NULL);
    g_signal_connect(parent, "unrealize", G_CALLBACK(cancel_dialog), NULL);
    /* The window keeps it, since GTK lets go of it just before it says how the sending ended. */
    g_object_set_data_full(G_OBJECT(parent), "print-operation", operation, g_object_unref);
    gtk_print_operation_run(operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, parent, NULL);
}
