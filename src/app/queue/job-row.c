/* The row that shows one job: its progress and a Cancel button, then its result, which can be
 * opened, shown in its folder or dragged out. */
#include "app/queue/queue-widgets.h"

#include "app/base/signals.h"
#include "app/desktop/launch.h"
#include "app/widgets/widgets.h"
#include "app/widgets/wrapping-cell.h"
#include "base/i18n.h"
#include "base/text/label.h"

struct _RamureJobRow {
    GtkBox parent;
    GtkImage *icon;

    GtkLabel *title;
    GtkLabel *state;
    GtkProgressBar *progress;
    GtkWidget *cancel;
    GtkWidget *output_buttons;
    GtkWidget *rename;
    GtkLabel *rename_label;
    GtkWidget *open;

    RamureJob *job;
};

G_DEFINE_FINAL_TYPE(RamureJobRow, ramure_job_row, GTK_TYPE_BOX)

static void show_icon(RamureJobRow *self, JobState state)
{
    static const struct {
        const char *icon;
        const char *style;
    } looks[] = {
        [JOB_DONE] = {"object-select-symbolic", "success"},
        [JOB_DONE_WITH_WARNING] = {"dialog-warning-symbolic", "warning"},
        [JOB_FAILED] = {"dialog-error-symbolic", "error"},
        [JOB_SKIPPED] = {"action-unavailable-symbolic", "faint"},
        [JOB_CANCELLED] = {"process-stop-symbolic", "faint"},
    };
    const char *styles[] = {looks[state].style, NULL};

    gtk_image_set_from_icon_name(self->icon,
                                 looks[state].icon ? looks[state].icon : "text-x-generic-symbolic");
    gtk_widget_set_css_classes(GTK_WIDGET(self->icon), styles);
}

static void show_progress(gpointer data)
{
    RamureJobRow *self = data;

    if (!self->job)
        return;

    gtk_progress_bar_set_fraction(self->progress, ramure_job_get_fraction(self->job));
    label_take_text(self->state, ramure_job_describe_state(self->job));
}

static void offer_original_name(RamureJobRow *self)
{
    g_autofree char *name = ramure_job_get_original_name(self->job);
    g_autofree char *quoted = quote_name(name ? name : "");
    /* Translators: a button. %s is the name that a file had before it was compressed, in quotes. */
    g_autofree char *offer = g_strdup_printf(_("Rename to %s"), quoted);

    /* The keyboard goes on to the next thing to do, rather than be left on a hidden button. */
    if (!name && gtk_widget_is_focus(self->rename))
        gtk_widget_grab_focus(self->open);
    gtk_label_set_text(self->rename_label, offer);
    gtk_widget_set_tooltip_text(self->rename, offer);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->rename), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   offer, -1);
    gtk_widget_set_visible(self->rename, name != NULL);
}

static void show_job(RamureJobRow *self)
{
    JobState state = ramure_job_get_facts(self->job)->state;

    show_icon(self, state);
    show_progress(self);
    offer_original_name(self);
    label_take_text(self->title, ramure_job_describe_title(self->job));
    gtk_widget_set_visible(GTK_WIDGET(self->progress), state == JOB_RUNNING);
    gtk_widget_set_visible(self->cancel, !ramure_job_is_over(self->job));
    gtk_widget_set_visible(self->output_buttons, ramure_job_has_output(self->job));
}

void ramure_job_row_set_job(RamureJobRow *self, RamureJob *job)
{
    g_return_if_fail(RAMURE_IS_JOB_ROW(self));
    g_return_if_fail(job == NULL || RAMURE_IS_JOB(job));

    if (job == self->job)
        return;

    follow_object(&self->job, job, self);
    if (job) {
        follow_signal(job, "changed", show_job, self);
        show_job(self);
    }
}

static GtkWindow *window_of(RamureJobRow *self)
{
    return GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self)));
}

static void on_cancel(RamureJobRow *self)
{
    if (self->job)
        ramure_job_cancel(self->job);
}

static void on_show_in_folder(RamureJobRow *self)
{
    if (self->job && ramure_job_has_output(self->job))
        launch_show_in_folder(window_of(self), ramure_job_get_facts(self->job)->target);
}

static void on_rename(RamureJobRow *self)
{
    if (self->job)
        ramure_job_restore_name(self->job);
}

/* A .HUF is ours to open; what came out of one belongs to some other application. */
static void on_open(RamureJobRow *self)
{
    if (!self->job || !ramure_job_has_output(self->job))
        return;

    GFile *output = ramure_job_get_facts(self->job)->target;
    g_autofree char *uri = g_file_get_uri(output);
    if (ramure_job_get_facts(self->job)->conversion.direction == DECOMPRESS)
        launch_open(window_of(self), output);
    else if (!gtk_widget_activate_action(GTK_WIDGET(self), "win.open-uri", "s", uri))
        g_application_open(g_application_get_default(), &output, 1, "");
}

static GdkContentProvider *prepare_drag(RamureJobRow *self)
{
    if (!self->job || !ramure_job_has_output(self->job))
        return NULL;
    return gdk_content_provider_new_typed(G_TYPE_FILE, ramure_job_get_facts(self->job)->target);
}

static void on_drag_begin(RamureJobRow *self, GdkDrag *drag)
{
    GtkWidget *name = gtk_label_new(gtk_label_get_text(self->title));
    gtk_widget_add_css_class(name, "dragged-file");
    gtk_drag_icon_set_child(GTK_DRAG_ICON(gtk_drag_icon_get_for_drag(drag)), name);
}

static void dispose(GObject *object)
{
    ramure_job_row_set_job(RAMURE_JOB_ROW(object), NULL);
    template_dispose(object);
}

static void ramure_job_row_class_init(RamureJobRowClass *class)
{
    g_type_ensure(RAMURE_TYPE_WRAPPING_CELL);
    template_set(class, "job-row.ui");
    BIND_CHILDREN(class, RamureJobRow, icon, title, state, progress, cancel, output_buttons, rename,
                  rename_label, open);
    BIND_CALLBACKS(class, on_cancel, on_rename, on_show_in_folder, on_open, prepare_drag,
                   on_drag_begin);
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_job_row_init(RamureJobRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    progress_bar_follow(self->progress, show_progress, self);
}
