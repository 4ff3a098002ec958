#include "app/desktop/open-contents.h"

#include "app/base/task.h"
#include "app/contents/viewing-copy.h"
#include "app/desktop/launch.h"
#include "app/widgets/dialogs.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "base/text/label.h"

#define DIALOG_DELAY_MS 400

/* This is the data of the task. */
typedef struct {
    Source source;
    RamureProgress
        *progress; /* not the task's own, since its end must be heard after a cancel too */
    char *path;
    Problem *problem;
} Preparation;

/* This stays on the main thread. */
typedef struct {
    GtkWindow *parent;
    const Preparation *preparation;
    guint timer;
    GtkWindow *dialog; /* a weak pointer */
    GtkProgressBar *bar;
} Request;

static void clear_preparation(void *value)
{
    Preparation *preparation = value;

    source_clear(&preparation->source);
    g_object_unref(preparation->progress);
    g_free(preparation->path);
    problem_free(preparation->problem);
}

static void prepare(gpointer data, const huf_options *unused)
{
    Preparation *preparation = data;
    huf_options options = ramure_progress_get_options(preparation->progress);

    preparation->path = prepare_for_viewing(&preparation->source, &options, &preparation->problem);
}

static void show_progress(gpointer data)
{
    Request *request = data;

    gtk_progress_bar_set_fraction(request->bar,
                                  ramure_progress_get_fraction(request->preparation->progress));
}

static gboolean show_dialog(gpointer data)
{
    Request *request = data;
    g_autofree char *name = quote_name(request->preparation->source.name);
    /* Translators: %s is the name of a file, in quotes. */
    g_autofree char *heading = g_strdup_printf(_("Opening %s…"), name);

    request->timer = 0;
    if (!window_is_open(request->parent))
        return G_SOURCE_REMOVE;

    GtkDialog *dialog = dialog_new(request->parent, heading, _("Ramure is making a copy to show."));
    request->bar = GTK_PROGRESS_BAR(gtk_progress_bar_new());
    gtk_box_append(GTK_BOX(gtk_message_dialog_get_message_area(GTK_MESSAGE_DIALOG(dialog))),
                   GTK_WIDGET(request->bar));
    progress_bar_follow(request->bar, show_progress, request);
    gtk_dialog_add_button(dialog, _("_Cancel"), GTK_RESPONSE_CANCEL);
    g_signal_connect_object(dialog, "response", G_CALLBACK(g_cancellable_cancel),
                            request->preparation->progress, G_CONNECT_SWAPPED);
    g_set_weak_pointer(&request->dialog, GTK_WINDOW(dialog));
    gtk_window_present(GTK_WINDOW(dialog));
    return G_SOURCE_REMOVE;
}

static void on_prepared(gpointer owner, gpointer data)
{
    g_autofree Request *request = owner;
    g_autoptr(GtkWindow) parent = request->parent;
    const Preparation *preparation = data;
    g_autoptr(GFile) file = preparation->path ? g_file_new_for_path(preparation->path) : NULL;

    g_clear_handle_id(&request->timer, g_source_remove);
    if (request->dialog)
        gtk_window_destroy(request->dialog);
    g_clear_weak_pointer(&request->dialog);
    g_application_release(g_application_get_default());

    if (g_cancellable_is_cancelled(G_CANCELLABLE(preparation->progress)))
        return;
    if (file)
        launch_open(parent, file);
    else
        dialog_tell_problem(parent, _("This Cannot Be Opened"), preparation->problem);
}

void open_contents(GtkWindow *parent, const Source *source)
{
    Preparation *preparation = shared_new(sizeof *preparation, clear_preparation);
    Request *request = g_new(Request, 1);

    *preparation = (Preparation){source_copy(source), .progress = ramure_progress_new()};
    *request = (Request){g_object_ref(parent), preparation,
                         .timer = g_timeout_add(DIALOG_DELAY_MS, show_dialog, request)};

    /* If the window closes, the application stays until the unfinished copy has been removed. */
    g_application_hold(g_application_get_default());
    g_signal_connect_object(parent, "unrealize", G_CALLBACK(g_cancellable_cancel),
                            preparation->progress, G_CONNECT_SWAPPED);
    task_start((Task){preparation, prepare, .done = on_prepared, .owner = request});
}
