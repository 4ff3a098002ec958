/* These views show how an answer is reached: the working with its formulas, and the reduction
 * table. */
#include "draw/views/views.h"

#include "base/i18n.h"
#include "draw/charts/formula-list.h"
#include "draw/charts/reduction-paint.h"
#include "draw/charts/table-contents.h"
#include "draw/slides/working-slide.h"

#include <math.h>

#define FORMULA_WIDTH 760.0

static Point draw_whole_working(const Drawing *drawing, const Canvas *canvas)
{
    Working working = working_of(drawing->code, UINT32_MAX);
    g_autoptr(TableLayout) table = table_layout_whole(working_table(&working), canvas->typesetter);
    g_autoptr(FormulaList) formulas = formula_list_new(
        drawing->code, WHOLE_WORKING, canvas->typesetter, fmax(table->size.x, FORMULA_WIDTH), 2);
    Point size = {fmax(table->size.x, formulas->size.x),
                  table->size.y + PAGE_MARGIN + formulas->size.y};

    if (canvas->cr) {
        canvas_enter(canvas, (Point){PAGE_MARGIN, PAGE_MARGIN}, SLIDE_SCALE);
        table_paint(canvas, table, (Point){0, 0}, HUF_NONE);
        formula_list_paint(canvas, formulas, (Point){0, table->size.y + PAGE_MARGIN}, 1);
        cairo_restore(canvas->cr);
    }
    return size_with_margins(size);
}

/* Scales the canvas for a slide, and returns the room within its margins. */
static Box enter_slide(const Canvas *canvas, Point size)
{
    double scale = slide_scale(size.x, size.y);

    cairo_scale(canvas->cr, scale, scale);
    return box_grow((Box){0, 0, size.x / scale, size.y / scale}, -PAGE_MARGIN);
}

static void paint_working(const Drawing *drawing, const Canvas *canvas, Point size,
                          G_GNUC_UNUSED unsigned page)
{
    Box top = enter_slide(canvas, size);
    Box bottom = top;
    g_autoptr(FormulaList) formulas =
        formula_list_new(drawing->code, WHOLE_WORKING, canvas->typesetter, box_size(top).x, 1);

    top.bottom = fmax(top.top + 4 * TABLE_LINE, top.bottom - formulas->size.y - PAGE_MARGIN);
    bottom.top = top.bottom + PAGE_MARGIN;
    working_table_paint(canvas, drawing->code, top);
    formulas_paint(canvas, drawing->code, bottom);
}

static Problem *check_working(const Drawing *drawing)
{
    if (drawing_is_whole(drawing) && drawing->code->weights->distinct > MAX_DRAWN_ROWS)
        return problem_new(PROBLEM_TABLE_TOO_LARGE_TO_DRAW, .limit = MAX_DRAWN_ROWS);
    return NULL;
}

static Point draw_whole_reduction(const Drawing *drawing, const Canvas *canvas)
{
    Point size = reduction_size(drawing->code, canvas->typesetter);

    if (canvas->cr) {
        canvas_enter(canvas, (Point){PAGE_MARGIN, PAGE_MARGIN}, SLIDE_SCALE);
        reduction_paint(canvas, drawing->code, steps_last(drawing->code),
                        box_at((Point){0, 0}, size));
        cairo_restore(canvas->cr);
    }
    return size_with_margins(size);
}

static void paint_reduction(const Drawing *drawing, const Canvas *canvas, Point size,
                            G_GNUC_UNUSED unsigned page)
{
    reduction_paint(canvas, drawing->code, steps_last(drawing->code), enter_slide(canvas, size));
}

static Problem *check_reduction(const Drawing *drawing)
{
    return reduction_check(drawing->code);
}

const View working_view = {
    .name = "working",
    /* Translators: the calculations that lead to the entropy and the other figures. */
    .menu_label = N_("Wor_king"),
    .text_exports =
        (const char *const[]){"working.ods", "working.csv", "working.md", "working.tex", NULL},
    .paint = paint_working,
    .draw_whole = draw_whole_working,
    .check = check_working,
};

const View reduction_view = {
    .name = "reduction",
    .menu_label = N_("_Reduction Table"),
    .paint = paint_reduction,
    .draw_whole = draw_whole_reduction,
    .check = check_reduction,
};
