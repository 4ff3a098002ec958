/* How a window saves its lesson, and asks before unsaved work is lost. */
#include "app/window/actions.h"

#include "app/base/files.h"
#include "app/base/signals.h"
#include "app/desktop/choosers.h"
#include "app/desktop/recent.h"
#include "app/lesson-files/drafts.h"
#include "app/lesson-files/lesson-file.h"
#include "app/widgets/dialogs.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "base/text/label.h"

typedef enum {
    SAVE_ONLY,
    SAVE_AND_CLOSE,
    SAVE_OR_GO_BACK, /* after another source has replaced the work */
} Purpose;

/* This is a shared value. A task reads the fields from `setup` on, and writes the last three. */
typedef struct {
    const ActionContext *context; /* holds only while the window is open */
    GtkWindow *window;            /* a weak pointer, since the writing goes on if it is closed */
    Purpose purpose;

    Setup setup;
    FileVersion *expected; /* what may be replaced without asking; NULL for anything */
    FileVersion *target;
    bool is_unexpected;
    Problem *problem;
} Saving;

static void clear_saving(void *value)
{
    Saving *saving = value;

    g_clear_weak_pointer(&saving->window);
    setup_clear(&saving->setup);
    shared_unref(saving->expected);
    shared_unref(saving->target);
    problem_free(saving->problem);
}

static Saving *saving_new(const ActionContext *context, const Setup *setup, Purpose purpose)
{
    Saving *saving = shared_new(sizeof *saving, clear_saving);

    *saving = (Saving){context, .purpose = purpose};
    g_set_weak_pointer(&saving->window, context->window);
    setup_assign(&saving->setup, setup);
    return saving;
}

static bool has_window(const Saving *saving)
{
    return saving->window && window_is_open(saving->window);
}

