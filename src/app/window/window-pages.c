/* The pages of a document. Each is built, and given the document, only when it is shown. */
#include "app/window/window-private.h"

#include "app/pages/bits-page.h"
#include "app/pages/build-page.h"
#include "app/pages/compare-page.h"
#include "app/pages/proposal-page.h"
#include "app/widgets/widgets.h"
#include "study/base/i18n.h"

static const struct {
    const char *name;
    View view;
    GType (*get_type)(void);
    void (*set_document)(GtkWidget *page, RamureDocument *document);
} pages[] = {
    {"overview", VIEW_TREE, ramure_overview_page_get_type, ramure_overview_page_set_document},
    {"build", VIEW_STEPS, ramure_build_page_get_type, ramure_build_page_set_document},
    {"bits", VIEW_BITS, ramure_bits_page_get_type, ramure_bits_page_set_document},
    {"try", VIEW_TREE, ramure_proposal_page_get_type, ramure_proposal_page_set_document},
    {"compare", VIEW_COMPARISON, ramure_compare_page_get_type, ramure_compare_page_set_document},
};

View window_get_view(RamureWindow *self)
{
    return pages[self->page].view;
}

static void show_empty(RamureWindow *self)
{
    bool is_file = ramure_document_get_file(self->document) != NULL;
    gtk_label_set_text(self->empty_title,
                       is_file ? _("This File Is Empty") : _("Nothing Typed Yet"));
    gtk_label_set_text(self->empty_message,
                       is_file ? _("It has no symbols, so no tree and no codes. An empty file "
                                   "compresses to an empty file.")
                               : _("The tree grows here as you type."));
    stack_show(self->pages, "empty");
}

void window_show_page(RamureWindow *self)
{
    const char *name = pages[self->page].name;
    if (ramure_document_get_analysis(self->document)->distinct == 0) {
        show_empty(self);
        return;
    }
    GtkWidget *page = gtk_stack_get_child_by_name(self->pages, name);
    if (!page) {
        page = g_object_new(pages[self->page].get_type(), NULL);
        gtk_stack_add_named(self->pages, page, name);
    }
    if (g_object_get_data(G_OBJECT(page), "document") != self->document) {
        pages[self->page].set_document(page, self->document);
        g_object_set_data(G_OBJECT(page), "document", self->document);
    }
    stack_show(self->pages, name);
}

static void change_page(GSimpleAction *action, GVariant *name, gpointer window)
{
    RamureWindow *self = window;
    for (guint i = 0; i < G_N_ELEMENTS(pages); i++) {
        if (!g_str_equal(pages[i].name, g_variant_get_string(name, NULL)))
            continue;
        self->page = i;
        g_simple_action_set_state(action, name);
        if (self->document) {
            window_show_page(self);
            gtk_widget_grab_focus(gtk_stack_get_visible_child(self->pages));
        }
    }
}

void window_add_page_actions(RamureWindow *self)
{
    const GActionEntry entry = {
        .name = "page", .parameter_type = "s", .state = "'overview'", .change_state = change_page};
    g_action_map_add_action_entries(G_ACTION_MAP(self), &entry, 1, self);
}
