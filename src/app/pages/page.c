#include "app/pages/page.h"

typedef struct {
    RamureDocument *document;
} RamurePagePrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE(RamurePage, ramure_page, GTK_TYPE_BOX)

void ramure_page_set_document(RamurePage *self, RamureDocument *document)
{
    g_return_if_fail(RAMURE_IS_PAGE(self));
    g_return_if_fail(RAMURE_IS_DOCUMENT(document));

    RamurePagePrivate *page = ramure_page_get_instance_private(self);

    if (g_set_object(&page->document, document))
        RAMURE_PAGE_GET_CLASS(self)->show_document(self, document);
}

bool ramure_page_step(RamurePage *self, int count)
{
    g_return_val_if_fail(RAMURE_IS_PAGE(self), false);

    RamurePageClass *class = RAMURE_PAGE_GET_CLASS(self);

    if (class->get_stepped_chart)
        ramure_chart_step(class->get_stepped_chart(self), count);
    return class->get_stepped_chart != NULL;
}

static void dispose(GObject *object)
{
    RamurePagePrivate *page = ramure_page_get_instance_private(RAMURE_PAGE(object));

    g_clear_object(&page->document);
    G_OBJECT_CLASS(ramure_page_parent_class)->dispose(object);
}

static void ramure_page_class_init(RamurePageClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_page_init(RamurePage *self)
{
}
