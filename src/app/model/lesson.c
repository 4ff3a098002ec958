#include "app/model/lesson.h"

#include "app/model/bit-reading.h"
#include "app/model/coding.h"
#include "draw/slides/chapter-captions.h"

/* The histogram goes through this many symbols at most, so that a novel's does end. */
#define MAX_STEPPED_SYMBOLS 32

static const Slide slides_of_pages[PAGES] = {
    [PAGE_OVERVIEW] = SLIDE_TREE,   [PAGE_BUILD] = SLIDE_BUILD, [PAGE_MESSAGE] = SLIDE_ENCODE,
    [PAGE_FIGURES] = SLIDE_WORKING, [PAGE_BITS] = SLIDE_BITS,   [PAGE_TRY] = SLIDE_TRY,
    [PAGE_COMPARE] = SLIDE_COMPARE,
};

Problem *page_check(Page page, const Code *code)
{
    return slide_check(slides_of_pages[page], code);
}

Slide nearest_slide(Slide slide, int direction, const Code *code)
{
    while (slide <= SLIDE_RESULT ? !is_chapter(slide, code) : !has_slide(slide, code))
        slide = (slide + (direction > 0 ? 1 : SLIDES - 1)) % SLIDES;
    return slide;
}

static Slide slide_of_page(Page page, RamureDocument *document)
{
    if (!has_slide(slides_of_pages[page], ramure_document_get_code(document)))
        return SLIDE_TREE;
    if (page == PAGE_BUILD && ramure_document_get_build_mode(document) == BUILD_REDUCTION)
        return SLIDE_REDUCTION;
    if (page == PAGE_MESSAGE &&
        ramure_coding_get_mode(ramure_document_get_coding(document)) == DECODING)
        return SLIDE_DECODE;
    return slides_of_pages[page];
}

Slide lesson_begin(RamureDocument *document, Page page, PresentationStart start)
{
    Presented presented = ramure_document_get_presented(document);
    bool was_left = presented.place.slide != SLIDES;
    Slide first = nearest_slide(SLIDE_COUNT, 1, ramure_document_get_code(document));

    if (start == PRESENT_WHERE_LEFT && was_left && presented.page == page)
        return presented.place.slide;
    if (start == PRESENT_LESSON || (start == PRESENT_WHERE_LEFT && page == PAGE_OVERVIEW &&
                                    setup_lesson_file(ramure_document_get_setup(document)))) {
        lesson_enter(document, first);
        return first;
    }
    return slide_of_page(page, document);
}

bool steps_move(GtkAdjustment *steps, int count)
{
    guint before = (guint)gtk_adjustment_get_value(steps);

    gtk_adjustment_set_value(steps, (double)before + count);
    return (guint)gtk_adjustment_get_value(steps) != before;
}

/* The first step selects nothing, and each of the others a symbol. Like the next function, this
 * returns whether anything moved. */
static bool move_selection(RamureDocument *document, int count)
{
    const Code *code = ramure_document_get_code(document);
    uint32_t rank = code_rank_at(code, ramure_document_get_selection(document));
    int64_t before = rank == HUF_NONE ? 0 : (int64_t)rank + 1;
    int64_t after =
        CLAMP(before + count, 0, MAX(before, MIN(code->weights->distinct, MAX_STEPPED_SYMBOLS)));

    ramure_document_select(document, after > 0 ? leaf_of(code, code->ranked[after - 1]) : HUF_NONE);
    return after != before;
}

/* Next makes a right pick for the class, and Previous takes one back. */
static bool move_practice(RamureDocument *document, int count)
{
    Practice *practice = ramure_document_get_practice(document);
    uint32_t root_count = practice->forest->root_count;
    uint32_t picked = practice->picked.count;

    if (count > 0)
        practice_pick(practice, practice_hint(practice));
    else
        practice_undo(practice);
    ramure_document_set_cursor(document, HUF_NONE);
    return practice->forest->root_count != root_count || practice->picked.count != picked;
}

static Lesson lesson_of(RamureDocument *document)
{
    RamureCoding *coding = ramure_document_get_coding(document);
    const Problem *problem = NULL;

    return (Lesson){ramure_document_get_code(document),
                    ramure_coding_get_message(coding, ENCODING, &problem),
                    ramure_coding_get_message(coding, DECODING, &problem)};
}

/* Returns NULL for a slide whose step no page shows. */
static GtkAdjustment *steps_of(RamureDocument *document, Slide slide)
{
    switch (slide) {
    case SLIDE_REDUCTION:
    case SLIDE_NODES:
        return ramure_document_get_steps(document);
    case SLIDE_BUILD:
        return ramure_document_get_steps(ramure_document_get_build(document));
    case SLIDE_ENCODE:
    case SLIDE_DECODE:
        return ramure_coding_get_steps(ramure_document_get_coding(document));
    case SLIDE_BITS:
        return ramure_bit_reading_get_steps(ramure_document_get_bit_reading(document));
    default:
        return NULL;
    }
}

