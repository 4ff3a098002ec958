/* The panel that shows a queue's jobs. It owns the queue, puts its questions to the user, and hides
 * while it is empty. */
#include "app/queue/queue-widgets.h"

#include "app/base/signals.h"
#include "app/widgets/widgets.h"

#define ROWS_PER_FRAME 8

struct _RamureQueuePanel {
    GtkBox parent;
    RamureJobRow *lone_row; /* one job needs no list */
    GtkWidget *heading;
    GtkLabel *summary;
    GtkProgressBar *progress;
    GtkWidget *cancel_all;
    GtkWidget *dismiss;
    GtkWidget *scroller;
    GtkListView *list;

    RamureQueue *queue;
    GListStore *listed; /* the jobs that have rows; the list view owns it */
    guint listing_tick;
    bool stands_alone;
};

G_DEFINE_FINAL_TYPE(RamureQueuePanel, ramure_queue_panel, GTK_TYPE_BOX)

static void show_progress(gpointer data)
{
    RamureQueuePanel *self = data;
    gtk_progress_bar_set_fraction(self->progress, ramure_queue_get_fraction(self->queue));
}

/* Says whether the list still shows jobs that the queue has cleared. */
static bool has_old_jobs(RamureQueuePanel *self)
{
    g_autoptr(RamureJob) listed = g_list_model_get_item(G_LIST_MODEL(self->listed), 0);
    g_autoptr(RamureJob) queued = g_list_model_get_item(ramure_queue_get_jobs(self->queue), 0);

    return listed && listed != queued;
}

/* A row takes a millisecond to make or destroy, so the list follows the queue by a few in each
 * frame. Returns whether there is more to do. */
static bool list_some_jobs(gpointer panel)
{
    RamureQueuePanel *self = panel;
    GListModel *jobs = ramure_queue_get_jobs(self->queue);
    guint count = g_list_model_get_n_items(jobs);
    guint listed = g_list_model_get_n_items(G_LIST_MODEL(self->listed));

    if (has_old_jobs(self)) {
        guint kept = CLAMP(listed, ROWS_PER_FRAME, ROWS_WITH_WIDGETS) - ROWS_PER_FRAME;

        g_list_store_splice(self->listed, kept, listed - kept, NULL, 0);
        return true;
    }

    guint end = listed < ROWS_WITH_WIDGETS ? MIN(count, listed + ROWS_PER_FRAME) : count;
    g_autoptr(GPtrArray) added = g_ptr_array_new_with_free_func(g_object_unref);
    for (guint i = listed; i < end; i++)
        g_ptr_array_add(added, g_list_model_get_item(jobs, i));
    if (end > listed)
        g_list_store_splice(self->listed, listed, 0, added->pdata, added->len);
    return end < count;
}

static void show_queue(RamureQueuePanel *self)
{
    GListModel *jobs = ramure_queue_get_jobs(self->queue);
    guint count = g_list_model_get_n_items(jobs);
    g_autoptr(RamureJob) lone = count == 1 ? g_list_model_get_item(jobs, 0) : NULL;
    bool is_busy = ramure_queue_is_busy(self->queue);

    if (!self->listing_tick && list_some_jobs(self))
        widget_work_in_frames(self, &self->listing_tick, list_some_jobs);
    ramure_job_row_set_job(self->lone_row, lone);
    label_take_text(self->summary, ramure_queue_describe(self->queue));
    gtk_widget_set_visible(GTK_WIDGET(self->lone_row), lone != NULL);
    gtk_widget_set_visible(self->heading, lone == NULL);
    gtk_widget_set_visible(self->scroller, count > 1);
    gtk_widget_set_visible(GTK_WIDGET(self->progress), is_busy);
    gtk_widget_set_visible(self->cancel_all, is_busy);
    gtk_widget_set_visible(self->dismiss, !is_busy && !self->stands_alone);
    gtk_widget_set_visible(GTK_WIDGET(self), is_busy || count > 0);
}

static void ask(RamureQueuePanel *self, RamureJob *job)
{
    queue_ask_about_job(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))), self->queue, job);
}

static void on_dismiss(RamureQueuePanel *self)
{
    ramure_queue_clear(self->queue);
}

static void on_cancel_all(RamureQueuePanel *self)
{
    ramure_queue_cancel_all(self->queue);
}

static void set_up_row(RamureQueuePanel *self, GtkListItem *item)
{
    gtk_list_item_set_child(item, g_object_new(RAMURE_TYPE_JOB_ROW, NULL));
    gtk_list_item_set_activatable(item, FALSE);
}

static void bind_row(RamureQueuePanel *self, GtkListItem *item)
{
    ramure_job_row_set_job(RAMURE_JOB_ROW(gtk_list_item_get_child(item)),
                           gtk_list_item_get_item(item));
}

RamureQueue *ramure_queue_panel_get_queue(RamureQueuePanel *self)
{
    g_return_val_if_fail(RAMURE_IS_QUEUE_PANEL(self), NULL);

    return self->queue;
}

void ramure_queue_panel_stand_alone(RamureQueuePanel *self)
{
    g_return_if_fail(RAMURE_IS_QUEUE_PANEL(self));

    self->stands_alone = true;
    g_object_set(self->scroller, "vexpand", TRUE, "max-content-height", 420, "min-content-height",
                 280, NULL);
}

static void dispose(GObject *object)
{
    RamureQueuePanel *self = RAMURE_QUEUE_PANEL(object);
    follow_object(&self->queue, NULL, self);

    template_dispose(object);
}

static void ramure_queue_panel_class_init(RamureQueuePanelClass *class)
{
    g_type_ensure(RAMURE_TYPE_JOB_ROW);
    template_set(class, "queue-panel.ui");
    BIND_CHILDREN(class, RamureQueuePanel, lone_row, heading, summary, progress, cancel_all,
                  dismiss, scroller, list);
    BIND_CALLBACKS(class, on_dismiss, on_cancel_all, set_up_row, bind_row);
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_queue_panel_init(RamureQueuePanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    progress_bar_follow(self->progress, show_progress, self);
    self->queue = ramure_queue_new();
    self->listed = g_list_store_new(RAMURE_TYPE_JOB);
    g_autoptr(GtkNoSelection) rows = gtk_no_selection_new(G_LIST_MODEL(self->listed));
    gtk_list_view_set_model(self->list, GTK_SELECTION_MODEL(rows));
    follow_signal(self->queue, "changed", show_queue, self);
    follow_signal(self->queue, "question", ask, self);
    show_queue(self);
}
