/* The recipes of docs/contributing.md hold for drawings: a construction and a view that no other
 * file knows are painted and exported. */
#include "check.h"
#include "rules.h"
#include "shapes.h"

#include "draw/paper/export.h"
#include "draw/views/views.h"

TEST(every_view_paints_a_new_construction)
{
    AUTO_PROBLEM *problem = NULL;
    AUTO_SHARED Code *code = code_of_source(
        &(Source){SOURCE_TEXT, .text = "abracadabra, said he", .block = 1, .rule = &unary_rule},
        NULL, &problem);

    for (const View *const *view = all_views; *view; view++) {
        if ((*view)->subject == SHOWS_COMPARISON)
            continue;

        g_autoptr(GBytes) pdf =
            export_drawing(&(Drawing){*view, .code = code}, IMAGE_PDF, 0, &problem);
        CHECK(pdf && !problem);
    }
}

static void paint_in_red(const Drawing *drawing, const Canvas *canvas, Point size, unsigned page)
{
    CHECK(drawing->code && page == 0);
    cairo_set_source_rgb(canvas->cr, 1, 0, 0);
    cairo_rectangle(canvas->cr, 0, 0, size.x / 2, size.y);
    cairo_fill(canvas->cr);
}

TEST(a_view_needs_only_its_painting)
{
    const View view = {.name = "red", .paint = paint_in_red, .usual_size = {640, 480}};
    AUTO_SHARED Code *code = zipf_code(5);
    AUTO_PROBLEM *problem = NULL;
    g_autoptr(GBytes) bytes =
        export_drawing(&(Drawing){&view, .code = code}, IMAGE_SVG, 0, &problem);
    g_autofree char *svg = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));

    CHECK(strstr(svg, "viewBox=\"0 0 640 480\"") && strstr(svg, "rgb(100%,"));
}
