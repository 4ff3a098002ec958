#include "draw/paper/drawing.h"

#include "draw/slides/slide-caption.h"

#include <math.h>

const SheetSize *const all_sheet_sizes[] = {
    &(SheetSize){"a4", "iso_a4", "A4", {595, 842}},
    &(SheetSize){"letter", "na_letter", "US Letter", {612, 792}},
    &(SheetSize){"legal", "na_legal", "US Legal", {612, 1008}}, NULL};

Point drawing_sheet_size(const Drawing *drawing)
{
    return (drawing->sheet_size ? drawing->sheet_size : all_sheet_sizes[0])->size;
}

Point size_with_margins(Point size)
{
    return (Point){ceil(size.x * SLIDE_SCALE + 2 * PAGE_MARGIN),
                   ceil(size.y * SLIDE_SCALE + 2 * PAGE_MARGIN)};
}

static bool is_slide(const Drawing *drawing)
{
    return drawing->size.x > 0 || drawing->view->paper == PAPER_SLIDES;
}

bool drawing_is_whole(const Drawing *drawing)
{
    return !is_slide(drawing) && drawing->view->draw_whole;
}

Problem *drawing_check(const Drawing *drawing)
{
    const View *view = drawing->view;
    const Code *code = drawing->code;

    if (!code)
        return view->check(drawing);

    /* A tree that a file stores but never uses still has its shape and its codes. */
    bool is_embedded = comes_from(code, ORIGIN_EMBEDDED);
    if ((is_embedded && view->needs == NEEDS_TREE ? code->leaf_count : code->weights->distinct) ==
        0)
        return problem_new(is_embedded ? PROBLEM_TREE_UNUSED : PROBLEM_SOURCE_EMPTY);
    if (view->needs == NEEDS_WEIGHTS && !weights_are_known(code->weights))
        return problem_new(PROBLEM_CODE_HAS_NO_WEIGHTS);
    if (view->subject == SHOWS_COMPARISON && !drawing->comparison)
        return problem_new(PROBLEM_COMPARISON_NOT_READY);
    if (view->subject == SHOWS_STEPS && drawing_count_pages(drawing) > MAX_STEP_PAGES)
        return problem_new(PROBLEM_TOO_MANY_PAGES, .limit = MAX_STEP_PAGES);
    return view->check ? view->check(drawing) : NULL;
}

unsigned drawing_count_pages(const Drawing *drawing)
{
    return drawing->view->count_pages ? drawing->view->count_pages(drawing) : 1;
}

Point drawing_measure(const Drawing *drawing, Typesetter *typesetter)
{
    const View *view = drawing->view;

    if (view->paper == PAPER_SHEETS)
        return drawing_sheet_size(drawing);
    if (drawing->size.x > 0)
        return drawing->size;
    if (drawing_is_whole(drawing))
        return view->draw_whole(drawing, &(Canvas){.typesetter = typesetter});
    return view->usual_size.x > 0 ? view->usual_size : (Point){SLIDE_WIDTH, SLIDE_HEIGHT};
}

void drawing_paint(const Drawing *drawing, unsigned page, cairo_t *cr, Typesetter *typesetter)
{
    const Palette palette = is_slide(drawing) ? palette_for_projector(false) : *palette_for(false);
    const Canvas canvas = {cr, &palette, typesetter};
    Point size = drawing_measure(drawing, typesetter);

    cairo_save(cr);
    cairo_rectangle(cr, 0, 0, size.x, size.y);
    cairo_clip(cr);
    canvas_clear(&canvas);
    if (drawing_is_whole(drawing))
        drawing->view->draw_whole(drawing, &canvas);
    else
        drawing->view->paint(drawing, &canvas, size, page);
    cairo_restore(cr);
}
