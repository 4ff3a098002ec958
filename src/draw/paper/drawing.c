#include "draw/paper/drawing.h"

#include "draw/slides/slide-caption.h"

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

    if (drawing->exercises.count > 0)
        return NULL;

    /* A tree that a file stores but never uses still has its shape and its codes. */
    bool is_embedded = comes_from(code, ORIGIN_EMBEDDED);
    if ((is_embedded && view->needs_no_counts ? code->leaf_count : code->weights->distinct) == 0)
        return problem_new(is_embedded ? PROBLEM_TREE_UNUSED : PROBLEM_SOURCE_EMPTY);
    if (view->subject == SHOWS_COMPARISON && !drawing->comparison)
        return problem_new(PROBLEM_COMPARISON_NOT_READY);
    if (drawing_count_pages(drawing) > MAX_STEP_PAGES)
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

    if (view->paper == PAPER_A4)
        return (Point){A4_WIDTH, A4_HEIGHT};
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
