#include "app/model/lesson.h"

#include "app/model/bit-reading.h"
#include "app/model/coding.h"
#include "code/steps/reduction.h"

const char *const slide_names[] = {
    "count",     "build", "codes",     "encode", "decode", "result", "working", "formulas",
    "reduction", "tree",  "histogram", "nodes",  "bits",   "try",    "compare", NULL};

static const Slide slides_of_pages[PAGES] = {
    [PAGE_OVERVIEW] = SLIDE_TREE,   [PAGE_BUILD] = SLIDE_BUILD, [PAGE_MESSAGE] = SLIDE_ENCODE,
    [PAGE_FIGURES] = SLIDE_WORKING, [PAGE_BITS] = SLIDE_BITS,   [PAGE_TRY] = SLIDE_TRY,
    [PAGE_COMPARE] = SLIDE_COMPARE,
};

Problem *slide_check(Slide slide, const Code *code)
{
    bool needs_weights = slide != SLIDE_CODES && slide != SLIDE_ENCODE && slide != SLIDE_DECODE &&
                         slide != SLIDE_TREE;

    if (needs_weights && !weights_are_known(code->weights))
        return problem_new(PROBLEM_CODE_HAS_NO_WEIGHTS);
    if (slide == SLIDE_BITS && code->conventions.arity > 2)
        return problem_new(PROBLEM_BITS_ARE_BINARY);
    return slide == SLIDE_REDUCTION ? reduction_check(code) : NULL;
}

Problem *page_check(Page page, const Code *code)
{
    return slide_check(slides_of_pages[page], code);
}

static bool has_slide(Slide slide, const Code *code)
{
    AUTO_PROBLEM *problem = slide_check(slide, code);

    return !problem;
}

Slide nearest_slide(Slide slide, int direction, const Code *code)
{
    while (!has_slide(slide, code))
        slide = (slide + (direction > 0 ? 1 : SLIDES - 1)) % SLIDES;
    return slide;
}

Slide slide_of_page(Page page, RamureDocument *document)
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

static bool move(RamureDocument *document, Slide slide, int count)
{
    switch (slide) {
    case SLIDE_COUNT:
    case SLIDE_CODES:
    case SLIDE_HISTOGRAM:
        return move_selection(document, count);
    case SLIDE_REDUCTION:
    case SLIDE_NODES:
        return steps_move(ramure_document_get_steps(document), count);
    case SLIDE_BUILD:
        if (ramure_document_get_practice(document))
            return move_practice(document, count);
        return steps_move(ramure_document_get_steps(ramure_document_get_build(document)), count);
    case SLIDE_ENCODE:
    case SLIDE_DECODE:
        return steps_move(ramure_coding_get_steps(ramure_document_get_coding(document)), count);
    case SLIDE_BITS:
        return steps_move(ramure_bit_reading_get_steps(ramure_document_get_bit_reading(document)),
                          count);
    default:
        return false;
    }
}

void lesson_enter(RamureDocument *document, Slide slide, bool at_end)
{
    ramure_document_select(document, HUF_NONE);
    if (slide == SLIDE_BUILD)
        ramure_document_set_build_mode(document, BUILD_STEPS);
    if (slide == SLIDE_ENCODE || slide == SLIDE_DECODE)
        ramure_coding_set_mode(ramure_document_get_coding(document),
                               slide == SLIDE_ENCODE ? ENCODING : DECODING);
    move(document, slide, at_end ? G_MAXINT : -G_MAXINT);
}

static Slide slide_after(Slide slide)
{
    switch (slide) {
    case SLIDE_RESULT:
    case SLIDE_FORMULAS:
        return SLIDE_RESULT;
    case SLIDE_REDUCTION:
    case SLIDE_NODES:
        return SLIDE_CODES;
    default:
        return slide <= SLIDE_WORKING ? slide + 1 : SLIDE_COUNT;
    }
}

static Slide slide_before(Slide slide)
{
    return (slide > SLIDE_COUNT && slide <= SLIDE_RESULT) || slide == SLIDE_FORMULAS ? slide - 1
                                                                                     : slide;
}

Slide lesson_step(RamureDocument *document, Slide slide, int count)
{
    const Code *code = ramure_document_get_code(document);

    if (move(document, slide, count) || (count != 1 && count != -1))
        return slide;

    /* The lesson of a code alone goes from its codes to its decoding. */
    Slide next = count > 0 ? slide_after(slide) : slide_before(slide);
    if (!has_slide(next, code))
        next = next == SLIDE_COUNT ? SLIDE_CODES : slide;
    if (next != slide)
        lesson_enter(document, next, count < 0);
    return next;
}
