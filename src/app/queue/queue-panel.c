#include "app/queue/queue-panel.h"

#include "app/base/progress.h"
#include "app/queue/job-row.h"
#include "app/queue/queue-questions.h"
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
    guint timer;
    bool stands_alone;
};

G_DEFINE_FINAL_TYPE(RamureQueuePanel, ramure_queue_panel, GTK_TYPE_BOX)

static gboolean show_progress(gpointer data)
{
    RamureQueuePanel *self = data;
    gtk_progress_bar_set_fraction(self->progress, ramure_queue_get_fraction(self->queue));
    return G_SOURCE_CONTINUE;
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
static bool list_some_jobs(RamureQueuePanel *self)
{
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

static gboolean on_tick(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    if (list_some_jobs(RAMURE_QUEUE_PANEL(widget)))
        return G_SOURCE_CONTINUE;
    RAMURE_QUEUE_PANEL(widget)->listing_tick = 0;
    return G_SOURCE_REMOVE;
}

static void show_queue(RamureQueuePanel *self)
{
    GListModel *jobs = ramure_queue_get_jobs(self->queue);
    guint count = g_list_model_get_n_items(jobs);
    g_autoptr(RamureJob) lone = count == 1 ? g_list_model_get_item(jobs, 0) : NULL;
    bool is_busy = ramure_queue_is_busy(self->queue);

    if (!self->listing_tick && list_some_jobs(self))
        self->listing_tick = gtk_widget_add_tick_callback(GTK_WIDGET(self), on_tick, NULL, NULL);
    ramure_job_row_set_job(self->lone_row, lone);
    label_take_text(self->summary, ramure_queue_describe(self->queue));
    gtk_widget_set_visible(GTK_WIDGET(self->lone_row), lone != NULL);
    gtk_widget_set_visible(self->heading, lone == NULL);
    gtk_widget_set_visible(self->scroller, count > 1);
    gtk_widget_set_visible(GTK_WIDGET(self->progress), is_busy);
    gtk_widget_set_visible(self->cancel_all, is_busy);
    gtk_widget_set_visible(self->dismiss, !is_busy && !self->stands_alone);
    gtk_widget_set_visible(GTK_WIDGET(self), is_busy || count > 0);

    if (!is_busy) {
        g_clear_handle_id(&self->timer, g_source_remove);
    } else if (!self->timer) {
        self->timer = g_timeout_add(PROGRESS_INTERVAL_MS, show_progress, self);
        show_progress(self);
    }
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
    if (self->queue)
        g_signal_handlers_disconnect_by_data(self->queue, self);
    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_object(&self->queue);
    gtk_widget_dispose_template(GTK_WIDGET(object), RAMURE_TYPE_QUEUE_PANEL);
    G_OBJECT_CLASS(ramure_queue_panel_parent_class)->dispose(object);
}

static void ramure_queue_panel_class_init(RamureQueuePanelClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    g_type_ensure(RAMURE_TYPE_JOB_ROW);
    SET_TEMPLATE(class, "queue-panel.ui");
    BIND_CHILD(class, RamureQueuePanel, lone_row);
    BIND_CHILD(class, RamureQueuePanel, heading);
    BIND_CHILD(class, RamureQueuePanel, summary);
    BIND_CHILD(class, RamureQueuePanel, progress);
    BIND_CHILD(class, RamureQueuePanel, cancel_all);
    BIND_CHILD(class, RamureQueuePanel, dismiss);
    BIND_CHILD(class, RamureQueuePanel, scroller);
    BIND_CHILD(class, RamureQueuePanel, list);
    BIND_CALLBACK(class, on_dismiss);
    BIND_CALLBACK(class, on_cancel_all);
    BIND_CALLBACK(class, set_up_row);
    BIND_CALLBACK(class, bind_row);
}

static void ramure_queue_panel_init(RamureQueuePanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->queue = ramure_queue_new();
    self->listed = g_list_store_new(RAMURE_TYPE_JOB);
    g_autoptr(GtkNoSelection) rows = gtk_no_selection_new(G_LIST_MODEL(self->listed));
    gtk_list_view_set_model(self->list, GTK_SELECTION_MODEL(rows));
    g_signal_connect_swapped(self->queue, "changed", G_CALLBACK(show_queue), self);
    g_signal_connect_swapped(self->queue, "question", G_CALLBACK(ask), self);
    show_queue(self);
}
