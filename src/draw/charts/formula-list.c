#include "draw/charts/formula-list.h"

#include "base/memory.h"

#include <math.h>

#define COLUMN_GAP 14.0
#define LINE_GAP 5.0
#define MAX_TERM_SHARE 0.36

static PangoLayout *lay_out_formula(const Figure *figure, Typesetter *typesetter, double width)
{
    AUTO_FREE char *working = figure_working(figure);
    AUTO_FREE char *text = format("%s =\u00A0%s", working, figure->value);
    PangoLayout *layout = paragraph_new(typesetter, TEXT_PLAIN, text, width);
    g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
    PangoAttribute *bold = pango_attr_weight_new(PANGO_WEIGHT_BOLD);

    bold->start_index = (guint)(strlen(text) - strlen(figure->value));
    pango_attr_list_insert(attributes, bold);
    pango_layout_set_attributes(layout, attributes);
    return layout;
}

static double line_height(const FormulaList *list, size_t line)
{
    return fmax(paragraph_size(list->terms[line], 1).y, paragraph_size(list->formulas[line], 1).y) +
           LINE_GAP;
}

/* Lays out again, with this many terms to a sum, each formula that has no line or too many. Says
 * whether all now fit. */
static bool fit_formulas(FormulaList *list, const Code *code, unsigned groups, uint32_t max_terms,
                         Typesetter *typesetter, double width, int max_lines)
{
    Figures figures = {0};
    bool all_fit = true;

    figures_add_working(&figures, code, groups, max_terms);
    for (size_t i = 0; i < list->count; i++) {
        if (list->formulas[i] && pango_layout_get_line_count(list->formulas[i]) <= max_lines)
            continue;
        g_clear_object(&list->formulas[i]);
        list->formulas[i] = lay_out_formula(&figures.items[i], typesetter, width);
        all_fit &= pango_layout_get_line_count(list->formulas[i]) <= max_lines;
    }
    figures_clear(&figures);
    return all_fit;
}

FormulaList *formula_list_new(const Code *code, unsigned groups, Typesetter *typesetter,
                              double width, int max_lines)
{
    FormulaList *list = g_new0(FormulaList, 1);
    Figures figures = {0};

    figures_add_working(&figures, code, groups, 1);
    for (; list->count < figures.count; list->count++) {
        PangoLayout *term = paragraph_new(typesetter, TEXT_PLAIN, figures.items[list->count].term,
                                          width * MAX_TERM_SHARE);

        list->terms[list->count] = term;
        list->term_width = fmax(list->term_width, paragraph_size(term, 1).x + COLUMN_GAP);
    }
    figures_clear(&figures);
    for (uint32_t max_terms = USUAL_TERMS; max_terms > 0; max_terms--)
        if (fit_formulas(list, code, groups, max_terms, typesetter,
                         fmax(1, width - list->term_width), max_lines))
            break;
    for (size_t i = 0; i < list->count; i++) {
        list->size.x =
            fmax(list->size.x, list->term_width + paragraph_size(list->formulas[i], 1).x);
        list->size.y += line_height(list, i);
    }
    return list;
}

void formula_list_free(FormulaList *list)
{
    for (size_t i = 0; i < list->count; i++) {
        g_object_unref(list->terms[i]);
        g_object_unref(list->formulas[i]);
    }
    g_free(list);
}

void formula_list_paint(const Canvas *canvas, const FormulaList *list, Point corner, double scale)
{
    for (size_t i = 0; i < list->count; i++) {
        canvas_paragraph(canvas, list->terms[i], corner, scale);
        canvas_paragraph(canvas, list->formulas[i],
                         (Point){corner.x + list->term_width * scale, corner.y}, scale);
        corner.y += line_height(list, i) * scale;
    }
}
