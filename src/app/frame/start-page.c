#include "app/frame/start-page.h"

#include "app/base/files.h"
#include "app/desktop/recent.h"
#include "app/frame/example-button.h"
#include "app/widgets/widgets.h"
#include "sources/examples.h"

#define MAX_RECENT_FILES 5
#define EXAMPLES_IN_A_ROW 3

struct _RamureStartPage {
    GtkBox parent;
    GtkGrid *example_grid;
    GtkWidget *recent_section;
    GtkBox *recent_files;
    GCancellable *reading;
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

static void on_recent_read(GObject *object, GAsyncResult *result, gpointer page)
{
    g_auto(GStrv) uris = recent_read_finish(result);

    /* After a cancel, the page may be gone. */
    if (!uris)
        return;

    RamureStartPage *self = page;
    box_remove_all(self->recent_files);
    for (size_t i = 0; i < MAX_RECENT_FILES && uris[i]; i++)
        gtk_box_append(self->recent_files, new_recent_button(uris[i]));
    gtk_widget_set_visible(self->recent_section, uris[0] != NULL);
}

static void show_recent(RamureStartPage *self)
{
    recent_read_async(self->reading, on_recent_read, self);
}

static void clear_recent(RamureStartPage *self)
{
    recent_clear();
    show_recent(self);
}

static void dispose(GObject *object)
{
    g_cancellable_cancel(RAMURE_START_PAGE(object)->reading);
    g_clear_object(&RAMURE_START_PAGE(object)->reading);
    gtk_widget_dispose_template(GTK_WIDGET(object), RAMURE_TYPE_START_PAGE);
    G_OBJECT_CLASS(ramure_start_page_parent_class)->dispose(object);
}

static void ramure_start_page_class_init(RamureStartPageClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    SET_TEMPLATE(class, "start-page.ui");
    BIND_CHILD(class, RamureStartPage, example_grid);
    BIND_CHILD(class, RamureStartPage, recent_section);
    BIND_CHILD(class, RamureStartPage, recent_files);
    BIND_CALLBACK(class, clear_recent);
}

static void ramure_start_page_init(RamureStartPage *self)
{
    self->reading = g_cancellable_new();
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_widget_set_visible(self->recent_section, FALSE);
    for (int i = 0; examples[i].id; i++)
        gtk_grid_attach(self->example_grid, example_button_new(&examples[i]), i % EXAMPLES_IN_A_ROW,
                        i / EXAMPLES_IN_A_ROW, 1, 1);
    g_signal_connect(self, "map", G_CALLBACK(show_recent), NULL);
}
