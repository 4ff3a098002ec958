/* The line at the foot of a window: the one file of a job, or the totals of several with a way back
 * to the Files screen. */
#include "app/files/files.h"

#include "app/base/signals.h"
#include "app/widgets/widgets.h"

struct _RamureJobBar {
    GtkBox parent;
    RamureItemRow *lone_row;
    GtkWidget *several;
    GtkLabel *heading;
    GtkProgressBar *progress;
    GtkLabel *details; /* the row has too little room for them beside its buttons */
};

G_DEFINE_FINAL_TYPE(RamureJobBar, ramure_job_bar, GTK_TYPE_BOX)

/* Its sizes are exact, like those of the headline that they bear out. */
static void show_job(RamureJobBar *self, RamureJob *job)
{
    const JobTotals *totals = ramure_job_get_totals(job);
    const GPtrArray *items = ramure_job_get_items(job);
    Item *lone = items->len == 1 && !totals->is_listing ? items->pdata[0] : NULL;

    ramure_item_row_show(self->lone_row, job, lone, SIZES_EXACT);
    label_take_text(self->heading, describe_job(totals));
    gtk_progress_bar_set_fraction(self->progress, totals->fraction);
    label_take_text(self->details, lone ? describe_item_details(lone) : NULL);
    gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(self->details)),
                           *gtk_label_get_text(self->details) != '\0');
    widget_set_css_class(GTK_WIDGET(self), "asks", totals->offers[COMMAND_SKIP] > 0);
    gtk_widget_set_visible(self->several, lone == NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->progress), totals->is_busy);
}

void ramure_job_bar_follow(RamureJobBar *self, RamureJob *job)
{
    g_return_if_fail(RAMURE_IS_JOB_BAR(self));
    g_return_if_fail(RAMURE_IS_JOB(job));

    follow_signal(job, "changed", show_job, self);
}

static void ramure_job_bar_class_init(RamureJobBarClass *class)
{
    g_type_ensure(RAMURE_TYPE_ITEM_ROW);
    template_set(class, "job-bar.ui");
    BIND_CHILDREN(class, RamureJobBar, lone_row, several, heading, progress, details);
}

static void ramure_job_bar_init(RamureJobBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    ramure_item_row_keep_to_one_line(self->lone_row);
}