/* The dialog holds the saving until it is destroyed. */
static void ask(GtkDialog *dialog, Saving *saving, void (*answered)(Saving *saving, int response))
{
    g_signal_connect_swapped(dialog, "response", G_CALLBACK(answered), saving);
    g_object_set_data_full(G_OBJECT(dialog), "saving", shared_ref(saving),
                           (GDestroyNotify)shared_unref);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void give_up(Saving *saving)
{
    if (saving->purpose == SAVE_OR_GO_BACK && has_window(saving))
        ramure_session_take_back(saving->context->session);
}

static char *quote_file(GFile *file)
{
    g_autofree char *name = file_display_name(file);

    return quote_name(name);
}

/* ---- Writing the file ------------------------------------------------------------------------ */

static void write_file(gpointer data, const huf_options *options)
{
    Saving *saving = data;

    file_version_read(saving->target, options);
    saving->is_unexpected = saving->expected && saving->target->exists &&
                            !file_version_equal(saving->target, saving->expected);
    if (saving->is_unexpected)
        return;
    saving->problem = lesson_save(&saving->setup, g_file_peek_path(saving->target->file), options);
    file_version_read(saving->target, options);
}

static void start_writing(Saving *saving, GFile *file, FileVersion *expected);

static void on_replacing_answered(Saving *saving, int response)
{
    if (response == GTK_RESPONSE_ACCEPT)
        start_writing(saving, saving->target->file, NULL);
    else
        give_up(saving);
}

static void ask_to_replace(Saving *saving)
{
    g_autofree char *name = quote_file(saving->target->file);
    /* Translators: %s is the name of a file, in quotes. */
    g_autofree char *heading = g_strdup_printf(_("Replace %s?"), name);
    GtkDialog *dialog =
        dialog_new(saving->window, heading,
                   saving->expected->exists
                       ? _("Another window or program has changed it since it was opened here.")
                       : _("A file of that name is already there."));

    gtk_dialog_add_button(dialog, _("_Cancel"), GTK_RESPONSE_CANCEL);
    dialog_add_destructive_button(dialog, _("_Replace"), GTK_RESPONSE_ACCEPT);
    ask(dialog, saving, on_replacing_answered);
}

static void finish(Saving *saving)
{
    draft_remove(saving->setup.storage);
    recent_add(saving->target->file);
    if (!has_window(saving))
        return;
    ramure_session_note_saved(saving->context->session, &saving->setup, saving->target);

    const char *path = g_file_peek_path(saving->target->file);
    g_autofree char *sentence = describe_saved_lesson(path);
    actions_tell_written(saving->context->result_line, sentence, path);
    if (saving->purpose == SAVE_AND_CLOSE)
        gtk_window_close(saving->window);
}

static void on_written(gpointer application, gpointer data)
{
    Saving *saving = data;
    FileVersion *known = saving->setup.storage->lesson;

    /* An earlier press of the key may have written the file since this one. */
    if (saving->is_unexpected && known && file_version_equal(saving->target, known)) {
        start_writing(saving, known->file, known);
    } else if (!saving->is_unexpected && !saving->problem) {
        finish(saving);
    } else if (has_window(saving) && saving->is_unexpected) {
        ask_to_replace(saving);
    } else if (has_window(saving)) {
        dialog_tell_problem(saving->window, _("Cannot save the lesson"), saving->problem);
        give_up(saving);
    }
    g_application_release(application);
}

static void start_writing(Saving *saving, GFile *file, FileVersion *expected)
{
    static Worker *worker;
    FileVersion *target = file_version_new(file);

    worker = worker ? worker : worker_new();
    shared_unref(saving->target);
    saving->target = target;
    shared_set(&saving->expected, expected);
    g_application_hold(g_application_get_default());
    task_start((Task){shared_ref(saving), write_file, NULL, on_written, g_application_get_default(),
                      worker});
}

/* ---- Choosing its name ----------------------------------------------------------------------- */

/* The chooser has asked about replacing the name that was typed, but not one that gains an ending.
 */
static void on_name_chosen(GtkWindow *window, GFile *file, gpointer data)
{
    AUTO_SHARED Saving *saving = data;

    if (!file) {
        give_up(saving);
    } else if (has_lesson_extension(g_file_peek_path(file))) {
        start_writing(saving, file, NULL);
    } else {
        g_autofree char *path = g_strconcat(g_file_peek_path(file), LESSON_EXTENSION, NULL);
        g_autoptr(GFile) longer = g_file_new_for_path(path);
        AUTO_SHARED FileVersion *missing = file_version_new(longer);

        start_writing(saving, longer, missing);
    }
}

static void choose_name(Saving *saving)
{
    g_autofree char *name = propose_lesson_name(&saving->setup);

    dialog_choose_name(saving->window, _("Save the Lesson"), name,
                       setup_nearby_file(&saving->setup), on_name_chosen, shared_ref(saving));
}

static void start_saving(Saving *saving)
{
    FileVersion *lesson = saving->setup.storage->lesson;

    if (lesson)
        start_writing(saving, lesson->file, lesson);
    else
        choose_name(saving);
}

static void save(const ActionContext *context)
{
    AUTO_SHARED Saving *saving =
        saving_new(context, ramure_session_get_work(context->session), SAVE_ONLY);

    start_saving(saving);
}

static void save_as(const ActionContext *context)
{
    AUTO_SHARED Saving *saving =
        saving_new(context, ramure_session_get_work(context->session), SAVE_ONLY);

    choose_name(saving);
}

/* ---- Asking before work is lost -------------------------------------------------------------- */

static void on_saving_answered(Saving *saving, int response)
{
    GObject *window = G_OBJECT(saving->window);

    g_object_set_data(window, "is-asking-to-save", NULL);
    if (response == GTK_RESPONSE_ACCEPT) {
        start_saving(saving);
    } else if (response != GTK_RESPONSE_REJECT) {
        give_up(saving);
    } else {
        ramure_draft_keeper_discard(saving->context->drafts, saving->setup.storage);
        g_object_set_data(window, "is-discarding", saving);
        if (saving->purpose == SAVE_AND_CLOSE)
            gtk_window_close(saving->window);
        g_object_set_data(window, "is-discarding", NULL);
    }
}

static void ask_to_save(const ActionContext *context, const Setup *setup, Purpose purpose)
{
    if (g_object_get_data(G_OBJECT(context->window), "is-asking-to-save"))
        return;

    AUTO_SHARED Saving *saving = saving_new(context, setup, purpose);
    g_autofree char *name = setup_lesson_file(setup) ? quote_file(setup_lesson_file(setup)) : NULL;
    /* Translators: %s is the name of a file, in quotes. */
    g_autofree char *heading = name ? g_strdup_printf(_("Save the changes to %s?"), name)
                                    : g_strdup(_("Save this work as a lesson?"));
    GtkDialog *dialog = dialog_new(context->window, heading,
                                   name ? _("They will be lost otherwise.")
                                        : _("No draft of it can be kept on this computer."));

    gtk_dialog_add_button(dialog, _("_Cancel"), GTK_RESPONSE_CANCEL);
    dialog_add_destructive_button(dialog, _("Do_n’t Save"), GTK_RESPONSE_REJECT);
    gtk_dialog_add_button(dialog, _("_Save"), GTK_RESPONSE_ACCEPT);
    gtk_dialog_set_default_response(dialog, GTK_RESPONSE_ACCEPT);
    g_object_set_data(G_OBJECT(context->window), "is-asking-to-save", saving);
    ask(dialog, saving, on_saving_answered);
}

static gboolean on_close_request(GtkWindow *window, const ActionContext *context)
{
    const Setup *work = ramure_session_get_work(context->session);
    bool must_ask = context->drafts && ramure_draft_keeper_must_ask(context->drafts, work) &&
                    !g_object_get_data(G_OBJECT(window), "is-discarding");

    if (must_ask)
        ask_to_save(context, work, SAVE_AND_CLOSE);
    return must_ask;
}

static void on_work_left(GtkWindow *window, const Setup *work)
{
    const ActionContext *context = g_object_get_data(G_OBJECT(window), "action-context");

    if (window_is_open(window) && ramure_draft_keeper_must_ask(context->drafts, work))
        ask_to_save(context, work, SAVE_OR_GO_BACK);
}

void lesson_actions_add(const ActionContext *context)
{
    static const Action actions[] = {
        {"save-lesson", G_CALLBACK(save), NULL, "can-save"},
        {"save-lesson-as", G_CALLBACK(save_as), NULL, "can-save"},
        {0},
    };

    actions_add(context, actions, context);
    g_object_set_data(G_OBJECT(context->window), "action-context", (gpointer)context);
    g_signal_connect(context->window, "close-request", G_CALLBACK(on_close_request),
                     (gpointer)context);
    follow_signal(context->session, "work-left", on_work_left, context->window);
}
