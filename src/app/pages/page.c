#include "app/pages/page.h"

#include "app/base/signals.h"

typedef struct {
    RamureDocument *document;
    GObject *part;
    GtkWidget *focus;
    RamureChart *stepped;
} RamurePagePrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE(RamurePage, ramure_page, GTK_TYPE_BOX)

static RamurePagePrivate *private_of(gpointer self)
{
    return ramure_page_get_instance_private(self);
}

void ramure_page_set_document(RamurePage *self, RamureDocument *document)
{
    g_return_if_fail(RAMURE_IS_PAGE(self));
    g_return_if_fail(RAMURE_IS_DOCUMENT(document));
    if (document == private_of(self)->document)
        return;
    follow_object(&private_of(self)->part, NULL, self);
    follow_object(&private_of(self)->document, document, self);
    RAMURE_PAGE_GET_CLASS(self)->show_document(self, document);
}

bool ramure_page_step(RamurePage *self, int count)
{
    g_return_val_if_fail(RAMURE_IS_PAGE(self), false);
    if (private_of(self)->stepped)
        ramure_chart_step(private_of(self)->stepped, count);
    return private_of(self)->stepped != NULL;
}

void ramure_page_set_targets(RamurePage *self, gpointer focus, RamureChart *stepped)
{
    g_return_if_fail(RAMURE_IS_PAGE(self));
    private_of(self)->focus = focus;
    private_of(self)->stepped = stepped;
}

gpointer ramure_page_follow(RamurePage *self, gpointer part)
{
    g_return_val_if_fail(RAMURE_IS_PAGE(self), NULL);
    follow_object(&private_of(self)->part, part, self);
    return part;
}

static gboolean grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(private_of(widget)->focus);
}

static void dispose(GObject *object)
{
    follow_object(&private_of(object)->part, NULL, object);
    follow_object(&private_of(object)->document, NULL, object);
    G_OBJECT_CLASS(ramure_page_parent_class)->dispose(object);
}

static void ramure_page_class_init(RamurePageClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GTK_WIDGET_CLASS(class)->grab_focus = grab_focus;
}

static void ramure_page_init(RamurePage *self)
{
}
