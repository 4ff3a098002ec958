/* Shows the session's document on the page that the session names, or says that it is empty. */

#include "app/base/signals.h"
#include "app/model/lesson.h"
#include "app/pages/pages.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "study/report/problem-text.h"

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
    [PAGE_MESSAGE] = ramure_message_page_get_type,   [PAGE_FIGURES] = ramure_figures_page_get_type,
    [PAGE_BITS] = ramure_bits_page_get_type,         [PAGE_TRY] = ramure_proposal_page_get_type,
    [PAGE_COMPARE] = ramure_compare_page_get_type,
};

static void show_empty(RamurePageStack *self, const char *title, const char *message)
{
    stack_show(self->stack, "empty");
    gtk_label_set_text(self->empty_title, title);
    gtk_label_set_text(self->empty_message, message);
}

static void show_tree_page(RamurePageStack *self, RamureDocument *document, Page page)
{
    GtkWidget *widget = gtk_stack_get_child_by_name(self->stack, page_names[page]);

    if (!widget) {
        widget = g_object_new(page_types[page](), NULL);
        gtk_stack_add_named(self->stack, widget, page_names[page]);
    }
    ramure_page_set_document(RAMURE_PAGE(widget), document);
    stack_show(self->stack, page_names[page]);
}

static void show_page(RamurePageStack *self)
{
    RamureDocument *document = ramure_session_get_document(self->session);

    if (!document)
        return;

    /* A file may store a tree that it never uses. The other pages need counts. */
    const Code *code = ramure_document_get_code(document);
    Page page = ramure_session_get_setup(self->session)->page;
    bool is_embedded = comes_from(code, ORIGIN_EMBEDDED);
    AUTO_PROBLEM *problem = code->weights->distinct > 0 ? page_check(page, code) : NULL;
    g_autofree char *reason = problem ? describe_problem(problem) : NULL;
    if (problem)
        show_empty(self, _("This Page Does Not Apply"), reason);
    else if (code->weights->distinct > 0 ||
             (is_embedded && code->leaf_count > 0 && page == PAGE_OVERVIEW))
        show_tree_page(self, document, page);
    else if (is_embedded)
        show_empty(self, _("This Tree Is Never Used"),
                   _("The file reads no symbol with this tree."));
    else if (ramure_document_get_setup(document)->file)
        show_empty(self, _("This File Is Empty"),
                   _("It has no symbols, so no tree and no codes. An empty file compresses to an "
                     "empty file."));
    else if (ramure_session_get_outcome(self->session)->text_problem)
        show_empty(self, _("No Tree Yet"), _("It grows here once the text above can be read."));
    else
        show_empty(self, _("Nothing Typed Yet"), _("The tree grows here as you type."));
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
    template_dispose(object);
}

static void ramure_page_stack_class_init(RamurePageStackClass *class)
{
    GTK_WIDGET_CLASS(class)->grab_focus = grab_focus;

    g_type_ensure(ramure_overview_page_get_type());
    template_set(class, "page-stack.ui");
    BIND_CHILDREN(class, RamurePageStack, stack, overview, empty_title, empty_message);
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_page_stack_init(RamurePageStack *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
