/* The Files screen: a job's totals, its method and its destination, and a row for each of its
 * files. */
#include "app/files/files.h"

#include "app/base/signals.h"
#include "app/desktop/settings.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "base/text/numbers.h"
#include "sources/methods.h"

struct _RamureFilesScreen {
    GtkBox parent;
    GtkLabel *heading;
    GtkLabel *figures;
    GtkProgressBar *progress;
    GtkMenuButton *method_button;
    GtkWidget *naming_habit;
    GtkCheckButton *exact;
    GtkWidget *conflict_bar;
    GtkLabel *conflicts;
    RamureItemList *list;

    RamureJob *job;
    GSimpleAction *method; /* its state is the job's, where that of app.method is the next job's */
};

G_DEFINE_FINAL_TYPE(RamureFilesScreen, ramure_files_screen, GTK_TYPE_BOX)

static void show_method(RamureFilesScreen *self, const Item *compressed)
{
    gtk_widget_set_visible(GTK_WIDGET(self->method_button), compressed != NULL);
    if (!compressed)
        return;

    huf_method method = plan_method(compressed->plan);
    /* Translators: %s is the name of a method, on a button. */
    g_autofree char *label = g_strdup_printf(_("_Method: %s"), method_title(method));
    if (g_strcmp0(label, gtk_menu_button_get_label(self->method_button)) != 0) {
        gtk_menu_button_set_label(self->method_button, label);
        widget_set_accessible_label(GTK_WIDGET(self->method_button), method_title(method));
    }
    g_simple_action_set_state(self->method, g_variant_new_string(huf_method_name(method)));
}

/* The answers for all show as soon as there could be a second file to ask about. */
static void show_conflicts(RamureFilesScreen *self, const JobTotals *totals)
{
    guint count = totals->offers[COMMAND_REPLACE];

    gtk_widget_set_visible(self->conflict_bar,
                           count > 1 || (count == 1 && totals->offers[COMMAND_CANCEL] > 0));
    label_take_text(self->conflicts,
                    format_plural("%s file already exists", "%s files already exist", count));
}

static void show_job(RamureFilesScreen *self)
{
    const JobTotals *totals = ramure_job_get_totals(self->job);
    SizeStyle style = gtk_check_button_get_active(self->exact) ? SIZES_EXACT : SIZES_ROUNDED;

    label_take_text(self->heading, describe_job(totals));
    label_take_text(self->figures, describe_job_figures(totals, style));
    gtk_progress_bar_set_fraction(self->progress, totals->fraction);

    /* It keeps its room, so that the rows do not move when the work ends. */
    gtk_widget_set_opacity(GTK_WIDGET(self->progress), totals->is_busy);
    gtk_widget_set_visible(self->naming_habit, totals->decompresses);
    show_method(self, totals->compressed);
    show_conflicts(self, totals);
    ramure_item_list_show(self->list, self->job, style);
}

static void choose_method(RamureFilesScreen *self, GVariant *name)
{
    AUTO_PROBLEM *problem = NULL;
    huf_method method = method_parse(g_variant_get_string(name, NULL), &problem);

    g_settings_set_enum(settings_get(), "method", (int)method);
    ramure_job_change_method(self->job, method);
}

static void fill_method_menu(GtkMenuButton *button, gpointer unused)
{
    g_autoptr(GMenu) menu = g_menu_new();
    g_autoptr(GMenu) methods = g_menu_new();
    g_autoptr(GMenu) others = g_menu_new();

    for (unsigned method = 0; method < METHODS; method++) {
        g_autofree char *action = g_strconcat("screen.method::", huf_method_name(method), NULL);

        g_menu_append(method_is_usual(method) ? methods : others, method_title(method), action);
    }
    g_menu_append_submenu(methods, _("More"), G_MENU_MODEL(others));
    /* Translators: the title of a menu of methods. */
    g_menu_append_section(menu, _("Compress These Files Again By"), G_MENU_MODEL(methods));
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

void ramure_files_screen_follow(RamureFilesScreen *self, RamureJob *job)
{
    g_return_if_fail(RAMURE_IS_FILES_SCREEN(self));
    g_return_if_fail(RAMURE_IS_JOB(job));

    follow_object(&self->job, job, self);
    follow_signal(job, "changed", show_job, self);
}

static void dispose(GObject *object)
{
    RamureFilesScreen *self = RAMURE_FILES_SCREEN(object);

    follow_object(&self->job, NULL, self);
    g_clear_object(&self->method);
    template_dispose(object);
}

static void ramure_files_screen_class_init(RamureFilesScreenClass *class)
{
    g_type_ensure(RAMURE_TYPE_ITEM_LIST);
    template_set(class, "files-screen.ui");
    BIND_CHILDREN(class, RamureFilesScreen, heading, figures, progress, method_button, naming_habit,
                  exact, conflict_bar, conflicts, list);
    BIND_CALLBACKS(class, show_job);
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_files_screen_init(RamureFilesScreen *self)
{
    g_autoptr(GSimpleActionGroup) group = g_simple_action_group_new();

    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_menu_button_set_create_popup_func(self->method_button, fill_method_menu, NULL, NULL);
    self->method =
        g_simple_action_new_stateful("method", G_VARIANT_TYPE_STRING, g_variant_new_string(""));
    follow_signal(self->method, "change-state", choose_method, self);
    g_action_map_add_action(G_ACTION_MAP(group), G_ACTION(self->method));
    gtk_widget_insert_action_group(GTK_WIDGET(self), "screen", G_ACTION_GROUP(group));
}