/* A page may have moved the step since, and an edit may have taken symbols away. */
LessonPlace lesson_place(RamureDocument *document)
{
    LessonPlace place = ramure_document_get_presented(document).place;
    GtkAdjustment *steps = steps_of(document, place.slide);
    uint32_t step = steps ? (uint32_t)gtk_adjustment_get_value(steps)
                          : MIN(place.step, ramure_document_get_code(document)->weights->distinct);

    return (LessonPlace){place.slide, step, step == place.step ? place.stride : 1};
}

static bool follows_plan(RamureDocument *document, Slide slide)
{
    BuildMode mode = ramure_document_get_build_mode(document);

    return is_chapter(slide, ramure_document_get_code(document)) &&
           (slide != SLIDE_BUILD || (mode != BUILD_ADAPTIVE && mode != BUILD_PRACTICE));
}

char *lesson_counter(RamureDocument *document)
{
    LessonPlace place = lesson_place(document);

    if (!follows_plan(document, place.slide))
        return NULL;

    Lesson lesson = lesson_of(document);
    return lesson_describe_place(&lesson, place, ramure_document_get_presented(document).pace);
}

static void set_place(RamureDocument *document, LessonPlace place)
{
    Presented presented = ramure_document_get_presented(document);

    presented.place = place;
    ramure_document_set_presented(document, presented);
}

static void go_to(RamureDocument *document, LessonPlace place)
{
    set_place(document, place);
    if (steps_of(document, place.slide))
        gtk_adjustment_set_value(steps_of(document, place.slide), place.step);
    else if (place.slide == SLIDE_COUNT || place.slide == SLIDE_CODES)
        ramure_document_select(document, leaf_of_place(ramure_document_get_code(document), place));
}

/* Going back, it shows each stop as it did going forward. */
static bool move_by_plan(RamureDocument *document, LessonPlace place, int count, Pace pace)
{
    Lesson lesson = lesson_of(document);
    uint32_t step = count == 1    ? next_stop(&lesson, place.slide, place.step, pace)
                    : count == -1 ? previous_stop(&lesson, place.slide, place.step, pace)
                    : count > 0   ? previous_stop(&lesson, place.slide, UINT32_MAX, pace)
                                  : 0;
    uint32_t before = count == 1 ? place.step : previous_stop(&lesson, place.slide, step, pace);

    if (step != place.step)
        go_to(document, (LessonPlace){place.slide, step, step - before});
    return step != place.step;
}

static bool move(RamureDocument *document, int count, Pace pace)
{
    LessonPlace place = lesson_place(document);

    if (follows_plan(document, place.slide))
        return move_by_plan(document, place, count, pace);
    if (place.slide == SLIDE_HISTOGRAM)
        return move_selection(document, count);
    if (place.slide == SLIDE_BUILD && ramure_document_get_practice(document))
        return move_practice(document, count);
    return steps_of(document, place.slide) && steps_move(steps_of(document, place.slide), count);
}

void lesson_show(RamureDocument *document, Slide slide)
{
    if (slide == SLIDE_ENCODE || slide == SLIDE_DECODE)
        ramure_coding_set_mode(ramure_document_get_coding(document),
                               slide == SLIDE_ENCODE ? ENCODING : DECODING);
    if (slide != ramure_document_get_presented(document).place.slide)
        set_place(document, (LessonPlace){.slide = slide});
}

void lesson_enter(RamureDocument *document, Slide slide)
{
    ramure_document_select(document, HUF_NONE);
    if (slide == SLIDE_BUILD)
        ramure_document_set_build_mode(document, BUILD_STEPS);
    lesson_show(document, slide);
    go_to(document, (LessonPlace){.slide = slide});
}

/* Returns the same slide if there is none after it (1) or before it (-1). */
static Slide neighbour_of(Slide slide, int direction, const Code *code)
{
    static const Slide after[SLIDES] = {
        [SLIDE_WORKING] = SLIDE_FORMULAS,
        [SLIDE_FORMULAS] = SLIDE_RESULT,
        [SLIDE_REDUCTION] = SLIDE_CODES,
        [SLIDE_NODES] = SLIDE_CODES,
    };

    if (slide > SLIDE_RESULT && direction > 0)
        return nearest_slide(after[slide], 1, code);
    if (slide > SLIDE_RESULT)
        return slide == SLIDE_FORMULAS ? SLIDE_WORKING : slide;
    for (int other = (int)slide + direction; other >= 0 && other <= SLIDE_RESULT;
         other += direction)
        if (is_chapter((Slide)other, code))
            return (Slide)other;
    return slide;
}

bool lesson_step(RamureDocument *document, int count, Pace pace)
{
    Slide slide = ramure_document_get_presented(document).place.slide;

    if (move(document, count, pace))
        return true;

    Slide next =
        ABS(count) == 1 ? neighbour_of(slide, count, ramure_document_get_code(document)) : slide;
    if (next != slide)
        lesson_enter(document, next);
    if (next != slide && count < 0)
        move(document, G_MAXINT, pace);
    return next != slide;
}
