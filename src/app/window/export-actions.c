#include "app/window/export-actions.h"

#include "app/desktop/choosers.h"
#include "app/desktop/launch.h"
#include "app/paper/exercises-window.h"
#include "app/paper/exports.h"
#include "app/paper/print.h"
#include "app/presentation/presentation.h"
#include "app/widgets/dialogs.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "code/message/exercise.h"

#define TOAST_SECONDS 10

/* The main thread makes and frees an export. The worker uses the fields from `kept` on. */
typedef struct {
    GtkWindow *window; /* a weak pointer, since the export goes on if it is closed */
    RamureToast *toast;

    KeptDrawing *kept;
    char *name;
    const char *source_path;
    char *path; /* NULL for the clipboard */
    GdkTexture *image;
} Export;

static void free_export(Export *export)
{
    g_clear_weak_pointer(&export->window);
    g_clear_weak_pointer(&export->toast);
    kept_drawing_free(export->kept);
    g_clear_object(&export->image);
    g_free(export->name);
    g_free(export->path);
    g_free(export);
}

static Export *export_new(const ActionContext *context, KeptDrawing *kept, const char *name)
{
    Export *export = g_new0(Export, 1);

    g_set_weak_pointer(&export->window, context->window);
    g_set_weak_pointer(&export->toast, context->toast);
    export->kept = kept;
    export->name = g_strdup(name);
    export->source_path = kept->document ? ramure_document_get_source(kept->document)->path : NULL;
    return export;
}

static void export_in_thread(GTask *task, gpointer object, gpointer data, GCancellable *unused)
{
    Export *export = data;
    KeptDrawing *kept = export->kept;

    if (!kept->problem && export->path) {
        g_autoptr(GBytes) bytes = export_render(export->name, kept->drawing, &kept->problem);

        if (bytes)
            kept->problem = export_save(bytes, export->source_path, export->path, NULL);
    } else if (!kept->problem) {
        g_autoptr(GBytes) png =
            export_drawing(&kept->drawing, IMAGE_PNG, kept->page, &kept->problem);

        export->image = png ? gdk_texture_new_from_bytes(png, NULL) : NULL;
    }
    g_task_return_boolean(task, TRUE);
}

static void say_where(const Export *export)
{
    if (!export->path) {
        ramure_toast_show(export->toast, _("The picture is on the clipboard."), false);
    } else {
        g_autoptr(GFile) file = g_file_new_for_path(export->path);
        g_autofree char *sentence = describe_export(export->path);

        g_object_set_data_full(G_OBJECT(export->toast), "file", g_object_ref(file), g_object_unref);
        ramure_toast_show(export->toast, sentence, false);
        ramure_toast_offer(export->toast, _("Show in Folder"));
    }
    ramure_toast_hide_after(export->toast, TOAST_SECONDS);
}

static void show_in_folder(RamureToast *toast, const ActionContext *context)
{
    launch_show_in_folder(context->window, g_object_get_data(G_OBJECT(toast), "file"));
}

static void on_exported(GObject *object, GAsyncResult *result, gpointer data)
{
    Export *export = data;
    bool has_window = export->window && export->toast && window_is_open(export->window);

    if (export->image)
        gdk_clipboard_set_texture(gdk_display_get_clipboard(gdk_display_get_default()),
                                  export->image);
    if (has_window && export->kept->problem)
        dialog_tell_problem(export->window, _("Cannot export"), export->kept->problem);
    else if (has_window)
        say_where(export);
    free_export(export);
    g_application_release(g_application_get_default());
}

static void start(Export *export)
{
    g_autoptr(GTask) task = g_task_new(NULL, NULL, on_exported, export);

    g_application_hold(g_application_get_default());
    g_task_set_task_data(task, export, NULL);
    g_task_run_in_thread(task, export_in_thread);
}

static void on_target_chosen(GtkWindow *window, GFile *file, gpointer data)
{
    Export *export = data;

    export->path = file ? g_file_get_path(file) : NULL;
    if (export->path)
        start(export);
    else
        free_export(export);
}

