/* The tables of the codes and of the nodes show whole, or as much as fits on a slide. */
#include "draw/views/views.h"

#include "base/i18n.h"
#include "draw/charts/table-contents.h"
#include "draw/slides/slide-caption.h"

#define MAX_TABLE_SCALE 2.5

static TableContent table_of(const Drawing *drawing)
{
    const Code *code = drawing->code;

    return drawing->view == &table_view ? full_code_table(code)
                                        : node_table(code, code->joins->node_count);
}

static Point draw_whole(const Drawing *drawing, const Canvas *canvas)
{
    g_autoptr(TableLayout) table = table_layout_whole(table_of(drawing), canvas->typesetter);

    if (canvas->cr) {
        canvas_enter(canvas, (Point){PAGE_MARGIN, PAGE_MARGIN}, SLIDE_SCALE);
        table_paint(canvas, table, (Point){0, 0}, HUF_NONE);
        cairo_restore(canvas->cr);
    }
    return size_with_margins(table->size);
}

static void paint(const Drawing *drawing, const Canvas *canvas, Point size,
                  G_GNUC_UNUSED unsigned page)
{
    double scale = slide_scale(size.x, size.y);
    Box area = box_grow((Box){0, 0, size.x / scale, size.y / scale}, -PAGE_MARGIN);
    g_autoptr(TableLayout) table = table_layout_new(table_of(drawing), canvas->typesetter,
                                                    box_size(area), MAX_TABLE_SCALE, HUF_NONE);
    Box place = box_around(box_centre(area), table->size.x, table->size.y);

    cairo_scale(canvas->cr, scale, scale);
    table_paint(canvas, table, (Point){place.left, place.top}, HUF_NONE);
}

static Problem *check(const Drawing *drawing)
{
    if (drawing_is_whole(drawing) && table_of(drawing).row_count > MAX_DRAWN_ROWS)
        return problem_new(PROBLEM_TABLE_TOO_LARGE_TO_DRAW, .limit = MAX_DRAWN_ROWS);
    return NULL;
}

const View table_view = {
    .name = "table",
    .menu_label = N_("_Code Table"),
    .needs = NEEDS_TREE,
    .text_exports = (const char *const[]){"codes.ods", "codes.csv", "codes.json", "codes.md",
                                          "codes.tex", NULL},
    .paint = paint,
    .draw_whole = draw_whole,
    .check = check,
};

const View nodes_view = {
    .name = "nodes",
    .menu_label = N_("_Node Table"),
    .paint = paint,
    .draw_whole = draw_whole,
    .check = check,
};
