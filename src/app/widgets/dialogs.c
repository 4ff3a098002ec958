#include "app/widgets/dialogs.h"

#include "app/model/files.h"
#include "app/widgets/widgets.h"
#include "study/base/i18n.h"
#include "study/convert/status-text.h"

GtkDialog *dialog_new(GtkWindow *parent, const char *heading, const char *body)
{
    GtkDialog *dialog =
        g_object_new(GTK_TYPE_MESSAGE_DIALOG, "transient-for", parent, "modal", TRUE,
                     "destroy-with-parent", TRUE, "text", heading, "secondary-text", body, NULL);
    GtkWidget *area = gtk_message_dialog_get_message_area(GTK_MESSAGE_DIALOG(dialog));

    /* A long file name has no space to break at. */
    for (GtkWidget *label = gtk_widget_get_first_child(area); label;
         label = gtk_widget_get_next_sibling(label))
        if (GTK_IS_LABEL(label))
            gtk_label_set_wrap_mode(GTK_LABEL(label), PANGO_WRAP_WORD_CHAR);

    g_signal_connect(dialog, "show", G_CALLBACK(widget_fix_button_names), NULL);
    g_signal_connect_after(dialog, "response", G_CALLBACK(gtk_window_destroy), NULL);
    return dialog;
}

void dialog_tell(GtkWindow *parent, const char *heading, const char *body)
{
    GtkDialog *dialog = dialog_new(parent, heading, body);

    gtk_dialog_add_button(dialog, _("_Close"), GTK_RESPONSE_CLOSE);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void on_existing_answered(GtkDialog *dialog, int response, RamureQueue *queue)
{
    GtkCheckButton *for_all = g_object_get_data(G_OBJECT(dialog), "for-all");

    /* Escape skips this one file only. */
    if (response < 0)
        ramure_queue_answer(queue, EXISTING_SKIP, false);
    else
        ramure_queue_answer(queue, (ExistingChoice)response, gtk_check_button_get_active(for_all));
}

void dialog_ask_existing(GtkWindow *parent, RamureQueue *queue, RamureJob *job)
{
    g_autofree char *name = file_display_name(ramure_job_get_target(job));
    g_autofree char *quoted = quote_name(name);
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

void dialog_about(GtkWindow *parent)
{
    gtk_show_about_dialog(parent, "program-name", "Ramure", "version", VERSION, "logo-icon-name",
                          APP_ID, "comments",
                          _("See how Huffman coding compresses a file, and compress it."),
                          "license-type", GTK_LICENSE_MIT_X11, NULL);
}
