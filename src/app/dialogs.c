#include "app/dialogs.h"

#include "app/files.h"
#include "app/widgets.h"
#include "study/i18n.h"
#include "study/messages.h"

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

    g_signal_connect(dialog, "show", G_CALLBACK(widget_mend_button_names), NULL);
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

typedef struct {
    GtkWindow *parent;
    FileChosen chosen;
    gpointer data;
} Choice;

static void on_file_chosen(GtkNativeDialog *chooser, int response, Choice *choice)
{
    g_autoptr(GtkWindow) parent = choice->parent;
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT
                                ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser))
                                : NULL;
    bool is_saving =
        gtk_file_chooser_get_action(GTK_FILE_CHOOSER(chooser)) != GTK_FILE_CHOOSER_ACTION_OPEN;

    if (gtk_window_get_application(parent)) {
        if (file && is_saving && !g_file_peek_path(file)) {
            dialog_tell(parent, _("Cannot save there"),
                        _("Ramure saves only to folders on this computer’s disks."));
            g_clear_object(&file);
        }
        choice->chosen(parent, file, choice->data);
    }
    g_free(choice);
    g_object_unref(chooser);
}

static void show_chooser(GtkFileChooserNative *chooser, GFile *near, FileChosen chosen,
                         gpointer data)
{
    g_autoptr(GFile) folder = near ? g_file_get_parent(near) : NULL;
    Choice *choice = g_new(Choice, 1);

    *choice =
        (Choice){g_object_ref(gtk_native_dialog_get_transient_for(GTK_NATIVE_DIALOG(chooser))),
                 chosen, data};
    if (folder)
        gtk_file_chooser_set_current_folder(GTK_FILE_CHOOSER(chooser), folder, NULL);
    g_signal_connect(chooser, "response", G_CALLBACK(on_file_chosen), choice);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

void dialog_choose_source(GtkWindow *parent, GFile *near, FileChosen chosen, gpointer data)
{
    show_chooser(gtk_file_chooser_native_new(_("Open a File"), parent, GTK_FILE_CHOOSER_ACTION_OPEN,
                                             _("_Open"), _("_Cancel")),
                 near, chosen, data);
}

typedef struct {
    GtkFileChooser *chooser;
    FilesChosen chosen;
} Several;

static void on_first_chosen(GtkWindow *parent, GFile *first, gpointer data)
{
    g_autofree Several *several = data;
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func(g_object_unref);
    g_autoptr(GListModel) list = first ? gtk_file_chooser_get_files(several->chooser) : NULL;
    for (guint i = 0; list && i < g_list_model_get_n_items(list); i++)
        g_ptr_array_add(files, g_list_model_get_item(list, i));
    if (first)
        several->chosen(parent, files);
}

void dialog_choose_sources(GtkWindow *parent, GFile *near, FilesChosen chosen)
{
    GtkFileChooserNative *chooser = gtk_file_chooser_native_new(
        _("Choose Files"), parent, GTK_FILE_CHOOSER_ACTION_OPEN, _("_Open"), _("_Cancel"));
    Several *several = g_new(Several, 1);
    *several = (Several){GTK_FILE_CHOOSER(chooser), chosen};
    gtk_file_chooser_set_select_multiple(several->chooser, TRUE);
    show_chooser(chooser, near, on_first_chosen, several);
}

void dialog_choose_name(GtkWindow *parent, const char *title, const char *proposal, GFile *near,
                        FileChosen chosen, gpointer data)
{
    GtkFileChooserNative *chooser = gtk_file_chooser_native_new(
        title, parent, GTK_FILE_CHOOSER_ACTION_SAVE, _("_Save"), _("_Cancel"));
    gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(chooser), proposal);
    show_chooser(chooser, near, chosen, data);
}

static void on_file_placed(GtkWindow *parent, GFile *file, gpointer queue)
{
    ramure_queue_answer_place(queue, file, false);
}

static void on_folder_placed(GtkWindow *parent, GFile *folder, gpointer queue)
{
    ramure_queue_answer_place(queue, folder, true);
}

void dialog_ask_place(GtkWindow *parent, RamureQueue *queue, RamureJob *job)
{
    g_autoptr(GFile) in_home = g_file_new_build_filename(g_get_home_dir(), "file", NULL);
    g_autofree char *name = file_display_name(ramure_job_get_source(job));
    g_autofree char *proposal = proposed_path(name, ramure_job_get_direction(job));
    const char *title = _("Choose Where to Save");
    if (ramure_queue_count_pending(queue) > 1)
        show_chooser(gtk_file_chooser_native_new(title, parent,
                                                 GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER,
                                                 _("_Save Here"), _("_Cancel")),
                     in_home, on_folder_placed, queue);
    else
        dialog_choose_name(parent, title, proposal, in_home, on_file_placed, queue);
}

void dialog_about(GtkWindow *parent)
{
    gtk_show_about_dialog(parent, "program-name", "Ramure", "version", VERSION, "logo-icon-name",
                          APP_ID, "comments",
                          _("See how Huffman coding compresses a file, and compress it."),
                          "license-type", GTK_LICENSE_MIT_X11, NULL);
}
