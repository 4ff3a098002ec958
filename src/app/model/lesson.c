#include "app/model/lesson.h"

#include "app/model/bit-reading.h"
#include "app/model/coding.h"

const char *const slide_names[] = {"count",  "build",   "codes",     "encode", "decode",
                                   "result", "tree",    "histogram", "nodes",  "bits",
                                   "try",    "compare", NULL};

Slide slide_of_page(Page page, RamureDocument *document)
{
    static const Slide slides[PAGES] = {
        [PAGE_OVERVIEW] = SLIDE_TREE,   [PAGE_BUILD] = SLIDE_BUILD, [PAGE_MESSAGE] = SLIDE_ENCODE,
        [PAGE_FIGURES] = SLIDE_RESULT,  [PAGE_BITS] = SLIDE_BITS,   [PAGE_TRY] = SLIDE_TRY,
        [PAGE_COMPARE] = SLIDE_COMPARE,
    };
    bool is_decoding = page == PAGE_MESSAGE &&
                       ramure_coding_get_mode(ramure_document_get_coding(document)) == DECODING;

    return is_decoding ? SLIDE_DECODE : slides[page];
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
    uint32_t picked = practice->picked;

    if (count > 0)
        practice_pick(practice, practice_hint(practice));
    else
        practice_undo(practice);
    ramure_document_set_cursor(document, HUF_NONE);
    return practice->forest->root_count != root_count || practice->picked != picked;
}

static bool move(RamureDocument *document, Slide slide, int count)
{
    switch (slide) {
    case SLIDE_COUNT:
    case SLIDE_CODES:
    case SLIDE_HISTOGRAM:
        return move_selection(document, count);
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
    if (slide == SLIDE_BUILD) {
        ramure_document_practise(document, false);
        ramure_document_build_adaptively(document, false);
    }
    if (slide == SLIDE_ENCODE || slide == SLIDE_DECODE)
        ramure_coding_set_mode(ramure_document_get_coding(document),
                               slide == SLIDE_ENCODE ? ENCODING : DECODING);
    move(document, slide, at_end ? G_MAXINT : -G_MAXINT);
}

static Slide slide_after(Slide slide)
{
    if (slide < SLIDE_TREE)
        return MIN(slide + 1, SLIDE_RESULT);
    return slide == SLIDE_NODES ? SLIDE_CODES : SLIDE_COUNT;
}

Slide lesson_step(RamureDocument *document, Slide slide, int count)
{
    Slide next = slide;

    if (move(document, slide, count))
        return slide;
    if (count == 1)
        next = slide_after(slide);
    else if (count == -1 && slide > SLIDE_COUNT && slide <= SLIDE_RESULT)
        next = slide - 1;
    if (next != slide)
        lesson_enter(document, next, count < 0);
    return next;
}
