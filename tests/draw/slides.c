/* On every slide of the lesson, at every step, the texts are large enough, whole and apart. The
 * linker sends each text through this file on its way to the canvas. */
#include "check.h"

#include "base/memory.h"
#include "code/alphabets/text-alphabets.h"
#include "code/steps/reduction.h"
#include "code/working/working-figures.h"
#include "draw/charts/reduction-paint.h"
#include "draw/slides/count-slide.h"
#include "draw/slides/entropy-slide.h"
#include "draw/slides/refused-message.h"
#include "draw/slides/result-slide.h"
#include "draw/slides/tree-slide.h"
#include "draw/slides/working-slide.h"
#include "sources/examples.h"

/* A screen of 1024×768, less the bar, at scale 1. */
#define WIDTH (SLIDE_WIDTH / SLIDE_SCALE)
#define HEIGHT ((SLIDE_HEIGHT - 60) / SLIDE_SCALE)

#define MAX_STEPS 12

static GArray *texts; /* of Box */
static Point room;

static void check_label(const char *text, Box box, double font_size)
{
    if (font_size * SLIDE_SCALE < 17.99)
        check_fail(__FILE__, __LINE__, "“%s” is %.1f pixels high", text, font_size * SLIDE_SCALE);
    if (box.left < 0 || box.top < 0 || box.right > room.x || box.bottom > room.y)
        check_fail(__FILE__, __LINE__, "“%s” is off the slide", text);
    for (guint i = 0; i < texts->len; i++)
        if (boxes_overlap(box, g_array_index(texts, Box, i)))
            check_fail(__FILE__, __LINE__, "“%s” overlaps another text", text);
    g_array_append_val(texts, box);
}

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
__typeof__(text_show) __wrap_text_show;
__typeof__(canvas_paragraph) __wrap_canvas_paragraph;

void __wrap_text_show(Typesetter *typesetter, cairo_t *cr, TextStyle style, const char *text,
                      Point centre, double scale)
{
    Point size = {text_width(typesetter, style, text) * scale, text_size(style) * scale};

    cairo_user_to_device(cr, &centre.x, &centre.y);
    cairo_user_to_device_distance(cr, &size.x, &size.y);

    /* Letters are less high than their font, and neighbours may touch. */
    if (*text)
        check_label(text, box_around(centre, size.x - 0.1, 0.85 * size.y), size.y);
}

