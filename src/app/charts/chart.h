/* The base of the cairo drawings. It follows a document, its selection and the theme, and gives
 * them all the same clicks, hover, tooltips and description for screen readers. */
#pragma once

#include "app/model/document.h"
#include "draw/slides/slide-caption.h"

#include <gtk/gtk.h>

#define RAMURE_TYPE_CHART (ramure_chart_get_type())
G_DECLARE_DERIVABLE_TYPE(RamureChart, ramure_chart, RAMURE, CHART, GtkWidget)

/* All but `forget` are called only while there is a tree to show. */
struct _RamureChartClass {
    GtkWidgetClass parent_class;

    /* Drops all geometry: the document, the font or the weights are about to change. */
    void (*clear_layout)(RamureChart *self);

    /* Makes or updates the geometry for this size. */
    void (*update_layout)(RamureChart *self, int width, int height);

    void (*paint)(RamureChart *self, const Canvas *canvas);

    /* What a clicker does. By default it goes through the symbols, heaviest first. */
    void (*step)(RamureChart *self, int count);

    /* What a slide says under the drawing, and a screen reader hears. By default, the selection. */
    SlideCaption (*caption)(RamureChart *self);

    /* These are optional. */
    uint32_t (*hit)(RamureChart *self, Point point); /* without it, a chart has no selection */
    void (*pressed)(RamureChart *self, Point point, int presses);
    bool (*press_key)(RamureChart *self, guint key);
    void (*step_changed)(RamureChart *self);
    void (*selection_changed)(RamureChart *self);
    void (*clicked)(RamureChart *self, uint32_t node);
    const char *(*hint)(RamureChart *self, uint32_t node);
};

void ramure_chart_set_document(RamureChart *self, RamureDocument *document);

/* Makes it a slide: large text, strong lines, and a band at the bottom. */
void ramure_chart_present(RamureChart *self, double magnification);

void ramure_chart_step(RamureChart *self, int count);

/* How far a key steps: 1, -1, all the way, or 0 if it is no key for that. */
int steps_for_key(guint key);

/* For subclasses. */
bool ramure_chart_has_layout(RamureChart *self);
bool ramure_chart_is_slide(RamureChart *self);
void ramure_chart_reset_layout(RamureChart *self);
void ramure_chart_refresh(RamureChart *self); /* when only the band and the paint change */
RamureDocument *ramure_chart_get_document(RamureChart *self);
Point ramure_chart_get_size(RamureChart *self);   /* without the band */
double ramure_chart_get_scale(RamureChart *self); /* the smallest for text */
const Analysis *ramure_chart_get_analysis(RamureChart *self);
Typesetter *ramure_chart_get_typesetter(RamureChart *self);
WeightDisplay ramure_chart_get_weights(RamureChart *self);
uint32_t ramure_chart_get_hovered(RamureChart *self);
uint32_t ramure_chart_get_selection(RamureChart *self);
void ramure_chart_select(RamureChart *self, uint32_t node);
