#include "app/desktop/choosers.h"

#include "app/base/files.h"
#include "app/base/signals.h"
#include "app/widgets/dialogs.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"

typedef enum {
    PURPOSE_READING,
    PURPOSE_SAVING,
} Purpose;

typedef struct {
    GtkWindow *parent;
    Purpose purpose;
    FileChosen chosen;
    gpointer data;
} ChooserCall;

static void on_file_chosen(GtkNativeDialog *chooser, int response, ChooserCall *call)
{
    g_autoptr(GtkWindow) parent = call->parent;
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT
                                ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser))
                                : NULL;

    if (window_is_open(parent)) {
        if (file && call->purpose == PURPOSE_SAVING && !g_file_peek_path(file)) {
            dialog_tell(parent, _("Cannot save there"),
                        _("Ramure saves only to folders on this computer’s disks."));
            g_clear_object(&file);
        }
        call->chosen(parent, file, call->data);
    }
    g_free(call);
    g_object_unref(chooser);
}

static void cancel(GtkNativeDialog *chooser)
{
    gtk_native_dialog_hide(chooser);
    g_signal_emit_by_name(chooser, "response", GTK_RESPONSE_CANCEL);
}

static void show_chooser(GtkFileChooserNative *chooser, GFile *near, Purpose purpose,
                         FileChosen chosen, gpointer data)
{
    /* A sandbox may read a remote folder only by its local path. */
    g_autoptr(GFile) local = near && is_sandboxed() ? file_by_local_path(near) : NULL;
    g_autoptr(GFile) folder = near ? g_file_get_parent(local ? local : near) : NULL;
    ChooserCall *call = g_new(ChooserCall, 1);

    *call =
        (ChooserCall){g_object_ref(gtk_native_dialog_get_transient_for(GTK_NATIVE_DIALOG(chooser))),
                      purpose, chosen, data};
    if (folder)
        gtk_file_chooser_set_current_folder(GTK_FILE_CHOOSER(chooser), folder, NULL);
    g_signal_connect(chooser, "response", G_CALLBACK(on_file_chosen), call);
    /* GTK would leave a chooser on screen once its window has closed. */
    follow_signal(call->parent, "unrealize", cancel, chooser);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

void dialog_choose_source(GtkWindow *parent, const char *title, GFile *near, FileChosen chosen,
                          gpointer data)
{
    show_chooser(gtk_file_chooser_native_new(title, parent, GTK_FILE_CHOOSER_ACTION_OPEN,
                                             _("_Open"), _("_Cancel")),
                 near, PURPOSE_READING, chosen, data);
}

void dialog_choose_source_folder(GtkWindow *parent, GFile *near, FileChosen chosen, gpointer data)
{
    /* GTK would start among the recent files, where there is no folder to choose. */
    g_autoptr(GFile) in_home = g_file_new_build_filename(g_get_home_dir(), "file", NULL);

    near = near ? near : in_home;
    show_chooser(gtk_file_chooser_native_new(_("Choose a Folder"), parent,
                                             GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER, _("_Open"),
                                             _("_Cancel")),
                 near, PURPOSE_READING, chosen, data);
}

typedef struct {
    GtkFileChooser *chooser;
    FilesChosen chosen;
    gpointer data;
} MultipleChoice;

static void on_first_chosen(GtkWindow *parent, GFile *first, gpointer data)
{
    g_autofree MultipleChoice *several = data;
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func(g_object_unref);
    g_autoptr(GListModel) list = first ? gtk_file_chooser_get_files(several->chooser) : NULL;
    for (guint i = 0; list && i < g_list_model_get_n_items(list); i++)
        g_ptr_array_add(files, g_list_model_get_item(list, i));
    if (first)
        several->chosen(files, several->data);
}

void dialog_choose_sources(GtkWindow *parent, GFile *near, FilesChosen chosen, gpointer data)
{
    GtkFileChooserNative *chooser = gtk_file_chooser_native_new(
        _("Choose Files"), parent, GTK_FILE_CHOOSER_ACTION_OPEN, _("_Open"), _("_Cancel"));
    MultipleChoice *several = g_new(MultipleChoice, 1);
    *several = (MultipleChoice){GTK_FILE_CHOOSER(chooser), chosen, data};
    gtk_file_chooser_set_select_multiple(several->chooser, TRUE);
    show_chooser(chooser, near, PURPOSE_READING, on_first_chosen, several);
}

static gboolean refuse_completion(void)
{
    return GDK_EVENT_STOP;
}

static void stop_completing_below(GtkWidget *widget)
{
    GtkEntryCompletion *completion =
        GTK_IS_ENTRY(widget) ? gtk_entry_get_completion(GTK_ENTRY(widget)) : NULL;
    if (completion)
        g_signal_connect(completion, "insert-prefix", G_CALLBACK(refuse_completion), NULL);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        stop_completing_below(child);
}

/* From GTK 4.14, a chooser completes the proposed name once it has read its folder, so that a.txt
 * becomes a.txt.HUF. GtkFileDialog does so too, in a large folder. Tab still completes. */
static void keep_proposed_name(GtkWindow *parent)
{
    g_autoptr(GList) windows = gtk_window_list_toplevels();
    for (GList *link = windows; link; link = link->next)
        if (GTK_IS_FILE_CHOOSER_DIALOG(link->data) &&
            gtk_window_get_transient_for(link->data) == parent)
            stop_completing_below(link->data);
}

void dialog_choose_name(GtkWindow *parent, const char *title, const char *proposal, GFile *near,
                        FileChosen chosen, gpointer data)
{
    GtkFileChooserNative *chooser = gtk_file_chooser_native_new(
        title, parent, GTK_FILE_CHOOSER_ACTION_SAVE, _("_Save"), _("_Cancel"));
    gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(chooser), proposal);
    show_chooser(chooser, near, PURPOSE_SAVING, chosen, data);
    keep_proposed_name(parent);
}

void dialog_choose_folder(GtkWindow *parent, const char *title, GFile *near, FileChosen chosen,
                          gpointer data)
{
    show_chooser(gtk_file_chooser_native_new(title, parent, GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER,
                                             _("_Save Here"), _("_Cancel")),
                 near, PURPOSE_SAVING, chosen, data);
}
