#include "app/window/file-bar.h"

#include "app/model/file-watch.h"
#include "app/widgets/widgets.h"

#define WATCH_INTERVAL_MS 700

struct _RamureFileBar {
    GtkBox parent;
    GtkLabel *warning;
    GtkWidget *reload;

    RamureFileWatch *watch;
};

G_DEFINE_FINAL_TYPE(RamureFileBar, ramure_file_bar, GTK_TYPE_BOX)

static void show_warning(RamureFileBar *self)
{
    FileState state = ramure_file_watch_get_state(self->watch);

    if (state != FILE_UNCHANGED)
        label_take_text(self->warning, ramure_file_watch_describe(self->watch));
    gtk_widget_set_visible(self->reload, state == FILE_CHANGED);
    gtk_widget_set_visible(GTK_WIDGET(self), state != FILE_UNCHANGED);
}

void ramure_file_bar_follow(RamureFileBar *self, RamureSession *session)
{
    g_return_if_fail(RAMURE_IS_FILE_BAR(self));
    g_return_if_fail(RAMURE_IS_SESSION(session));

    self->watch = ramure_file_watch_new(session, WATCH_INTERVAL_MS);
    g_signal_connect_object(self->watch, "changed", G_CALLBACK(show_warning), self,
                            G_CONNECT_SWAPPED);
}

static void dispose(GObject *object)
{
    g_clear_object(&RAMURE_FILE_BAR(object)->watch);
    gtk_widget_dispose_template(GTK_WIDGET(object), RAMURE_TYPE_FILE_BAR);
    G_OBJECT_CLASS(ramure_file_bar_parent_class)->dispose(object);
}

static void ramure_file_bar_class_init(RamureFileBarClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    SET_TEMPLATE(class, "file-bar.ui");
    BIND_CHILD(class, RamureFileBar, warning);
    BIND_CHILD(class, RamureFileBar, reload);
}

static void ramure_file_bar_init(RamureFileBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
