#include "app/window/actions.h"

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
#include "draw/views/views.h"

/* The main thread makes and frees an export. The task uses the fields from `kept` on. */
typedef struct {
    GtkWindow *window; /* a weak pointer, since the export goes on if it is closed */
    RamureNoticeLine *result_line;

    KeptDrawing *kept;
    char *name;
    char *source_path;
    char *path; /* NULL for the clipboard */
    GdkTexture *image;
} Export;

static void clear_export(void *value)
{
    Export *export = value;

    g_clear_weak_pointer(&export->window);
    g_clear_weak_pointer(&export->result_line);
    kept_drawing_free(export->kept);
    g_clear_object(&export->image);
    g_free(export->name);
    g_free(export->source_path);
    g_free(export->path);
}

static Export *export_new(const ActionContext *context, KeptDrawing *kept, const char *name)
{
    Export *export = shared_new(sizeof *export, clear_export);

    g_set_weak_pointer(&export->window, context->window);
    g_set_weak_pointer(&export->result_line, context->result_line);
    export->kept = kept;
    export->name = g_strdup(name);
    export->source_path =
        kept->document ? g_strdup(ramure_document_get_source(kept->document)->path) : NULL;
    return export;
}

static void run_export(gpointer data, const huf_options *options)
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
}

static void say_where(const Export *export)
{
    if (!export->path) {
        ramure_notice_line_show(export->result_line, NOTICE_RESULT,
                                _("The picture is on the clipboard."));
    } else {
        g_autoptr(GFile) file = g_file_new_for_path(export->path);
        g_autofree char *sentence = describe_export(export->path);

        g_object_set_data_full(G_OBJECT(export->result_line), "file", g_object_ref(file),
                               g_object_unref);
        ramure_notice_line_show(export->result_line, NOTICE_RESULT, sentence);
        ramure_notice_line_offer(export->result_line, _("Show in Folder"));
    }
}

static void show_in_folder(RamureNoticeLine *result_line, const ActionContext *context)
{
    launch_show_in_folder(context->window, g_object_get_data(G_OBJECT(result_line), "file"));
}

static void on_exported(gpointer application, gpointer data)
{
    Export *export = data;
    bool has_window = export->window && export->result_line && window_is_open(export->window);

    if (export->image)
        gdk_clipboard_set_texture(gdk_display_get_clipboard(gdk_display_get_default()),
                                  export->image);
    if (has_window && export->kept->problem)
        dialog_tell_problem(export->window, _("Cannot export"), export->kept->problem);
    else if (has_window)
        say_where(export);
    g_application_release(application);
}

static void start(Export *export)
{
    g_application_hold(g_application_get_default());
    task_start(
        (Task){export, run_export, .done = on_exported, .owner = g_application_get_default()});
}

static void on_target_chosen(GtkWindow *window, GFile *file, gpointer data)
{
    Export *export = data;

    export->path = file ? g_file_get_path(file) : NULL;
    if (export->path)
        start(export);
    else
        shared_unref(export);
}

static void ask_where(const ActionContext *context, KeptDrawing *kept, const char *name)
{
    g_autofree char *proposal = kept->document ? g_strdup_printf("%s-%s", kept->name, name)
                                               : g_strconcat(kept->name, strrchr(name, '.'), NULL);

    /* Translators: a verb: the title of the dialog that asks where to save a drawing. */
    dialog_choose_name(context->window, _("Export"), proposal,
                       kept->document ? ramure_document_get_setup(kept->document)->file : NULL,
                       on_target_chosen, export_new(context, kept, name));
}

static void export(const ActionContext *context, GVariant *parameter)
{
    const char *name = g_variant_get_string(parameter, NULL);

    /* The table of codes needs no drawing, so the view on screen must not stand in its way. */
    if (export_exists(name))
        ask_where(
            context,
            kept_drawing_of_view(context->session, view_of_export(name) ? name : table_view.name),
            name);
}

static void copy(const ActionContext *context, GVariant *name)
{
    start(export_new(
        context, kept_drawing_of_view(context->session, g_variant_get_string(name, NULL)), NULL));
}

static void print(const ActionContext *context, GVariant *name)
{
    print_drawing(context->window,
                  kept_drawing_of_view(context->session, g_variant_get_string(name, NULL)));
}

static void present(const ActionContext *context)
{
    ramure_presentation_open(context->window, context->session, false);
}

static void start_lesson(const ActionContext *context)
{
    ramure_presentation_open(context->window, context->session, true);
}

static void ask_for_exercises(const ActionContext *context)
{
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

static void export_exercises(const ActionContext *context, GVariant *range)
{
    ask_where(context, exercises_of(context, range), "worksheet.pdf");
}

static void print_exercises(const ActionContext *context, GVariant *range)
{
    print_drawing(context->window, exercises_of(context, range));
}

void export_actions_add(const ActionContext *context)
{
    static const Action actions[] = {
        {"export", G_CALLBACK(export), "s", "has-tree"},
        {"copy", G_CALLBACK(copy), "s", "has-tree"},
        {"print", G_CALLBACK(print), "s", "has-tree"},
        {"present", G_CALLBACK(present), NULL, "has-tree"},
        {"lesson", G_CALLBACK(start_lesson), NULL, "has-tree"},
        {"exercises", G_CALLBACK(ask_for_exercises), NULL, NULL},
        {"export-exercises", G_CALLBACK(export_exercises), "(uu)", NULL},
        {"print-exercises", G_CALLBACK(print_exercises), "(uu)", NULL},
        {0},
    };

    actions_add(context, actions, context);
    g_signal_connect(context->result_line, "accepted", G_CALLBACK(show_in_folder),
                     (gpointer)context);
}