void __wrap_canvas_paragraph(const Canvas *canvas, PangoLayout *layout, Point corner, double scale)
{
    PangoRectangle extent;

    pango_layout_get_extents(layout, NULL, &extent);
    corner.x += pango_units_to_double(extent.x) * scale;
    cairo_user_to_device(canvas->cr, &corner.x, &corner.y);
    check_label(pango_layout_get_text(layout), box_at(corner, paragraph_size(layout, scale)),
                text_size(TEXT_PLAIN) * scale);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

/* Takes the caption, and leaves the room above it. */
static void begin_slide(const Canvas *canvas, SlideCaption caption)
{
    CHECK(texts->len > 0);
    g_array_set_size(texts, 0);
    caption.counter = copy_string("48 / 48");
    room = (Point){WIDTH, HEIGHT - slide_caption_height(&caption, canvas->typesetter, WIDTH, 1)};
    slide_caption_clear(&caption);
}

static void check_tree_slide(const Canvas *canvas, TreeSlideContent content, SlideCaption caption)
{
    begin_slide(canvas, caption);

    g_autoptr(TreeSlide) slide = tree_slide_new(content, canvas->typesetter, room);
    tree_slide_paint(canvas, slide, 1);
    if (content.node == HUF_NONE)
        return;

    /* Both ends of the path show. */
    CHECK(slide->viewport->scene->bounds.top >= 0);
    CHECK(tree_scene_find(slide->path ? slide->path : slide->viewport->scene, content.node));
}

/* Goes from 0 to `last` in a few strides. */
static uint32_t next_step(uint32_t step, uint32_t last)
{
    return step == last ? last + 1 : MIN(last, step + 1 + last / MAX_STEPS);
}

static Box area_in_margins(void)
{
    return box_grow(box_at((Point){0, 0}, room), -12);
}

static void check_working(const Canvas *canvas, const Code *code)
{
    begin_slide(canvas, working_table_caption(code));
    working_table_paint(canvas, code, area_in_margins());
    begin_slide(canvas, (SlideCaption){.sentence = explain_formula_letters(code)});
    formulas_paint(canvas, code, area_in_margins());
    for (uint32_t step = 0; has_reduction(code) && step <= steps_last(code); step++) {
        begin_slide(canvas, (SlideCaption){.sentence = reduction_describe(code, step), .lines = 2});
        reduction_paint(canvas, code, step, area_in_margins());
    }
    begin_slide(canvas, entropy_slide_caption(code));
    entropy_slide_paint(canvas, code, room);
    begin_slide(canvas, result_slide_caption(code));
    result_slide_paint(canvas, code, room);
}

static void check_building(const Canvas *canvas, const Code *code)
{
    for (uint32_t step = 0; step <= steps_last(code); step = next_step(step, steps_last(code))) {
        AUTO_SHARED Forest *forest = steps_forest(code, step);

        check_tree_slide(canvas, tree_slide_of_step(forest, WEIGHTS_AUTOMATIC, step),
                         slide_caption_of_step(code, step));
    }
}

static void check_lesson(const Canvas *canvas, Source source)
{
    AUTO_PROBLEM *problem = NULL;
    Code *code = code_of_source(&source, NULL, &problem);
    check_note("%s, with %u digits", source.text ? source.text : source.path,
               arity_of(source.conventions));
    CHECK(code);

    Message *message = message_of_source(code, MAX_SHOWN_SYMBOLS);
    for (uint32_t step = 0; step <= code->weights->distinct;
         step = next_step(step, code->weights->distinct)) {
        uint32_t rank = step > 0 ? step - 1 : HUF_NONE;
        uint32_t leaf = step > 0 ? leaf_of(code, code->ranked[rank]) : HUF_NONE;

        check_tree_slide(canvas, tree_slide_of_codes(code, WEIGHTS_AUTOMATIC, step, leaf),
                         slide_caption_of_node(code, WEIGHTS_AUTOMATIC, leaf));
        if (!weights_are_known(code->weights))
            continue;
        begin_slide(canvas, count_slide_caption(code, rank));

        g_autoptr(CountSlide) counts = count_slide_new(code, step, rank, canvas->typesetter, room);
        count_slide_paint(canvas, counts);
    }
    for (StripMode mode = STRIP_ENCODING; mode <= STRIP_DECODING; mode++) {
        uint32_t last = mode == STRIP_ENCODING ? message->word_count : message->bit_count;

        for (uint32_t step = 0; step <= last; step = next_step(step, last))
            check_tree_slide(
                canvas,
                tree_slide_of_message((StripContent){message, mode, step, .marks_step = true},
                                      WEIGHTS_AUTOMATIC),
                slide_caption_of_message(message, NULL, mode == STRIP_DECODING, step));
    }
    if (weights_are_known(code->weights)) {
        check_building(canvas, code);
        check_working(canvas, code);
    }
    shared_unref(message);
    shared_unref(code);
}

static void check_other_constructions(const Canvas *canvas, Source source)
{
    static const unsigned arities[] = {3, 4, 7, 10};

    for (size_t i = 0; i < LENGTH_OF(arities); i++) {
        source.conventions = (Conventions){.arity = arities[i]};
        check_lesson(canvas, source);
    }
    source.conventions = (Conventions){.left_digit = 1};
    source.rule = &shannon_fano_rule;
    check_lesson(canvas, source);
}

static const Source exercises[] = {
    {SOURCE_WEIGHTS, .text = "0.49 0.26 0.12 0.04 0.04 0.03 0.02", .block = 1},
    {SOURCE_TEXT, .text = "this is an example of a huffman tree", .block = 1},
    {SOURCE_TEXT, .text = "le chat et le chien et le rhinocéros", .unit = &word_unit, .block = 1},
    {SOURCE_FILE, VECTORS "/exact-all-256.DEC", .block = 1},
    {SOURCE_CODE, .text = "((N,(M,S)),O)", .block = 1},
    {SOURCE_CODE, .text = "0, 01, 011, 0111", .block = 1},
};

TEST(every_slide_can_be_read_from_the_back_row)
{
    g_autoptr(Typesetter) typesetter = typesetter_new(NULL);
    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_A1, (int)WIDTH + 1, (int)HEIGHT + 1);
    const Canvas canvas = {cairo_create(surface), palette_for(false), typesetter};

    texts = g_array_set_size(g_array_new(FALSE, TRUE, sizeof(Box)), 1);
    for (const Example *example = examples; example->id; example++)
        check_lesson(&canvas, example->source);
    check_lesson(&canvas, (Source){SOURCE_TEXT, .text = "a", .block = 1});
    check_lesson(&canvas, (Source){SOURCE_TEXT, .text = "Été\tà\r\nl’école 学校", .block = 2,
                                   .unit = &character_unit});
    check_lesson(&canvas,
                 (Source){SOURCE_WEIGHTS, .text = "soleil;40%\nbrouillard givrant;35%\npluie;25%",
                          .block = 1});
    check_lesson(&canvas, (Source){SOURCE_WEIGHTS, .text = "a 1, b 0, c 123456789012", .block = 1});
    check_lesson(&canvas, (Source){SOURCE_FILE, VECTORS "/exact-all-256.DEC", .block = 1});
    check_lesson(&canvas, (Source){SOURCE_FILE, VECTORS "/exact-depth-20.DEC", .block = 1});
    for (size_t i = 0; i < LENGTH_OF(exercises); i++) {
        check_lesson(&canvas, exercises[i]);
        if (exercises[i].kind != SOURCE_CODE)
            check_other_constructions(&canvas, exercises[i]);
    }
    g_array_unref(texts);
    cairo_destroy(canvas.cr);
    cairo_surface_destroy(surface);
}

