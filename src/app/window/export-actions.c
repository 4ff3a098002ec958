/* The window's actions that take a drawing elsewhere: export, copy, print and present. */
#include "app/window/window-private.h"

#include "app/desktop/choosers.h"
#include "app/model/comparer.h"
#include "app/model/exports.h"
#include "app/widgets/dialogs.h"
#include "app/window/presentation.h"
#include "app/window/print.h"
#include "study/base/i18n.h"

typedef struct {
    GtkWindow *window;
    RamureDocument *document;
    Drawing drawing;
    unsigned page;
    char *name;
    char *path; /* NULL for the clipboard */
    GdkTexture *image;
    char *problem;
} Export;

static void free_export(gpointer data)
{
    Export *export = data;
    g_object_unref(export->window);
    g_object_unref(export->document);
    g_clear_object(&export->image);
    g_free(export->name);
    g_free(export->path);
    g_free(export->problem);
    g_free(export);
}

/* A name that is no view's, such as "", stands for the one on screen. */
static Drawing drawing_named(RamureWindow *self, const char *name)
{
    Drawing drawing = {.analysis = ramure_document_get_analysis(self->document),
                       .options = ramure_document_get_display(self->document)};
    if (!export_view_named(name, &drawing.view))
        drawing.view = window_get_view(self) == VIEW_BITS ? VIEW_TREE : window_get_view(self);
    if (drawing.view == VIEW_STEPS)
        drawing.analysis = ramure_document_get_analysis(ramure_document_get_build(self->document));
    if (drawing.view == VIEW_COMPARISON)
        drawing.comparison = ramure_comparer_get_result(comparer_of(self->document));
    return drawing;
}

static Export *export_new(RamureWindow *self, const char *name)
{
    Export *export = g_new0(Export, 1);
    export->window = g_object_ref(GTK_WINDOW(self));
    export->document = g_object_ref(self->document);
    export->drawing = drawing_named(self, name);
    export->page = ramure_document_get_step(ramure_document_get_build(self->document));
    export->name = g_strdup(name);
    return export;
}

static void export_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *unused)
{
    Export *export = data;
    if (export->path) {
        export->problem =
            export_to_file(export->name, export->drawing,
                           ramure_document_get_source(export->document)->path, export->path);
    } else {
        g_autoptr(GBytes) png =
            export_drawing(&export->drawing, IMAGE_PNG, export->page, &export->problem);
        export->image = png ? gdk_texture_new_from_bytes(png, NULL) : NULL;
    }
    g_task_return_boolean(task, TRUE);
}

static void on_exported(GObject *source, GAsyncResult *result, gpointer data)
{
    const Export *export = data;
    if (export->problem && gtk_window_get_application(export->window))
        dialog_tell(export->window, _("Cannot export"), export->problem);
    if (export->image)
        gdk_clipboard_set_texture(gdk_display_get_clipboard(gdk_display_get_default()),
                                  export->image);
    free_export(data);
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

static void export(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    RamureWindow *self = window;
    const char *name = g_variant_get_string(parameter, NULL);
    g_autofree char *proposal =
        g_strdup_printf("%s-%s", ramure_document_get_name(self->document), name);
    if (export_exists(name))
        dialog_choose_name(window, _("Export"), proposal, ramure_document_get_file(self->document),
                           on_target_chosen, export_new(self, name));
}

static void copy(GSimpleAction *action, GVariant *name, gpointer window)
{
    start(export_new(window, g_variant_get_string(name, NULL)));
}

static void print(GSimpleAction *action, GVariant *name, gpointer window)
{
    print_drawing(window, RAMURE_WINDOW(window)->document,
                  drawing_named(window, g_variant_get_string(name, NULL)));
}

/* With a projector as a second screen, this window stays in reach, and F5 changes what is shown. */
static void present(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    RamureWindow *self = window;
    if (self->presentation)
        gtk_window_destroy(self->presentation);
    g_set_weak_pointer(&self->presentation,
                       ramure_presentation_new(window, self->document, window_get_view(self)));
}

void window_add_export_actions(RamureWindow *self)
{
    static const GActionEntry entries[] = {
        {.name = "export", .activate = export, .parameter_type = "s"},
        {.name = "copy", .activate = copy, .parameter_type = "s"},
        {.name = "print", .activate = print, .parameter_type = "s"},
        {.name = "present", .activate = present},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
}
