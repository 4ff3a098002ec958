/* What a window shows: a source, its analysis, and the one selection that all views share. */
#pragma once

#include "app/meter.h"
#include "study/conversion.h"
#include "study/load.h"

#define RAMURE_LOAD_ERROR (ramure_load_error_quark())
GQuark ramure_load_error_quark(void);

/* An error's message is a sentence for the user. */
typedef enum {
    RAMURE_LOAD_ERROR_UNREADABLE,
    RAMURE_LOAD_ERROR_DAMAGED,
} RamureLoadError;

/* Emits "selection-changed". */
#define RAMURE_TYPE_DOCUMENT (ramure_document_get_type())
G_DECLARE_FINAL_TYPE(RamureDocument, ramure_document, RAMURE, DOCUMENT, GObject)

/* Reads the file on a worker thread. */
void ramure_document_load_async(GFile *file, ReadAs read_as, RamureMeter *meter,
                                GAsyncReadyCallback callback, gpointer data);
RamureDocument *ramure_document_load_finish(GAsyncResult *result, GError **error);

GFile *ramure_document_get_file(RamureDocument *self);
const char *ramure_document_get_name(RamureDocument *self);
const Analysis *ramure_document_get_analysis(RamureDocument *self);

/* What the main button does. */
Direction ramure_document_get_direction(RamureDocument *self);

/* A node of the tree, or HUF_NONE. */
uint32_t ramure_document_get_selection(RamureDocument *self);
void ramure_document_select(RamureDocument *self, uint32_t node);

/* Makes *slot hold `document`, which may be NULL, and calls on_selection(view) whenever its
 * selection changes. The document that was there before is let go. */
void follow_document(RamureDocument **slot, RamureDocument *document, GCallback on_selection,
                     gpointer view);
