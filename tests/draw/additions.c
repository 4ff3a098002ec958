/* The recipes of docs/contributing.md hold for drawings: a tree of three branches is laid out and
 * painted in every view, and a view that no other file knows is exported. */
#include "check.h"
#include "rules.h"
#include "shapes.h"

#include "draw/charts/message-strip.h"
#include "draw/paper/export.h"
#include "draw/trees/forest-view.h"
#include "draw/trees/tree-viewport.h"
#include "draw/views/views.h"

static Code *random_ternary_code(uint64_t *seed)
{
    AUTO_SHARED Code *binary = random_code(seed);
    AUTO_PROBLEM *problem = NULL;

    return code_new(binary->weights, &ternary_rule, NULL, NULL, &problem);
}

TEST(three_branches_overlap_nothing_whole_folded_or_at_any_step)
{
    g_autoptr(Typesetter) typesetter = typesetter_new(NULL);
    uint64_t seed = 1;

    for (size_t round = 0; round < 30; round++) {
        AUTO_SHARED Code *code = random_ternary_code(&seed);
        g_autoptr(Diagram) diagram = diagram_new(code, WEIGHTS_AUTOMATIC, typesetter);
        g_autoptr(TreeViewport) viewport = tree_viewport_new(diagram, 900, 500, 1);

        check_no_overlap(viewport->scene);
        tree_viewport_show_all(viewport, true);
        CHECK_INT(viewport->scene->placed_count, code->tree->node_count);
        check_no_overlap(viewport->scene);
        for (uint32_t step = 0; step <= steps_last(code); step += 7) {
            AUTO_SHARED Forest *forest = steps_forest(code, step);
            g_autoptr(ForestView) view = forest_view_new(
                forest, HUF_NONE, (ForestFrame){WEIGHTS_AUTOMATIC, 900, 500, 1}, typesetter);

            check_no_overlap(view->scene);
            check_inside(view->scene->bounds, 900, 500);
        }
    }
}

TEST(every_view_paints_three_branches)
{
    AUTO_PROBLEM *problem = NULL;
    AUTO_SHARED Code *code = code_of_source(
        &(Source){SOURCE_TEXT, .text = "abracadabra, said he", .block = 1, .rule = &ternary_rule},
        NULL, &problem);

    for (const View *const *view = all_views; *view; view++) {
        if ((*view)->subject == SHOWS_COMPARISON)
            continue;

        g_autoptr(GBytes) pdf =
            export_drawing(&(Drawing){*view, .code = code}, IMAGE_PDF, 0, &problem);
        CHECK(pdf && !problem);
    }
}

/* Returns pixels with no colour, so that only its shape tells a digit from another. */
static GBytes *paint_digit(const Code *code, const char *digit, bool is_in_message)
{
    g_autoptr(Typesetter) typesetter = typesetter_new(NULL);
    guint8 pixels[64 * 64] = {0};
    cairo_surface_t *surface =
        cairo_image_surface_create_for_data(pixels, CAIRO_FORMAT_A8, 64, 64, 64);
    const Canvas canvas = {cairo_create(surface), palette_for(false), typesetter};
    AUTO_PROBLEM *problem = NULL;
    AUTO_SHARED Message *message = message_decode(code, digit, &problem);
    g_autoptr(MessageStrip) strip = message_strip_new(
        (StripContent){message, .mode = STRIP_DECODING}, typesetter, (Point){64, 64}, 1, 1);

    if (is_in_message)
        message_strip_paint(&canvas, strip, (Point){0, 0}, 1);
    else
        canvas_bits(&canvas, digit, (Point){8, 32});
    cairo_destroy(canvas.cr);
    cairo_surface_destroy(surface);
    return g_bytes_new(pixels, sizeof pixels);
}

TEST(the_digit_2_is_painted_as_itself_in_a_codeword_and_in_a_message)
{
    AUTO_PROBLEM *problem = NULL;
    AUTO_SHARED Code *code = code_of_source(
        &(Source){SOURCE_TEXT, .text = "abcdefghi", .block = 1, .rule = &ternary_rule}, NULL,
        &problem);

    for (int is_in_message = false; is_in_message <= true; is_in_message++) {
        g_autoptr(GBytes) zero = paint_digit(code, "0", is_in_message);
        g_autoptr(GBytes) two = paint_digit(code, "2", is_in_message);

        CHECK(!g_bytes_equal(zero, two));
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
