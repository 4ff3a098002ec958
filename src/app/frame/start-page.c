/* What a window shows before anything is open: the three ways in, which are files, a lesson
 * and an encoder to check; and a way back to what was last open. */
#include "app/frame/frame.h"

#include "app/base/files.h"
#include "app/base/progress.h"
#include "app/base/signals.h"
#include "app/desktop/recent.h"
#include "app/widgets/centred-column.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "base/text/label.h"
#include "base/text/utf8.h"
#include "sources/examples.h"

#define MAX_RECENT_FILES 5
#define EXAMPLES_IN_A_ROW 3
#define MAX_QUOTED_CHARACTERS 40

struct _RamureStartPage {
    GtkBox parent;
    GtkWidget *resume;
    GtkLabel *resume_label;
    GtkWidget *open;
    GtkGrid *example_grid;
    GtkWidget *recent_section;
    GtkBox *recent_files;
    RamureProgress *reading;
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

static void offer_to_continue(RamureStartPage *self, GParamSpec *spec, RamureSession *session)
{
    RamureDocument *document = ramure_session_get_document(session);

    if (!document || ramure_session_get_state(session) != SESSION_START)
        return;

    const Source *source = ramure_document_get_source(document);
    const char *text = ramure_session_get_setup(session)->source.text;
    g_autofree char *start = utf8_shorten(source->name ? ramure_document_get_name(document) : text,
                                          MAX_QUOTED_CHARACTERS);
    g_autofree char *name = quote_name(g_strdelimit(start, "\t\r\n", ' '));

    /* Translators: %s is the name of a file, or the start of a text, in quotes. */
    label_take_text(self->resume_label, g_strdup_printf(_("Continue with %s"), name));
    widget_set_accessible_label(self->resume, gtk_label_get_text(self->resume_label));
    gtk_widget_set_visible(self->resume, *start != '\0');
}

void ramure_start_page_follow(RamureStartPage *self, RamureSession *session)
{
    g_return_if_fail(RAMURE_IS_START_PAGE(self));
    g_return_if_fail(RAMURE_IS_SESSION(session));

    follow_property(session, "state", offer_to_continue, self);
}

static gboolean grab_focus(GtkWidget *widget)
{
    RamureStartPage *self = RAMURE_START_PAGE(widget);

    return gtk_widget_grab_focus(gtk_widget_get_visible(self->resume) ? self->resume : self->open);
}

static void dispose(GObject *object)
{
    progress_stop(&RAMURE_START_PAGE(object)->reading);
    template_dispose(object);
}

static void ramure_start_page_class_init(RamureStartPageClass *class)
{
    g_type_ensure(RAMURE_TYPE_CENTRED_COLUMN);
    template_set(class, "start-page.ui");
    BIND_CHILDREN(class, RamureStartPage, resume, resume_label, open, example_grid, recent_section,
                  recent_files);
    BIND_CALLBACKS(class, clear_recent);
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
}
