/* What a window shows before anything is open: the three ways in, which are files, a lesson
 * and an encoder to check; and a way back to what was last open or typed. */
#include "app/frame/frame.h"

#include "app/base/files.h"
#include "app/base/progress.h"
#include "app/base/signals.h"
#include "app/desktop/recent.h"
#include "app/lesson-files/drafts.h"
#include "app/widgets/centred-column.h"
#include "app/widgets/dialogs.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "base/text/label.h"
#include "sources/examples.h"

#define MAX_RECENT_FILES 5
#define EXAMPLES_IN_A_ROW 3

struct _RamureStartPage {
    GtkBox parent;
    GtkWidget *resume;
    GtkLabel *resume_label;
    GtkMenuButton *drafts;
    GtkWidget *open;
    GtkGrid *example_grid;
    GtkWidget *recent_section;
    GtkBox *recent_files;
    RamureProgress *reading;
    char *own_title; /* of what the window last showed, or NULL */
    char *draft_uri; /* of the draft that is offered in its place, or NULL */
};

G_DEFINE_FINAL_TYPE(RamureStartPage, ramure_start_page, GTK_TYPE_BOX)

static GtkWidget *new_recent_button(const char *uri)
{
    g_autoptr(GFile) file = g_file_new_for_uri(uri);
    g_autofree char *name = file_display_name(file);
    g_autofree char *place = g_file_get_parse_name(file);
    GtkWidget *button = widget_new_link(name, "win.open-uri", g_variant_new_string(uri));

    gtk_widget_set_tooltip_text(button, place);
    return button;
}

static void on_recent_read(gpointer page, gpointer recent)
{
    RamureStartPage *self = page;
    char **uris = ((RecentFiles *)recent)->uris;

    widget_remove_children(self->recent_files);
    for (size_t i = 0; i < MAX_RECENT_FILES && uris[i]; i++)
        gtk_box_append(self->recent_files, new_recent_button(uris[i]));
    gtk_widget_set_visible(self->recent_section, uris[0] != NULL);
}

static void show_recent(RamureStartPage *self)
{
    recent_read(self->reading, on_recent_read, self);
}

static void clear_recent(RamureStartPage *self)
{
    recent_clear();
    show_recent(self);
}

/* Without the address of a draft, the button goes back to what the window last showed. */
static void offer_to_continue(RamureStartPage *self, const char *title, const char *uri)
{
    g_autofree char *name = quote_name(title ? title : "");

    /* Translators: %s is the name of a file, or the start of a text, in quotes. */
    label_take_text(self->resume_label, g_strdup_printf(_("Continue with %s"), name));
    widget_set_accessible_label(self->resume, gtk_label_get_text(self->resume_label));
    g_free(self->draft_uri);
    self->draft_uri = g_strdup(uri);
    gtk_widget_set_visible(self->resume, title != NULL);
}

static void on_continue(RamureStartPage *self)
{
    if (self->draft_uri)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.open-uri", "s", self->draft_uri);
    else
        gtk_widget_activate_action(GTK_WIDGET(self), "win.back", NULL);
}

static void on_drafts_listed(gpointer page, gpointer data)
{
    RamureStartPage *self = page;
    const Drafts *drafts = data;
    g_autoptr(GMenu) menu = g_menu_new();
    g_autoptr(GMenu) last = g_menu_new();

    for (guint i = 0; i < drafts->uris->len; i++)
        menu_append_plain(menu, drafts->titles->pdata[i], "win.open-uri", drafts->uris->pdata[i]);
    g_menu_append(last, _("Delete These Drafts…"), "drafts.delete");
    g_menu_append_section(menu, NULL, G_MENU_MODEL(last));
    gtk_menu_button_set_menu_model(self->drafts, G_MENU_MODEL(menu));
    gtk_widget_set_visible(GTK_WIDGET(self->drafts), drafts->uris->len > 0);
    if (!self->own_title && drafts->uris->len > 0)
        offer_to_continue(self, drafts->titles->pdata[0], drafts->uris->pdata[0]);
    else
        offer_to_continue(self, self->own_title, NULL);
}

static void show_drafts(RamureStartPage *self)
{
    drafts_list(self->reading, on_drafts_listed, self);
}

static void on_deleting_answered(RamureStartPage *self, int response)
{
    if (response != GTK_RESPONSE_ACCEPT)
        return;
    gtk_widget_grab_focus(self->open);
    drafts_forget(0);
    show_drafts(self);
}

static void ask_to_delete(GtkWidget *page, const char *action, GVariant *parameter)
{
    GtkDialog *dialog = dialog_new(GTK_WINDOW(gtk_widget_get_root(page)), _("Delete the drafts?"),
                                   _("They hold typed work that is saved nowhere else."));

    gtk_dialog_add_button(dialog, _("_Cancel"), GTK_RESPONSE_CANCEL);
    dialog_add_destructive_button(dialog, _("_Delete"), GTK_RESPONSE_ACCEPT);
    follow_signal(dialog, "response", on_deleting_answered, page);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void on_state_changed(RamureStartPage *self, GParamSpec *spec, RamureSession *session)
{
    const Setup *work = ramure_session_get_work(session);

    if (!work || ramure_session_get_state(session) != SESSION_START)
        return;
    g_free(self->own_title);
    self->own_title =
        setup_lesson_file(work) ? file_display_name(setup_lesson_file(work)) : setup_title(work);
    if (!*self->own_title)
        g_clear_pointer(&self->own_title, g_free);
    offer_to_continue(self, self->own_title, NULL);
}

void ramure_start_page_follow(RamureStartPage *self, RamureSession *session)
{
    g_return_if_fail(RAMURE_IS_START_PAGE(self));
    g_return_if_fail(RAMURE_IS_SESSION(session));

    follow_property(session, "state", on_state_changed, self);
}

static gboolean grab_focus(GtkWidget *widget)
{
    RamureStartPage *self = RAMURE_START_PAGE(widget);

    return gtk_widget_grab_focus(gtk_widget_get_visible(self->resume) ? self->resume : self->open);
}

static void dispose(GObject *object)
{
    progress_stop(&RAMURE_START_PAGE(object)->reading);
    g_clear_pointer(&RAMURE_START_PAGE(object)->own_title, g_free);
    g_clear_pointer(&RAMURE_START_PAGE(object)->draft_uri, g_free);
    template_dispose(object);
}

static void ramure_start_page_class_init(RamureStartPageClass *class)
{
    g_type_ensure(RAMURE_TYPE_CENTRED_COLUMN);
    template_set(class, "start-page.ui");
    BIND_CHILDREN(class, RamureStartPage, resume, resume_label, drafts, open, example_grid,
                  recent_section, recent_files);
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(class), "drafts.delete", NULL, ask_to_delete);
    BIND_CALLBACKS(class, clear_recent, on_continue);
    G_OBJECT_CLASS(class)->dispose = dispose;
    GTK_WIDGET_CLASS(class)->grab_focus = grab_focus;
}

static void ramure_start_page_init(RamureStartPage *self)
{
    self->reading = ramure_progress_new();
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_widget_set_visible(self->recent_section, FALSE);
    for (int i = 0; examples[i].id; i++)
        gtk_grid_attach(self->example_grid, example_button_new(&examples[i]), i % EXAMPLES_IN_A_ROW,
                        i / EXAMPLES_IN_A_ROW, 1, 1);
    g_signal_connect(self, "map", G_CALLBACK(show_recent), NULL);
    g_signal_connect(self, "map", G_CALLBACK(show_drafts), NULL);
}
