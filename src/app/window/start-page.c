#include "app/window/start-page.h"

#include "app/desktop/recent.h"
#include "app/widgets/widgets.h"
#include "study/source/examples.h"

struct _RamureStartPage {
    GtkBox parent;
    GtkBox *example_list;
    GtkWidget *recent_section;
    GtkBox *recent_files;
};

G_DEFINE_FINAL_TYPE(RamureStartPage, ramure_start_page, GTK_TYPE_BOX)

static void show_recent(RamureStartPage *self)
{
    gtk_widget_set_visible(self->recent_section, recent_fill(self->recent_files));
}

static void clear_recent(RamureStartPage *self)
{
    recent_clear();
    show_recent(self);
}

static void dispose(GObject *object)
{
    gtk_widget_dispose_template(GTK_WIDGET(object), RAMURE_TYPE_START_PAGE);
    G_OBJECT_CLASS(ramure_start_page_parent_class)->dispose(object);
}

static void ramure_start_page_class_init(RamureStartPageClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    SET_TEMPLATE(class, "start-page.ui");
    BIND_CHILD(class, RamureStartPage, example_list);
    BIND_CHILD(class, RamureStartPage, recent_section);
    BIND_CHILD(class, RamureStartPage, recent_files);
    BIND_CALLBACK(class, clear_recent);
}

static void ramure_start_page_init(RamureStartPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (const Example *example = examples; example->id; example++)
        gtk_box_append(self->example_list, widget_new_link(example_title(example), "win.example",
                                                           g_variant_new_string(example->id)));
    g_signal_connect(self, "map", G_CALLBACK(show_recent), NULL);
}
