#include "app/pages/page-stack.h"

#include "app/base/signals.h"
#include "app/pages/bits-page.h"
#include "app/pages/build-page.h"
#include "app/pages/compare-page.h"
#include "app/pages/message-page.h"
#include "app/pages/overview-page.h"
#include "app/pages/proposal-page.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"

struct _RamurePageStack {
    GtkBox parent;
    GtkStack *stack;
    RamureOverviewPage *overview;
    GtkLabel *empty_title;
    GtkLabel *empty_message;

    RamureSession *session;
};

G_DEFINE_FINAL_TYPE(RamurePageStack, ramure_page_stack, GTK_TYPE_BOX)

static GType (*const page_types[PAGES])(void) = {
    [PAGE_OVERVIEW] = ramure_overview_page_get_type, [PAGE_BUILD] = ramure_build_page_get_type,
    [PAGE_MESSAGE] = ramure_message_page_get_type,   [PAGE_BITS] = ramure_bits_page_get_type,
    [PAGE_TRY] = ramure_proposal_page_get_type,      [PAGE_COMPARE] = ramure_compare_page_get_type,
};

static void show_empty(RamurePageStack *self, bool is_file)
{
    stack_show(self->stack, "empty");
    if (!is_file && ramure_session_get_text_problem(self->session)) {
        gtk_label_set_text(self->empty_title, _("No Tree Yet"));
        gtk_label_set_text(self->empty_message,
                           _("It grows here once the text above can be read."));
        return;
    }
    gtk_label_set_text(self->empty_title,
                       is_file ? _("This File Is Empty") : _("Nothing Typed Yet"));
    gtk_label_set_text(self->empty_message,
                       is_file ? _("It has no symbols, so no tree and no codes. An empty file "
                                   "compresses to an empty file.")
                               : _("The tree grows here as you type."));
}

static void show_unused_tree(RamurePageStack *self)
{
    stack_show(self->stack, "empty");
    gtk_label_set_text(self->empty_title, _("This Tree Is Never Used"));
    gtk_label_set_text(self->empty_message, _("The file reads no symbol with this tree."));
}

static void show_page(RamurePageStack *self)
{
    RamureDocument *document = ramure_session_get_document(self->session);

    if (!document)
        return;

    /* A file may store a tree that it never uses. The other pages need counts. */
    const Analysis *analysis = ramure_document_get_analysis(document);
    Page page = ramure_session_get_page(self->session);
    if (analysis->is_foreign && analysis->distinct == 0 &&
        (analysis->leaf_count == 0 || page != PAGE_OVERVIEW)) {
        show_unused_tree(self);
        return;
    }
    if (!analysis->is_foreign && analysis->distinct == 0) {
        show_empty(self, ramure_document_get_file(document) != NULL);
        return;
    }

    GtkWidget *widget = gtk_stack_get_child_by_name(self->stack, page_names[page]);
    if (!widget) {
        widget = g_object_new(page_types[page](), NULL);
        gtk_stack_add_named(self->stack, widget, page_names[page]);
    }
    ramure_page_set_document(RAMURE_PAGE(widget), document);
    stack_show(self->stack, page_names[page]);
}

static void on_page_chosen(RamurePageStack *self)
{
    show_page(self);
    if (ramure_session_get_document(self->session))
        gtk_widget_grab_focus(GTK_WIDGET(self));
}

void ramure_page_stack_follow(RamurePageStack *self, RamureSession *session, GActionMap *actions)
{
    g_return_if_fail(RAMURE_IS_PAGE_STACK(self));
    g_return_if_fail(RAMURE_IS_SESSION(session));
    g_return_if_fail(G_IS_ACTION_MAP(actions));

    self->session = g_object_ref(session);
    follow_property(session, "document", show_page, self);
    follow_property(session, "text-problem", show_page, self);
    follow_property(session, "page", on_page_chosen, self);
    ramure_overview_page_add_actions(self->overview, actions);
}

bool ramure_page_stack_step(RamurePageStack *self, int count)
{
    g_return_val_if_fail(RAMURE_IS_PAGE_STACK(self), false);

    GtkWidget *page = gtk_stack_get_visible_child(self->stack);

    return ramure_session_has_tree(self->session) && RAMURE_IS_PAGE(page) &&
           ramure_page_step(RAMURE_PAGE(page), count);
}

static gboolean grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(gtk_stack_get_visible_child(RAMURE_PAGE_STACK(widget)->stack));
}

static void dispose(GObject *object)
{
    g_clear_object(&RAMURE_PAGE_STACK(object)->session);
    gtk_widget_dispose_template(GTK_WIDGET(object), RAMURE_TYPE_PAGE_STACK);
    G_OBJECT_CLASS(ramure_page_stack_parent_class)->dispose(object);
}

static void ramure_page_stack_class_init(RamurePageStackClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GTK_WIDGET_CLASS(class)->grab_focus = grab_focus;

    g_type_ensure(RAMURE_TYPE_OVERVIEW_PAGE);
    SET_TEMPLATE(class, "page-stack.ui");
    BIND_CHILD(class, RamurePageStack, stack);
    BIND_CHILD(class, RamurePageStack, overview);
    BIND_CHILD(class, RamurePageStack, empty_title);
    BIND_CHILD(class, RamurePageStack, empty_message);
}

static void ramure_page_stack_init(RamurePageStack *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
