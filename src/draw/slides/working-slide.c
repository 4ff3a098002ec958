#include "draw/slides/working-slide.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "draw/charts/formula-list.h"
#include "draw/charts/table-contents.h"

#include <math.h>

#define MAX_SCALE 1.6

void working_table_paint(const Canvas *canvas, const Code *code, Box area)
{
    Point room = box_size(area);
    Working working = working_of(code, (uint32_t)fmax(4, room.y / TABLE_LINE) - 1);
    g_autoptr(TableLayout) table = NULL;

    /* Where the table is too wide, it does without the codes, and then the weights. */
    for (WorkingColumn spare = WORKING_CODE;; spare = WORKING_WEIGHT) {
        table =
            table_layout_new(working_table(&working), canvas->typesetter,
                             (Point){room.x, fmax(room.y, 4 * TABLE_LINE)}, MAX_SCALE, HUF_NONE);
        if (table->scale >= 1 || !working_drop_column(&working, spare))
            break;
        table_layout_free(table);
    }

    Box place = box_around(box_centre(area), table->size.x, table->size.y);
    table_paint(canvas, table, (Point){place.left, place.top}, HUF_NONE);
}

SlideCaption working_table_caption(const Code *code)
{
    char *text = copy_string(code->weights->block > 1
                                 ? _("The sums give the entropy and the mean length of a block.")
                                 : _("The sums give the entropy and the mean length."));

    append_part(&text, "\n", figure_entropy_and_mean(code));
    return (SlideCaption){.sentence = text};
}

/* Larger letters come first, and then longer sums. */
static FormulaList *fit_formulas(const Code *code, Typesetter *typesetter, Point room)
{
    static const struct {
        double scale;
        int max_lines;
    } layouts[] = {{1.4, 2}, {1.25, 2}, {1.1, 2}, {1, 2}, {1, 1}};
    FormulaList *list = NULL;

    for (size_t i = 0; i < LENGTH_OF(layouts); i++) {
        g_clear_pointer(&list, formula_list_free);
        list = formula_list_new(code, WHOLE_WORKING, typesetter, room.x / layouts[i].scale,
                                layouts[i].max_lines);
        if (list->size.y * layouts[i].scale <= room.y)
            break;
    }
    return list;
}

void formulas_paint(const Canvas *canvas, const Code *code, Box area)
{
    Point room = box_size(area);
    g_autoptr(FormulaList) list = fit_formulas(code, canvas->typesetter, room);
    double scale = fmin(MAX_SCALE, fmin(room.x / list->size.x, room.y / list->size.y));
    Box place = box_around(box_centre(area), scale * list->size.x, scale * list->size.y);

    formula_list_paint(canvas, list, (Point){place.left, place.top}, scale);
}
