/* A formula list shows some figures of the working, one to a line: the term, then the formula with
 * its numbers and its value. Lengths are at scale 1. */
#pragma once

#include "code/working/working-figures.h"
#include "draw/canvas/canvas.h"

typedef struct {
    size_t count;
    PangoLayout *terms[MAX_FIGURES];
    PangoLayout *formulas[MAX_FIGURES];
    double term_width;
    Point size;
} FormulaList;

/* Each sum has as many terms as fit on `max_lines` lines, and at least one. */
FormulaList *formula_list_new(const Code *code, unsigned groups, Typesetter *typesetter,
                              double width, int max_lines);
void formula_list_free(FormulaList *list);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(FormulaList, formula_list_free)

void formula_list_paint(const Canvas *canvas, const FormulaList *list, Point corner, double scale);
