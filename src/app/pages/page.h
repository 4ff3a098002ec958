/* The base class of the pages. A page is built when it is first shown, and is given the document
 * only while it shows, so that a page which nobody looks at costs nothing. */
#pragma once

#include "app/charts/chart.h"

#define RAMURE_TYPE_PAGE (ramure_page_get_type())
G_DECLARE_DERIVABLE_TYPE(RamurePage, ramure_page, RAMURE, PAGE, GtkBox)

struct _RamurePageClass {
    GtkBoxClass parent_class;

    /* Shows a document in place of the last one, and follows its signals. It has at least one
     * symbol, and the base class keeps it alive. */
    void (*show_document)(RamurePage *self, RamureDocument *document);
};

/* Does nothing if the page already shows this document. */
void ramure_page_set_document(RamurePage *self, RamureDocument *document);

/* Goes that many steps forward or back. Returns false if the page has no steps. */
bool ramure_page_step(RamurePage *self, int count);

/* ---- For subclasses ---- */

/* Names the child that takes the page's focus, and the chart that a clicker steps, or NULL. */
void ramure_page_set_targets(RamurePage *self, gpointer focus, RamureChart *stepped);

/* Call this before following the signals of a part of the document, such as its coding. They are
 * disconnected with the document's. It returns the part. */
gpointer ramure_page_follow(RamurePage *self, gpointer part);
