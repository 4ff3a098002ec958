/* A chart is a widget that shows one of the drawings of src/draw. This base class follows a
 * document, its selection and the theme, and gives every chart the same clicks, hover, tooltips and
 * description for screen readers. A subclass lays out and paints its own drawing. */
#pragma once

#include "app/model/document.h"
#include "draw/slides/slide-caption.h"

#include <gtk/gtk.h>

#define RAMURE_TYPE_CHART (ramure_chart_get_type())
G_DECLARE_DERIVABLE_TYPE(RamureChart, ramure_chart, RAMURE, CHART, GtkWidget)

/* All but clear_layout() are called only while there is a tree to show. */
struct _RamureChartClass {
    GtkWidgetClass parent_class;

    /* Works out where everything stands, for this size. */
    void (*update_layout)(RamureChart *self, int width, int height);

    void (*paint)(RamureChart *self, const Canvas *canvas);

    /* Returns what a slide says under the drawing, which a screen reader also hears. By default it
     * describes the selection. */
    SlideCaption (*caption)(RamureChart *self);

    /* The others may be NULL. */

    /* Frees the layout, since the document, the font or the weights are about to change. */
    void (*clear_layout)(RamureChart *self);

    /* Returns the height that an enlarged caption must leave to the drawing. */
    double (*least_height)(RamureChart *self);

    /* Goes `count` steps forward, or back if that is negative, as a key asks. */
    void (*step)(RamureChart *self, int count);

    /* Flips the bit that it has come to, as the key F asks. Returns false if it has no bits. */
    bool (*flip)(RamureChart *self);

    /* Returns the node under a point, or HUF_NONE. A chart without this has no selection. */
    uint32_t (*hit)(RamureChart *self, Point point);

    /* Is called when a click or a tap ends, and returns whether it used it. If not, the node under
     * the point is selected. `presses` is 2 for a double click. */
    bool (*tapped)(RamureChart *self, Point point, int presses);

    /* Is called when a click on a node ends, just before that node is selected. */
    void (*clicked)(RamureChart *self, uint32_t node);

    /* Is given what command_key() returns, and says whether it used it. Without this, keys call
     * step(). */
    bool (*press_key)(RamureChart *self, guint key);

    void (*step_changed)(RamureChart *self);
    void (*place_changed)(RamureChart *self); /* for a slide alone */
    void (*selection_changed)(RamureChart *self);

    /* Returns a last line for a node's tooltip, or NULL. */
    const char *(*hint)(RamureChart *self, uint32_t node);
};

void ramure_chart_set_document(RamureChart *self, RamureDocument *document);

/* Makes the chart a slide, with large text, strong lines and a caption at the bottom. At a
 * magnification of 1, the text has the usual size for the screen. A strip of
 * `footer` pixels stays blank under the caption. The chart then emits "blank-tapped" with the x of
 * any tap above that strip which it has no use for. */
void ramure_chart_present(RamureChart *self, double magnification, int footer);

void ramure_chart_step(RamureChart *self, int count);
bool ramure_chart_flip(RamureChart *self);

/* ---- For subclasses ---- */

bool ramure_chart_has_layout(RamureChart *self);
bool ramure_chart_is_slide(RamureChart *self);

/* Call this in update_layout(), before following the signals of a part of the document, such as its
 * coding. They are disconnected with the layout. It returns the part. */
gpointer ramure_chart_follow(RamureChart *self, gpointer part);

/* The first makes the layout anew. The second keeps it. Both update the caption and the paint. */
void ramure_chart_reset_layout(RamureChart *self);
void ramure_chart_refresh(RamureChart *self);

/* Returns the size of the drawing, which leaves out a slide's caption. */
Point ramure_chart_get_size(RamureChart *self);

/* Returns the smallest scale at which text may be drawn. */
double ramure_chart_get_scale(RamureChart *self);
double ramure_chart_get_magnification(RamureChart *self);

RamureDocument *ramure_chart_get_document(RamureChart *self);
const Code *ramure_chart_get_code(RamureChart *self);
Typesetter *ramure_chart_get_typesetter(RamureChart *self);
WeightDisplay ramure_chart_get_weights(RamureChart *self);

/* The node under the pointer, and the selected one, may each be HUF_NONE. */
uint32_t ramure_chart_get_hovered(RamureChart *self);
uint32_t ramure_chart_get_selection(RamureChart *self);
void ramure_chart_select(RamureChart *self, uint32_t node);