static Code *code_of_text(const char *text)
{
    AUTO_PROBLEM *problem = NULL;

    return code_of_source(&(Source){SOURCE_TEXT, .text = text, .unit = &character_unit, .block = 1},
                          NULL, &problem);
}

#define SENTENCE "les chaussettes de l'archiduchesse"

TEST(rows_end_between_words)
{
    g_autoptr(Typesetter) typesetter = typesetter_new(NULL);
    AUTO_SHARED Code *code = code_of_text(SENTENCE);
    AUTO_SHARED Message *message = message_of_source(code, MAX_SHOWN_SYMBOLS);

    for (StripMode mode = STRIP_TEXT; mode <= STRIP_ENCODING; mode++) {
        g_autoptr(MessageStrip) strip = message_strip_new((StripContent){message, .mode = mode},
                                                          typesetter, (Point){WIDTH, 140}, 1, 3);
        uint32_t first = HUF_NONE;

        for (int x = 0; x < WIDTH && first == HUF_NONE; x++)
            first = message_strip_hit(strip, (Point){x, strip->size.y - 1});
        CHECK(first > 0 && first != HUF_NONE && SENTENCE[first - 1] == ' ');
    }
}

TEST(an_enlarged_message_leaves_the_path_in_the_tree)
{
    g_autoptr(Typesetter) typesetter = typesetter_new(NULL);
    AUTO_SHARED Code *code = code_of_text(SENTENCE);
    AUTO_SHARED Message *message = message_of_source(code, MAX_SHOWN_SYMBOLS);

    for (uint32_t step = 0; step <= message->bit_count; step++) {
        TreeSlideContent content = tree_slide_of_message(
            (StripContent){message, STRIP_DECODING, step, .marks_step = true}, WEIGHTS_AUTOMATIC);

        content.magnification = 1.5 + step % 4 / 2.0;

        g_autoptr(TreeSlide) slide =
            tree_slide_new(content, typesetter, (Point){WIDTH, HEIGHT - 44});
        CHECK(!slide->path && tree_scene_find(slide->viewport->scene, content.node));
        CHECK(slide->strip->scale >= 1.5);
    }
}

TEST(a_refused_message_has_its_faults_marked)
{
    static const struct {
        Source source;
        const char *typed;
        const char *marked;
    } cases[] = {
        {{SOURCE_TEXT, .text = "ab ", .block = 1}, "az éb", "zé"},
        {{SOURCE_TEXT, .text = "abba", .block = 2}, "aba ", "a "},
        {{SOURCE_TEXT, .text = "le chat", .unit = &word_unit, .block = 1}, "le chien", "chien"},
        {{SOURCE_WEIGHTS, .text = "a 1, b 2", .block = 1}, "abxa", "x"},
    };
    g_autoptr(Typesetter) typesetter = typesetter_new(NULL);

    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        AUTO_PROBLEM *problem = NULL;
        AUTO_SHARED Code *code = code_of_source(&cases[i].source, NULL, &problem);

        CHECK(!message_of_text(code, cases[i].typed, &problem));

        g_autoptr(PangoLayout) layout =
            refused_message_new(code, cases[i].typed, problem, typesetter, WIDTH);
        GSList *marks = pango_attr_list_get_attributes(pango_layout_get_attributes(layout));
        g_autoptr(GString) marked = g_string_new(NULL);
        for (const GSList *link = marks; link; link = link->next) {
            const PangoAttribute *mark = link->data;

            g_string_append_len(marked, cases[i].typed + mark->start_index,
                                mark->end_index - mark->start_index);
        }
        g_slist_free_full(marks, (GDestroyNotify)pango_attribute_destroy);
        CHECK_TEXT(pango_layout_get_text(layout), cases[i].typed);
        CHECK_TEXT(marked->str, cases[i].marked);
    }
}
