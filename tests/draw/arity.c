/* Trees of more than two branches are laid out and painted as well as binary ones. */
#include "check.h"
#include "rules.h"
#include "samples.h"
#include "shapes.h"

#include "draw/charts/message-strip.h"
#include "draw/paper/export.h"
#include "draw/trees/forest-view.h"
#include "draw/trees/tree-viewport.h"
#include "draw/views/views.h"

static Code *random_code_of_arity(unsigned arity, uint64_t *seed)
{
    AUTO_SHARED Code *binary = random_code(seed);
    AUTO_PROBLEM *problem = NULL;

    return code_new(binary->weights, all_rules[random_below(seed, TIE_RULES)],
                    (Conventions){.arity = arity}, NULL, NULL, &problem);
}

TEST(many_branches_overlap_nothing_whole_folded_or_at_any_step)
{
    g_autoptr(Typesetter) typesetter = typesetter_new(NULL);
    uint64_t seed = 1;

    for (unsigned round = 0; round < 32; round++) {
        AUTO_SHARED Code *code = random_code_of_arity(3 + round % 8, &seed);
        g_autoptr(Diagram) diagram = diagram_new(code, WEIGHTS_AUTOMATIC, typesetter);
        g_autoptr(TreeViewport) viewport = tree_viewport_new(diagram, 900, 500, 1);

        check_no_overlap(viewport->scene);
        tree_viewport_show_all(viewport, true);
        CHECK_INT(viewport->scene->placed_count, code->tree->node_count);
        check_no_overlap(viewport->scene);
        for (uint32_t step = 0; step <= steps_last(code); step += 7) {
            AUTO_SHARED Forest *forest = steps_forest(code, step);
            g_autoptr(ForestView) view = forest_view_new(
                forest, HUF_NONE, (ForestFrame){WEIGHTS_AUTOMATIC, 900, 500, 1, MAX_ENLARGEMENT},
                typesetter);

            check_no_overlap(view->scene);
            check_inside(view->scene->bounds, 900, 500);
        }
    }
}

static void check_every_view(Source source)
{
    AUTO_PROBLEM *problem = NULL;
    AUTO_SHARED Code *code = code_of_source(&source, NULL, &problem);

    for (const View *const *view = all_views; *view; view++) {
        if ((*view)->subject == SHOWS_COMPARISON)
            continue;

        check_note("%s", (*view)->name);
        g_autoptr(GBytes) pdf =
            export_drawing(&(Drawing){*view, .code = code}, IMAGE_PDF, 0, &problem);
        CHECK(pdf && !problem);
    }
}

TEST(every_view_paints_any_number_of_branches)
{
    for (unsigned arity = 3; arity <= MAX_CHILDREN; arity += 7)
        check_every_view((Source){SOURCE_TEXT, .text = "abracadabra, said he", .block = 1,
                                  .conventions = {.arity = arity}});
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
        &(Source){SOURCE_TEXT, .text = "abcdefghi", .block = 1, .conventions = {.arity = 3}}, NULL,
        &problem);

    for (int is_in_message = false; is_in_message <= true; is_in_message++) {
        g_autoptr(GBytes) zero = paint_digit(code, "0", is_in_message);
        g_autoptr(GBytes) two = paint_digit(code, "2", is_in_message);

        CHECK(!g_bytes_equal(zero, two));
    }
}
