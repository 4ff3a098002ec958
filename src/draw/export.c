#include "draw/export.h"

#include "study/i18n.h"
#include "study/memory.h"
#include "study/messages.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>

#define LARGEST_CAIRO_IMAGE 32767

const char *const image_format_names[] = {"svg", "pdf", "png", NULL};

char *export_parse_size(const char *text, Point *size)
{
    g_auto(GStrv) parts = g_strsplit_set(text, "xX", -1);
    guint64 width = 0;
    guint64 height = 0;
    if (g_strv_length(parts) == 2 &&
        g_ascii_string_to_unsigned(parts[0], 10, MIN_EXPORT_WIDTH, MAX_EXPORT_SIDE, &width, NULL) &&
        g_ascii_string_to_unsigned(parts[1], 10, MIN_EXPORT_HEIGHT, MAX_EXPORT_SIDE, &height,
                                   NULL)) {
        *size = (Point){(double)width, (double)height};
        return NULL;
    }
    AUTO_FREE char *quoted = quote_name(text);
    return format(_("%s is not a size from %dx%d to %dx%d."), quoted, MIN_EXPORT_WIDTH,
                  MIN_EXPORT_HEIGHT, MAX_EXPORT_SIDE, MAX_EXPORT_SIDE);
}

static cairo_status_t append(void *bytes, const unsigned char *data, unsigned size)
{
    g_byte_array_append(bytes, data, size);
    return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *new_surface(ImageFormat form, Point size, GByteArray *bytes)
{
    if (form == IMAGE_PNG)
        return cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)size.x, (int)size.y);
    if (form == IMAGE_PDF)
        return cairo_pdf_surface_create_for_stream(append, bytes, size.x, size.y);
    cairo_surface_t *surface = cairo_svg_surface_create_for_stream(append, bytes, size.x, size.y);
    cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PX);
    return surface;
}

static cairo_status_t render(const Drawing *drawing, ImageFormat form, unsigned page, Point size,
                             Typesetter *typesetter, GByteArray *bytes)
{
    cairo_surface_t *surface = new_surface(form, size, bytes);
    cairo_t *cr = cairo_create(surface);
    if (form != IMAGE_PDF)
        drawing_paint(drawing, page, cr, typesetter);
    for (page = 0; form == IMAGE_PDF && page < drawing_count_pages(drawing); page++) {
        drawing_paint(drawing, page, cr, typesetter);
        cairo_show_page(cr);
    }
    cairo_status_t status = cairo_status(cr);
    cairo_destroy(cr);
    if (!status && form == IMAGE_PNG)
        status = cairo_surface_write_to_png_stream(surface, append, bytes);
    cairo_surface_finish(surface);
    status = status ? status : cairo_surface_status(surface);
    cairo_surface_destroy(surface);
    return status;
}

GBytes *export_drawing(const Drawing *drawing, ImageFormat form, unsigned page, char **problem)
{
    *problem = drawing_refusal(drawing);
    if (*problem)
        return NULL;
    g_autoptr(Typesetter) typesetter = typesetter_new(NULL);
    Point size = drawing_measure(drawing, typesetter);
    if (form == IMAGE_PNG &&
        (size.x * size.y > MAX_EXPORT_PIXELS || MAX(size.x, size.y) > LARGEST_CAIRO_IMAGE)) {
        *problem = copy_string(_("This drawing is too large for a PNG. Choose SVG or PDF."));
        return NULL;
    }
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    cairo_status_t status = render(drawing, form, page, size, typesetter, bytes);
    if (status == CAIRO_STATUS_SUCCESS)
        return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
    *problem = format(_("The drawing failed: %s."), cairo_status_to_string(status));
    return NULL;
}
