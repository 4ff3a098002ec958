/* What a window shows: a source, its analysis, and the state that all its views share. */
#pragma once

#include "app/model/progress.h"
#include "app/model/signals.h"
#include "draw/charts/histogram.h"
#include "study/convert/conversion.h"
#include "study/source/source.h"

#include <gtk/gtk.h>

#define RAMURE_LOAD_ERROR (ramure_load_error_quark())
GQuark ramure_load_error_quark(void);

/* An error's message is a sentence for the user. */
typedef enum {
    RAMURE_LOAD_ERROR_UNREADABLE,
    RAMURE_LOAD_ERROR_DAMAGED_CLASSIC,
    RAMURE_LOAD_ERROR_UNDECODABLE, /* of the checked format, or of another one */
} RamureLoadError;

/* Emits "selection-changed", "step-changed" and "display-changed". */
#define RAMURE_TYPE_DOCUMENT (ramure_document_get_type())
G_DECLARE_FINAL_TYPE(RamureDocument, ramure_document, RAMURE, DOCUMENT, GObject)

/* Works on a worker thread, from a copy of the source. `file` takes the place of its path, and is
 * NULL for what was typed. */
void ramure_document_load_async(const Source *source, GFile *file, RamureProgress *progress,
                                GAsyncReadyCallback callback, gpointer data);
RamureDocument *ramure_document_load_finish(GAsyncResult *result, GError **error);

/* The same source with nothing typed in it. */
RamureDocument *ramure_document_new_blank(const Source *source);

/* Another tree, for a chart that shows it beside the document's own. It borrows the analysis, and
 * has no source. */
RamureDocument *ramure_document_new_for_tree(const Analysis *analysis, RamureDocument *model);

/* None of these four ever changes, so any thread may use them. */
const Source *ramure_document_get_source(RamureDocument *self);
GFile *ramure_document_get_file(RamureDocument *self);
const char *ramure_document_get_name(RamureDocument *self);
const Analysis *ramure_document_get_analysis(RamureDocument *self);

/* What the main button does. */
Direction ramure_document_get_direction(RamureDocument *self);

/* A node of the tree, or HUF_NONE. */
uint32_t ramure_document_get_selection(RamureDocument *self);
void ramure_document_select(RamureDocument *self, uint32_t node);

/* The step of the construction. */
GtkAdjustment *ramure_document_get_steps(RamureDocument *self);
uint32_t ramure_document_get_step(RamureDocument *self);

/* What the Build page follows: the document itself, or a view of the adaptive method on its first
 * bytes. */
RamureDocument *ramure_document_get_build(RamureDocument *self);
void ramure_document_build_adaptively(RamureDocument *self, bool is_adaptive);

HistogramOptions ramure_document_get_display(RamureDocument *self);
void ramure_document_set_display(RamureDocument *self, HistogramOptions display);

/* Takes up the selected symbol and the step of an earlier version of the source. */
void ramure_document_keep_position_of(RamureDocument *self, RamureDocument *earlier);

/* Makes *slot hold `document`, which may be NULL, and calls on_selection(view), if given, whenever
 * its selection changes. The view is disconnected from the document that was there before. */
void follow_document(RamureDocument **slot, RamureDocument *document, GCallback on_selection,
                     gpointer view);
