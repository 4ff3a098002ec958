#include "app/queue-panel.h"

#include "app/dialogs.h"
#include "app/job-row.h"
#include "app/widgets.h"

struct _RamureQueuePanel {
    GtkBox parent;
    RamureJobRow *lone_row;
    GtkWidget *dismiss;

    RamureQueue *queue;
};

G_DEFINE_FINAL_TYPE(RamureQueuePanel, ramure_queue_panel, GTK_TYPE_BOX)

static void show_queue(RamureQueuePanel *self)
{
    g_autoptr(RamureJob) first = g_list_model_get_item(ramure_queue_get_jobs(self->queue), 0);

    ramure_job_row_set_job(self->lone_row, first);
    gtk_widget_set_visible(self->dismiss, !ramure_queue_is_busy(self->queue));
    gtk_widget_set_visible(GTK_WIDGET(self), first != NULL);
}

static void ask(RamureQueuePanel *self, RamureJob *job)
{
    dialog_ask_existing(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))), self->queue, job);
}

static void on_dismiss(RamureQueuePanel *self)
{
    ramure_queue_clear(self->queue);
}

RamureQueue *ramure_queue_panel_get_queue(RamureQueuePanel *self)
{
    return self->queue;
}

static void dispose(GObject *object)
{
    RamureQueuePanel *self = RAMURE_QUEUE_PANEL(object);

    if (self->queue)
        g_signal_handlers_disconnect_by_data(self->queue, self);
    g_clear_object(&self->queue);
    G_OBJECT_CLASS(ramure_queue_panel_parent_class)->dispose(object);
}

static void ramure_queue_panel_class_init(RamureQueuePanelClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    g_type_ensure(RAMURE_TYPE_JOB_ROW);
    SET_TEMPLATE(class, "queue-panel.ui");
    BIND_CHILD(class, RamureQueuePanel, lone_row);
    BIND_CHILD(class, RamureQueuePanel, dismiss);
    BIND_CALLBACK(class, on_dismiss);
}

static void ramure_queue_panel_init(RamureQueuePanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->queue = ramure_queue_new();
    g_signal_connect_swapped(self->queue, "changed", G_CALLBACK(show_queue), self);
    g_signal_connect_swapped(self->queue, "question", G_CALLBACK(ask), self);
    show_queue(self);
}
