/* The base class of the pages. A page is built when it is first shown, and is given the document
 * only while it shows, so that a page which nobody looks at costs nothing. */
#pragma once

#include "app/model/document.h"

#define RAMURE_TYPE_PAGE (ramure_page_get_type())
G_DECLARE_DERIVABLE_TYPE(RamurePage, ramure_page, RAMURE, PAGE, GtkBox)

struct _RamurePageClass {
    GtkBoxClass parent_class;

    /* Shows a document in place of the last one. It has at least one symbol. */
    void (*show_document)(RamurePage *self, RamureDocument *document);
};

/* Does nothing if the page already shows this document. */
void ramure_page_set_document(RamurePage *self, RamureDocument *document);
