/* The whole lesson has a page for each slide of the usual pace, and a bookmark for each chapter. */
#include "draw/views/views.h"

#include "base/i18n.h"
#include "draw/slides/chapter-captions.h"
#include "draw/slides/count-slide.h"
#include "draw/slides/entropy-slide.h"
#include "draw/slides/result-slide.h"
#include "draw/slides/tree-slide.h"

#include "code/steps/steps.h"

/* This one owns its messages. */
static Lesson lesson_of(const Drawing *drawing)
{
    const Message *encoded = drawing->encoded ? shared_ref(drawing->encoded)
                                              : message_of_source(drawing->code, MAX_SHOWN_SYMBOLS);
    AUTO_PROBLEM *problem = NULL;

    return (Lesson){drawing->code, encoded,
                    drawing->decoded ? shared_ref(drawing->decoded)
                                     : message_decode(drawing->code, encoded->bits, &problem)};
}

static void lesson_clear(Lesson *lesson)
{
    shared_unref(lesson->encoded);
    shared_unref(lesson->decoded);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Lesson, lesson_clear)

static unsigned count_pages(const Drawing *drawing)
{
    g_auto(Lesson) lesson = lesson_of(drawing);

    return lesson_count_slides(&lesson, PACE_USUAL);
}

static const char *bookmark(const Drawing *drawing, unsigned page)
{
    g_auto(Lesson) lesson = lesson_of(drawing);
    LessonPlace place = lesson_place_of_slide(&lesson, page + 1);

    return place.step == 0 ? chapter_title(place.slide) : NULL;
}

static SlideCaption caption_of(const Lesson *lesson, WeightDisplay weights, LessonPlace place)
{
    const Code *code = lesson->code;

    switch (place.slide) {
    case SLIDE_COUNT:
        return count_caption(code, place, leaf_of_place(code, place));
    case SLIDE_BUILD:
        return build_caption(code, place);
    case SLIDE_CODES:
        return codes_caption(code, weights, place, leaf_of_place(code, place));
    case SLIDE_ENCODE:
        return slide_caption_of_message(lesson->encoded, NULL, false, place.step);
    case SLIDE_DECODE:
        return slide_caption_of_message(lesson->decoded, NULL, true, place.step);
    case SLIDE_ENTROPY:
        return entropy_slide_caption(code);
    default:
        return result_slide_caption(code);
    }
}

static void paint_counts(const Canvas *canvas, const Code *code, LessonPlace place, Point room)
{
    g_autoptr(CountSlide) slide = count_slide_new(
        code, place.step, code_rank_at(code, leaf_of_place(code, place)), canvas->typesetter, room);

    count_slide_paint(canvas, slide);
}

static void paint_forest(const Canvas *canvas, const Code *code, WeightDisplay weights,
                         uint32_t step, Point room)
{
    AUTO_SHARED Forest *forest = steps_forest(code, step);
    g_autoptr(ForestView) view = forest_view_new(
        forest, HUF_NONE, (ForestFrame){weights, room.x, room.y, 1, MAX_SLIDE_ENLARGEMENT},
        canvas->typesetter);

    forest_view_paint(canvas, view);
}

static void paint_tree(const Canvas *canvas, const Lesson *lesson, WeightDisplay weights,
                       LessonPlace place, Point room)
{
    bool is_decoding = place.slide == SLIDE_DECODE;
    StripContent strip = {is_decoding ? lesson->decoded : lesson->encoded,
                          is_decoding ? STRIP_DECODING : STRIP_ENCODING, place.step,
                          .marks_step = true};
    g_autoptr(TreeSlide) slide = tree_slide_new(
        place.slide == SLIDE_CODES ? tree_slide_of_codes(lesson->code, weights, place.step,
                                                         leaf_of_place(lesson->code, place))
                                   : tree_slide_of_message(strip, weights),
        canvas->typesetter, room);

    tree_slide_paint(canvas, slide, 1);
}

static void paint(const Drawing *drawing, const Canvas *canvas, Point size, unsigned page)
{
    g_auto(Lesson) lesson = lesson_of(drawing);
    LessonPlace place = lesson_place_of_slide(&lesson, page + 1);
    WeightDisplay weights = drawing->options.weights;
    SlideCaption caption = caption_of(&lesson, weights, place);
    double scale = slide_scale(size.x, size.y);

    caption.counter = lesson_describe_place(&lesson, place, PACE_USUAL);
    size.y -= PAGE_MARGIN;

    Point room = slide_caption_paint_and_clear(canvas, size, caption);
    room = (Point){room.x / scale, room.y / scale};
    cairo_scale(canvas->cr, scale, scale);
    if (place.slide == SLIDE_COUNT)
        paint_counts(canvas, lesson.code, place, room);
    else if (place.slide == SLIDE_BUILD)
        paint_forest(canvas, lesson.code, weights, place.step, room);
    else if (place.slide == SLIDE_ENTROPY)
        entropy_slide_paint(canvas, lesson.code, room);
    else if (place.slide == SLIDE_RESULT)
        result_slide_paint(canvas, lesson.code, room);
    else
        paint_tree(canvas, &lesson, weights, place, room);
}

const View lesson_view = {
    .name = "lesson",
    .menu_label = N_("Whole _Lesson"),
    .paper = PAPER_SLIDES,
    .subject = SHOWS_LESSON,
    .needs = NEEDS_SYMBOLS,
    .paint = paint,
    .usual_size = {1280, 720},
    .count_pages = count_pages,
    .bookmark = bookmark,
};
