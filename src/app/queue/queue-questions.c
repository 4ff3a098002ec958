/* The dialogs that a queue needs when a job cannot go on without the user. */
#include "app/queue/queue-widgets.h"

#include "app/base/files.h"
#include "app/desktop/choosers.h"
#include "app/widgets/dialogs.h"
#include "base/i18n.h"
#include "base/text/label.h"

static void on_existing_answered(GtkDialog *dialog, int response, RamureQueue *queue)
{
    GtkCheckButton *for_all = g_object_get_data(G_OBJECT(dialog), "for-all");

    /* Escape skips this one file only. */
    if (response < 0)
        ramure_queue_answer(queue, EXISTING_SKIP, false);
    else
        ramure_queue_answer(queue, (ExistingChoice)response, gtk_check_button_get_active(for_all));
}

static void ask_about_existing_file(GtkWindow *parent, RamureQueue *queue, RamureJob *job)
{
    g_autofree char *name = file_display_name(ramure_job_get_facts(job)->target);
    g_autofree char *quoted = quote_name(name);
    /* Translators: %s is the name of a file, in quotes. */
    g_autofree char *heading = g_strdup_printf(_("%s already exists"), quoted);
    GtkDialog *dialog = dialog_new(parent, heading,
                                   _("Replacing it loses what it holds now. If you keep both, "
                                     "the new file gets a number in its name."));
    GtkWidget *for_all = gtk_check_button_new_with_mnemonic(_("_Apply to all files"));

    gtk_widget_set_halign(for_all, GTK_ALIGN_CENTER);
    gtk_widget_set_visible(for_all, ramure_queue_count_pending(queue) > 1);
    gtk_box_append(GTK_BOX(gtk_message_dialog_get_message_area(GTK_MESSAGE_DIALOG(dialog))),
                   for_all);
    g_object_set_data(G_OBJECT(dialog), "for-all", for_all);

    gtk_dialog_add_button(dialog, _("_Skip"), EXISTING_SKIP);
    GtkWidget *keep = gtk_dialog_add_button(dialog, _("_Keep Both"), EXISTING_KEEP_BOTH);
    gtk_widget_add_css_class(gtk_dialog_add_button(dialog, _("_Replace"), EXISTING_REPLACE),
                             "destructive-action");
    gtk_dialog_set_default_response(dialog, EXISTING_KEEP_BOTH);
    gtk_widget_grab_focus(keep);

    g_signal_connect_object(dialog, "response", G_CALLBACK(on_existing_answered), queue, 0);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void on_file_placed(GtkWindow *parent, GFile *file, gpointer queue)
{
    ramure_queue_answer_place(queue, file, false);
}

static void on_folder_placed(GtkWindow *parent, GFile *folder, gpointer queue)
{
    ramure_queue_answer_place(queue, folder, true);
}

static void ask_where_to_save(GtkWindow *parent, RamureQueue *queue, RamureJob *job)
{
    g_autoptr(GFile) in_home = g_file_new_build_filename(g_get_home_dir(), "file", NULL);
    g_autofree char *name = file_display_name(ramure_job_get_facts(job)->source);
    g_autofree char *proposal =
        proposed_path(name, ramure_job_get_facts(job)->conversion.direction);
    const char *title = _("Choose Where to Save");

    if (ramure_queue_count_pending(queue) > 1)
        dialog_choose_folder(parent, title, in_home, on_folder_placed, queue);
    else
        dialog_choose_name(parent, title, proposal, in_home, on_file_placed, queue);
}

void queue_ask_about_job(GtkWindow *parent, RamureQueue *queue, RamureJob *job)
{
    if (ramure_job_get_facts(job)->state == JOB_TARGET_EXISTS)
        ask_about_existing_file(parent, queue, job);
    else
        ask_where_to_save(parent, queue, job);
}