static void ask_where(const ActionContext *context, KeptDrawing *kept, const char *name)
{
    g_autofree char *proposal = kept->document ? g_strdup_printf("%s-%s", kept->name, name)
                                               : g_strconcat(kept->name, strrchr(name, '.'), NULL);

    /* Translators: a verb: the title of the dialog that asks where to save a drawing. */
    dialog_choose_name(context->window, _("Export"), proposal,
                       kept->document ? ramure_document_get_file(kept->document) : NULL,
                       on_target_chosen, export_new(context, kept, name));
}

static void export(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    const ActionContext *context = data;
    const char *name = g_variant_get_string(parameter, NULL);

    /* The table of codes needs no drawing, so the view on screen must not stand in its way. */
    if (export_exists(name))
        ask_where(context,
                  kept_drawing_of_view(context->session, export_view_named(name, &(View){0})
                                                             ? name
                                                             : view_names[VIEW_TABLE]),
                  name);
}

static void copy(GSimpleAction *action, GVariant *name, gpointer data)
{
    const ActionContext *context = data;

    start(export_new(
        context, kept_drawing_of_view(context->session, g_variant_get_string(name, NULL)), NULL));
}

static void print(GSimpleAction *action, GVariant *name, gpointer data)
{
    const ActionContext *context = data;

    print_drawing(context->window,
                  kept_drawing_of_view(context->session, g_variant_get_string(name, NULL)));
}

static void present(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    const ActionContext *context = data;

    ramure_presentation_open(context->window, context->session,
                             g_str_equal(g_action_get_name(G_ACTION(action)), "lesson"));
}

static void ask_for_exercises(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    const ActionContext *context = data;

    ramure_exercises_window_open(context->window);
}

static KeptDrawing *exercises_of(const ActionContext *context, GVariant *range)
{
    guint32 first = 0;
    guint32 count = 0;

    g_variant_get(range, "(uu)", &first, &count);
    first = CLAMP(first, 1, MAX_EXERCISE);
    return kept_drawing_of_exercises(
        context->session, first,
        CLAMP(count, 1, MIN(MAX_EXERCISES_AT_ONCE, MAX_EXERCISE + 1 - first)));
}

static void export_exercises(GSimpleAction *action, GVariant *range, gpointer context)
{
    ask_where(context, exercises_of(context, range), "worksheet.pdf");
}

static void print_exercises(GSimpleAction *action, GVariant *range, gpointer data)
{
    const ActionContext *context = data;

    print_drawing(context->window, exercises_of(context, range));
}

/* These need a tree. */
static const GActionEntry entries[] = {
    {.name = "export", .activate = export, .parameter_type = "s"},
    {.name = "copy", .activate = copy, .parameter_type = "s"},
    {.name = "print", .activate = print, .parameter_type = "s"},
    {.name = "present", .activate = present},
    {.name = "lesson", .activate = present},
};

void export_actions_add(ActionContext *context)
{
    static const GActionEntry exercise_entries[] = {
        {.name = "exercises", .activate = ask_for_exercises},
        {.name = "export-exercises", .activate = export_exercises, .parameter_type = "(uu)"},
        {.name = "print-exercises", .activate = print_exercises, .parameter_type = "(uu)"},
    };
    GActionMap *actions = G_ACTION_MAP(context->window);

    g_action_map_add_action_entries(actions, entries, G_N_ELEMENTS(entries), context);
    g_action_map_add_action_entries(actions, exercise_entries, G_N_ELEMENTS(exercise_entries),
                                    context);
    g_signal_connect(context->toast, "accepted", G_CALLBACK(show_in_folder), context);
}

void export_actions_update(const ActionContext *context)
{
    for (size_t i = 0; i < G_N_ELEMENTS(entries); i++)
        enable_action(context, entries[i].name, ramure_session_has_tree(context->session));
}
