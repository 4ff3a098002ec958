/* The commands that take a window, and the actions that act on a whole job. */
#include "app/files/files.h"

#include "app/base/files.h"
#include "app/base/signals.h"
#include "app/desktop/choosers.h"
#include "app/desktop/launch.h"
#include "app/desktop/open-contents.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "base/shared.h"

/* It lives as long as the window. */
typedef struct {
    GtkWindow *window;
    RamureJob *job;
    GSimpleActionGroup *group;
    const Result *asked; /* the last question for which a chooser has opened by itself */
    Item *unplaced;      /* the item that the chooser is open for */
} JobActions;

static JobActions *actions_of(GtkWindow *window)
{
    return g_object_get_data(G_OBJECT(window), "job-actions");
}

/* ---- One item ---- */

static void on_name_chosen(GtkWindow *window, GFile *target, gpointer job)
{
    if (target)
        ramure_job_answer_with_target(job, actions_of(window)->unplaced, target);
}

static void on_spare_folder_chosen(GtkWindow *window, GFile *folder, gpointer job)
{
    if (folder)
        ramure_job_answer_with_folder(job, folder);
}

/* One folder serves for several files, and an archive has to be unpacked into one. */
static void choose_place(GtkWindow *window, RamureJob *job, Item *item)
{
    const JobTotals *totals = ramure_job_get_totals(job);
    const char *title = _("Choose Where to Save");
    g_autoptr(GFile) in_home = g_file_new_build_filename(g_get_home_dir(), "file", NULL);
    g_autofree char *original = plan_original_name(item->plan);
    g_autofree char *usual = plan_output_name(item->plan);
    g_autofree char *proposal = g_filename_display_name(original ? original : usual);

    shared_set(&actions_of(window)->unplaced, item);
    if (totals->offers[COMMAND_CHOOSE_PLACE] + totals->offers[COMMAND_CANCEL] > 1 ||
        plan_may_write_folder(item->plan))
        dialog_choose_folder(window, title, in_home, on_spare_folder_chosen, job);
    else
        dialog_choose_name(window, title, proposal, in_home, on_name_chosen, job);
}

void job_do_in_window(GtkWindow *window, RamureJob *job, Item *item, Command command)
{
    if (!item_offers(item, command))
        return;

    const Output *output = item_output(item);
    g_autoptr(GFile) file = output ? g_file_new_for_path(output->path) : NULL;
    g_autofree char *uri = file ? g_file_get_uri(file) : NULL;

    if (command == COMMAND_CHOOSE_PLACE) {
        choose_place(window, job, item);
    } else if (command == COMMAND_LOOK_INSIDE) {
        gtk_widget_activate_action(GTK_WIDGET(window), "win.open-uri", "s", uri);
    } else if (command == COMMAND_SHOW_IN_FOLDER) {
        launch_show_in_folder(window, file);
    } else if (command == COMMAND_OPEN && output) {
        g_autofree char *name = output_contents_name(output);

        open_contents(window, &(Source){SOURCE_FILE, output->path, .name = name});
    } else {
        ramure_job_do(job, item, command);
    }
}

/* ---- The whole job ---- */

static void on_folder_chosen(GtkWindow *window, GFile *folder, gpointer job)
{
    if (folder)
        ramure_job_change_folder(job, folder);
}

static void save_elsewhere(JobActions *self)
{
    const Item *first = ramure_job_get_items(self->job)->pdata[0];

    dialog_choose_folder(self->window, _("Choose Where to Save"), first->plan->source,
                         on_folder_chosen, self->job);
}

/* The output that is least deep in its folder shows best where the others are. */
static void show_in_folder(JobActions *self)
{
    const GPtrArray *items = ramure_job_get_items(self->job);
    Item *shown = NULL;

    for (guint i = 0; i < items->len; i++) {
        Item *item = items->pdata[i];

        if (item_offers(item, COMMAND_SHOW_IN_FOLDER) &&
            (!shown || (shown->plan->subfolder && !item->plan->subfolder)))
            shown = item;
    }
    if (shown)
        job_do_in_window(self->window, self->job, shown, COMMAND_SHOW_IN_FOLDER);
}

static void dismiss(JobActions *self)
{
    ramure_job_clear(self->job);
}

static const struct {
    const char *name;
    Command command;               /* COMMANDS for none */
    void (*run)(JobActions *self); /* NULL to do the command to every item */
} rows[] = {
    {"cancel", COMMAND_CANCEL, NULL},
    {"skip", COMMAND_SKIP, NULL},
    {"keep-both", COMMAND_KEEP_BOTH, NULL},
    {"replace", COMMAND_REPLACE, NULL},
    {"restore-names", COMMAND_RESTORE_NAME, NULL},
    {"undo", COMMAND_UNDO, NULL},
    {"show-in-folder", COMMAND_SHOW_IN_FOLDER, show_in_folder},
    {"save-elsewhere", COMMAND_CHOOSE_PLACE, save_elsewhere},
    {"dismiss", COMMANDS, dismiss},
};

static bool is_possible(RamureJob *job, Command command)
{
    const JobTotals *totals = ramure_job_get_totals(job);

    switch (command) {
    case COMMAND_CANCEL:
        return !totals->is_over;
    case COMMAND_SKIP:
    case COMMAND_KEEP_BOTH:
    case COMMAND_REPLACE:
        return totals->offers[COMMAND_REPLACE] > 0;
    case COMMAND_CHOOSE_PLACE:
        return !totals->is_listing && ramure_job_get_items(job)->len > 0;
    case COMMANDS:
        return totals->is_over;
    default:
        return totals->is_over && totals->offers[command] > 0;
    }
}

static void activate(GAction *action, GVariant *parameter, JobActions *self)
{
    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++) {
        if (!g_str_equal(rows[i].name, g_action_get_name(action)))
            continue;
        if (rows[i].run)
            rows[i].run(self);
        else
            ramure_job_do_to_all(self->job, rows[i].command);
    }
}

static void on_job_changed(GtkWindow *window)
{
    JobActions *self = actions_of(window);
    const GPtrArray *items = ramure_job_get_items(self->job);
    Item *lone = items->len == 1 ? items->pdata[0] : NULL;

    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++)
        g_simple_action_set_enabled(
            G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self->group), rows[i].name)),
            is_possible(self->job, rows[i].command));

    /* With no other file to go on with, a click on the row would only be one more to make. */
    if (lone && item_offers(lone, COMMAND_CHOOSE_PLACE) && lone->result != self->asked &&
        window_is_open(window)) {
        shared_set(&self->asked, lone->result);
        choose_place(window, self->job, lone);
    }
}

static void free_actions(gpointer data)
{
    g_autofree JobActions *self = data;

    g_object_unref(self->group);
    shared_unref(self->asked);
    shared_unref(self->unplaced);
}

void job_actions_add(GtkWindow *window, RamureJob *job)
{
    JobActions *self = g_new(JobActions, 1);

    *self = (JobActions){window, job, .group = g_simple_action_group_new()};
    g_object_set_data_full(G_OBJECT(window), "job-actions", self, free_actions);
    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++) {
        g_autoptr(GSimpleAction) action = g_simple_action_new(rows[i].name, NULL);

        g_signal_connect(action, "activate", G_CALLBACK(activate), self);
        g_action_map_add_action(G_ACTION_MAP(self->group), G_ACTION(action));
    }
    on_job_changed(window);
    gtk_widget_insert_action_group(GTK_WIDGET(window), "job", G_ACTION_GROUP(self->group));
    follow_signal(job, "changed", on_job_changed, window);
}
