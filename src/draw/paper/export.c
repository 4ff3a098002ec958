#include "draw/paper/export.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <math.h>

#define LARGEST_CAIRO_IMAGE 32767

/* A PNG of natural size is enlarged until its longer side would fill a slide. */
#define SHARP_SIDE 1920.0

const char *const image_format_names[] = {"svg", "pdf", "png", NULL};

bool export_parse_size(const char *text, Point *size)
{
    g_auto(GStrv) parts = g_strsplit_set(text, "xX", -1);
    guint64 width = 0;
    guint64 height = 0;
    bool is_valid =
        g_strv_length(parts) == 2 &&
        g_ascii_string_to_unsigned(parts[0], 10, MIN_EXPORT_WIDTH, MAX_EXPORT_SIDE, &width, NULL) &&
        g_ascii_string_to_unsigned(parts[1], 10, MIN_EXPORT_HEIGHT, MAX_EXPORT_SIDE, &height, NULL);

    *size = (Point){(double)width, (double)height};
    return is_valid;
}

static cairo_status_t append_bytes(void *bytes, const unsigned char *data, unsigned size)
{
    g_byte_array_append(bytes, data, size);
    return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *new_surface(ImageFormat form, Point size, GByteArray *bytes)
{
    if (form == IMAGE_PNG)
        return cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)size.x, (int)size.y);
    if (form == IMAGE_PDF)
        return cairo_pdf_surface_create_for_stream(append_bytes, bytes, size.x, size.y);

    cairo_surface_t *surface =
        cairo_svg_surface_create_for_stream(append_bytes, bytes, size.x, size.y);
    cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PX);
    return surface;
}

/* Returns the scale, at most 1, that brings a drawing within LARGEST_PAGE. Only a whole tree can be
 * too large, and a vector image loses nothing by shrinking. */
static double scale_to_fit_page(Point size)
{
    return fmin(1, LARGEST_PAGE / fmax(size.x, size.y));
}

static Point page_size(Point size)
{
    double scale = scale_to_fit_page(size);
    return (Point){CLAMP(ceil(scale * size.x), SMALLEST_PAGE, LARGEST_PAGE),
                   CLAMP(ceil(scale * size.y), SMALLEST_PAGE, LARGEST_PAGE)};
}

/* An SVG is scaled once it is drawn, since cairo rounds tiny letters out of shape. */
static GBytes *fit_svg_to_page(const GByteArray *drawn, Point size)
{
    const char *svg = (const char *)drawn->data;
    const char *content = strchr(g_strstr_len(svg, (gssize)drawn->len, "<svg"), '>') + 1;
    const char *end = g_strrstr_len(svg, (gssize)drawn->len, "</svg>");
    Point page = page_size(size);
    char scale[G_ASCII_DTOSTR_BUF_SIZE];
    char *fitted = g_strdup_printf(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" "
        "width=\"%.0fpx\" height=\"%.0fpx\" viewBox=\"0 0 %.0f %.0f\">\n"
        "<g transform=\"scale(%s)\">%.*s</g>\n</svg>\n",
        page.x, page.y, page.x, page.y,
        g_ascii_dtostr(scale, sizeof scale, scale_to_fit_page(size)), (int)(end - content),
        content);

    return g_bytes_new_take(fitted, strlen(fitted));
}

/* Returns the pixels that a PNG has for each unit of the drawing. An asked size is kept exact. */
static double png_zoom(const Drawing *drawing, Point size)
{
    return drawing->size.x > 0 ? 1 : ceil(SHARP_SIDE / fmax(size.x, size.y));
}

static void add_bookmark(cairo_surface_t *pdf, const Drawing *drawing, unsigned page)
{
    const char *title = drawing->view->bookmark ? drawing->view->bookmark(drawing, page) : NULL;
    g_autofree char *link = g_strdup_printf("page=%u", page + 1);

    if (title)
        cairo_pdf_surface_add_outline(pdf, CAIRO_PDF_OUTLINE_ROOT, title, link, 0);
}

static cairo_status_t render(const Drawing *drawing, ImageFormat form, unsigned page, Point size,
                             Typesetter *typesetter, GByteArray *bytes)
{
    double zoom = form == IMAGE_PNG ? png_zoom(drawing, size) : 1;
    cairo_surface_t *surface = new_surface(
        form, form == IMAGE_PDF ? page_size(size) : (Point){zoom * size.x, zoom * size.y}, bytes);
    cairo_t *cr = cairo_create(surface);

    cairo_scale(cr, zoom, zoom);

    if (form == IMAGE_PDF)
        cairo_scale(cr, scale_to_fit_page(size), scale_to_fit_page(size));
    else
        drawing_paint(drawing, page, cr, typesetter);

    unsigned page_count = form == IMAGE_PDF ? drawing_count_pages(drawing) : 0;
    for (page = 0; page < page_count; page++) {
        drawing_paint(drawing, page, cr, typesetter);
        add_bookmark(surface, drawing, page);
        cairo_show_page(cr);
    }

    cairo_status_t status = cairo_status(cr);
    cairo_destroy(cr);
    if (!status && form == IMAGE_PNG)
        status = cairo_surface_write_to_png_stream(surface, append_bytes, bytes);
    cairo_surface_finish(surface);
    status = status ? status : cairo_surface_status(surface);
    cairo_surface_destroy(surface);
    return status;
}

GBytes *export_drawing(const Drawing *drawing, ImageFormat form, unsigned page, Problem **problem)
{
    *problem = drawing_check(drawing);
    if (*problem)
        return NULL;

    g_autoptr(Typesetter) typesetter = typesetter_new(NULL);
    Point size = drawing_measure(drawing, typesetter);
    if (form == IMAGE_PNG &&
        (size.x * size.y > MAX_EXPORT_PIXELS || MAX(size.x, size.y) > LARGEST_CAIRO_IMAGE)) {
        *problem = problem_new(PROBLEM_TOO_LARGE_FOR_PNG);
        return NULL;
    }

    g_autoptr(GByteArray) bytes = g_byte_array_new();
    cairo_status_t status = render(drawing, form, page, size, typesetter, bytes);
    if (status == CAIRO_STATUS_SUCCESS && form == IMAGE_SVG && scale_to_fit_page(size) < 1)
        return fit_svg_to_page(bytes, size);
    if (status == CAIRO_STATUS_SUCCESS)
        return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
    *problem = problem_new(PROBLEM_DRAWING_FAILED, .subject = cairo_status_to_string(status));
    return NULL;
}
