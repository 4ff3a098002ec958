#include "app/window/export-actions.h"

#include "app/desktop/choosers.h"
#include "app/desktop/print.h"
#include "app/model/comparer.h"
#include "app/model/exports.h"
#include "app/widgets/dialogs.h"
#include "app/window/presentation.h"
#include "study/base/i18n.h"

/* The main thread makes and frees an export. The worker uses the fields from `drawing` on. */
typedef struct {
    GtkWindow *window;        /* a weak pointer, since the export goes on if it is closed */
    RamureDocument *document; /* keeps alive what the drawing points to */

    Drawing drawing;
    unsigned page;
    char *name;
    const char *source_path;
    char *path; /* NULL for the clipboard */
    GdkTexture *image;
    Problem *problem;
} Export;

static void free_export(Export *export)
{
    g_clear_weak_pointer(&export->window);
    g_object_unref(export->document);
    g_clear_object(&export->image);
    g_free(export->name);
    g_free(export->path);
    problem_free(export->problem);
    g_free(export);
}

/* A name that is no view's, such as "", stands for the one on screen. */
static Drawing drawing_named(RamureSession *session, const char *name)
{
    RamureDocument *document = ramure_session_get_document(session);
    View on_screen = page_view(ramure_session_get_page(session));
    Drawing drawing = {.analysis = ramure_document_get_analysis(document),
                       .options = ramure_document_get_display(document)};

    if (!export_view_named(name, &drawing.view))
        drawing.view = on_screen == VIEW_BITS ? VIEW_TREE : on_screen;
    if (drawing.view == VIEW_STEPS)
        drawing.analysis = ramure_document_get_analysis(ramure_document_get_build(document));
    if (drawing.view == VIEW_COMPARISON)
        drawing.comparison = ramure_comparer_get_result(ramure_comparer_of(document));
    return drawing;
}

static Export *export_new(const ActionContext *context, const char *name)
{
    RamureDocument *document = ramure_session_get_document(context->session);
    Export *export = g_new0(Export, 1);

    g_set_weak_pointer(&export->window, context->window);
    export->document = g_object_ref(document);
    export->drawing = drawing_named(context->session, name);
    export->page = ramure_document_get_step(ramure_document_get_build(document));
    export->name = g_strdup(name);
    export->source_path = ramure_document_get_source(document)->path;
    return export;
}

static void export_in_thread(GTask *task, gpointer object, gpointer data, GCancellable *unused)
{
    Export *export = data;

    if (export->path) {
        export->problem =
            export_to_file(export->name, export->drawing, export->source_path, export->path);
    } else {
        g_autoptr(GBytes) png =
            export_drawing(&export->drawing, IMAGE_PNG, export->page, &export->problem);

        export->image = png ? gdk_texture_new_from_bytes(png, NULL) : NULL;
    }
    g_task_return_boolean(task, TRUE);
}

static void on_exported(GObject *object, GAsyncResult *result, gpointer data)
{
    Export *export = data;

    if (export->problem && export->window)
        dialog_tell_problem(export->window, _("Cannot export"), export->problem);
    if (export->image)
        gdk_clipboard_set_texture(gdk_display_get_clipboard(gdk_display_get_default()),
                                  export->image);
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

static void export(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    const ActionContext *context = data;
    RamureDocument *document = ramure_session_get_document(context->session);
    const char *name = g_variant_get_string(parameter, NULL);
    g_autofree char *proposal = g_strdup_printf("%s-%s", ramure_document_get_name(document), name);

    if (export_exists(name))
        /* Translators: a verb: the title of the dialog that asks where to save a drawing. */
        dialog_choose_name(context->window, _("Export"), proposal,
                           ramure_document_get_file(document), on_target_chosen,
                           export_new(context, name));
}

static void copy(GSimpleAction *action, GVariant *name, gpointer context)
{
    start(export_new(context, g_variant_get_string(name, NULL)));
}

static void print(GSimpleAction *action, GVariant *name, gpointer data)
{
    const ActionContext *context = data;

    print_drawing(context->window, ramure_session_get_document(context->session),
                  drawing_named(context->session, g_variant_get_string(name, NULL)));
}

static void present(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    const ActionContext *context = data;

    ramure_presentation_open(context->window, context->session);
}

static const GActionEntry entries[] = {
    {.name = "export", .activate = export, .parameter_type = "s"},
    {.name = "copy", .activate = copy, .parameter_type = "s"},
    {.name = "print", .activate = print, .parameter_type = "s"},
    {.name = "present", .activate = present},
};

void export_actions_add(ActionContext *context)
{
    g_action_map_add_action_entries(G_ACTION_MAP(context->window), entries, G_N_ELEMENTS(entries),
                                    context);
}

void export_actions_update(const ActionContext *context)
{
    for (size_t i = 0; i < G_N_ELEMENTS(entries); i++)
        enable_action(context, entries[i].name, ramure_session_has_tree(context->session));
}
