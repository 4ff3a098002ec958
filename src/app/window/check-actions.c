/* The actions "check.*", for the buttons of the Check screen. */
#include "app/window/actions.h"

#include "app/base/files.h"
#include "app/base/signals.h"
#include "app/desktop/choosers.h"
#include "app/paper/exports.h"
#include "app/widgets/dialogs.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "study/convert/conversion.h"
#include "study/marking/marks-report.h"

/* ---- Choosing ---- */

static GFile *nearby_file(const ActionContext *context)
{
    GPtrArray *files = ramure_checker_get_files(context->checker);

    return files->len > 0 ? files->pdata[0] : ramure_checker_get_original(context->checker);
}

static void on_files_chosen(GPtrArray *files, gpointer checker)
{
    ramure_checker_set_files(checker, files);
}

static void on_folder_chosen(GtkWindow *window, GFile *folder, gpointer checker)
{
    if (folder)
        ramure_checker_take(checker, &(GSList){folder, NULL}, GIVEN_TO_CHECK);
}

static void on_original_chosen(GtkWindow *window, GFile *file, gpointer checker)
{
    if (file)
        ramure_checker_set_original(checker, file, NULL);
}

static void choose_files(const ActionContext *context)
{
    dialog_choose_sources(context->window, nearby_file(context), on_files_chosen, context->checker);
}

static void choose_folder(const ActionContext *context)
{
    dialog_choose_source_folder(context->window, nearby_file(context), on_folder_chosen,
                                context->checker);
}

static void choose_original(const ActionContext *context)
{
    dialog_choose_source(context->window, _("Choose the Original"), nearby_file(context),
                         on_original_chosen, context->checker);
}

static void choose_originals(const ActionContext *context)
{
    dialog_choose_source_folder(context->window, nearby_file(context), on_original_chosen,
                                context->checker);
}

static void forget_original(const ActionContext *context)
{
    ramure_checker_set_original(context->checker, NULL, NULL);
}

void check_take_source(const ActionContext *context)
{
    SessionState state = ramure_session_get_state(context->session);
    const Setup *setup = ramure_session_get_setup(context->session);
    RamureDocument *document =
        state == SESSION_DOCUMENT ? ramure_session_get_document(context->session) : NULL;
    const Source *source = document ? ramure_document_get_source(document) : NULL;
    GFile *file = document                  ? ramure_document_get_setup(document)->file
                  : state == SESSION_FAILED ? setup->file
                                            : NULL;
    g_autofree char *name = file ? file_display_name(file) : NULL;

    if (file && (!source || source->kind == SOURCE_HUF || has_compressed_extension(name)))
        ramure_checker_show_file(context->checker, file);
    else if (source && !is_table_kind(source->kind) && (file || *source->text))
        ramure_checker_set_original(context->checker, file, file ? NULL : source->text);
}

/* ---- The marks ---- */

static void check_again(const ActionContext *context)
{
    ramure_checker_check_again(context->checker);
}

static void cancel(const ActionContext *context)
{
    ramure_checker_cancel(context->checker);
}

static void step(const ActionContext *context, GVariant *count)
{
    const Marks *marks = ramure_checker_get_marks(context->checker);
    size_t index = (size_t)(ramure_checker_get_selection(context->checker) - marks->marks);

    index += g_variant_get_int32(count) > 0 ? 1 : marks->count - 1;
    ramure_checker_select(context->checker, &marks->marks[index % marks->count]);
}

static void look_inside(const ActionContext *context)
{
    g_autoptr(GFile) file =
        g_file_new_for_path(ramure_checker_get_selection(context->checker)->path);

    ramure_session_open_file(context->session, file);
}

/* ---- Exporting ---- */

typedef struct {
    RamureNoticeLine *result_line; /* a weak pointer, since the export goes on if it is closed */
    Marks *marks;
    char *path;
    Format form;
    Problem *problem;
} Export;

static void clear_export(void *value)
{
    Export *export = value;

    g_clear_weak_pointer(&export->result_line);
    shared_unref(export->marks);
    g_free(export->path);
    problem_free(export->problem);
}

static void write_marks(gpointer data, const huf_options *options)
{
    Export *export = data;
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);

    if (export->form == FORMAT_CSV && export->marks->student_count > 0)
        marks_print_grid(export->marks, FORMAT_CSV, out);
    else
        marks_print(export->marks, export->form, out);

    char *text = string_builder_close(&builder);
    g_autoptr(GBytes) bytes = g_bytes_new_take(text, builder.size);
    export->problem = file_save(bytes, NULL, export->path, NULL);
}

static void on_written(gpointer application, gpointer data)
{
    const Export *export = data;
    GtkRoot *window =
        export->result_line ? gtk_widget_get_root(GTK_WIDGET(export->result_line)) : NULL;
    g_autofree char *sentence = describe_export(export->path);

    if (window && export->problem)
        dialog_tell_problem(GTK_WINDOW(window), _("Cannot export"), export->problem);
    else if (window)
        actions_tell_written(export->result_line, sentence, export->path);
    g_application_release(application);
}

static void on_name_chosen(GtkWindow *window, GFile *file, gpointer data)
{
    AUTO_SHARED Export *export = data;
    g_autofree char *name = file ? g_ascii_strdown(file_name_of(g_file_peek_path(file)), -1) : NULL;

    if (!file)
        return;
    if (!g_str_has_suffix(name, ".ods") && !g_str_has_suffix(name, ".csv")) {
        dialog_tell(window, _("Cannot export"),
                    _("End the name with .ods for a spreadsheet, or with .csv."));
        return;
    }
    export->path = g_file_get_path(file);
    export->form = g_str_has_suffix(name, ".csv") ? FORMAT_CSV : FORMAT_ODS;
    g_application_hold(g_application_get_default());
    task_start((Task){shared_ref(export), write_marks, .done = on_written,
                      .owner = g_application_get_default()});
}

static void export_marks(const ActionContext *context)
{
    Export *export = shared_new(sizeof *export, clear_export);

    g_set_weak_pointer(&export->result_line, context->result_line);
    export->marks = shared_ref(ramure_checker_get_marks(context->checker));
    /* Translators: the name of a file. Keep its extension. */
    dialog_choose_name(context->window, _("Export the Marks"), _("marks.ods"), nearby_file(context),
                       on_name_chosen, export);
}

/* ---- The group ---- */

static void enable(GActionMap *group, const char *name, bool is_enabled)
{
    g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(group, name)),
                                is_enabled);
}

static void enable_actions(GActionMap *group, RamureChecker *checker)
{
    const Mark *mark = ramure_checker_get_selection(checker);

    enable(group, "cancel", ramure_checker_get_state(checker) == CHECKER_BUSY);
    enable(group, "forget-original",
           ramure_checker_get_original(checker) || ramure_checker_has_typed_original(checker));
    enable(group, "step", mark != NULL);
    enable(group, "export", mark && ramure_checker_get_marks(checker)->count > 1);
    enable(group, "look-inside",
           mark && mark->finding.grade != GRADE_MISSING &&
               mark->finding.grade != GRADE_NOT_CHECKED);
}

void check_actions_add(const ActionContext *context)
{
    static const Action actions[] = {
        {"choose-files", G_CALLBACK(choose_files), NULL, NULL},
        {"choose-folder", G_CALLBACK(choose_folder), NULL, NULL},
        {"choose-original", G_CALLBACK(choose_original), NULL, NULL},
        {"choose-originals", G_CALLBACK(choose_originals), NULL, NULL},
        {"forget-original", G_CALLBACK(forget_original), NULL, NULL},
        {"again", G_CALLBACK(check_again), NULL, NULL},
        {"cancel", G_CALLBACK(cancel), NULL, NULL},
        {"step", G_CALLBACK(step), "i", NULL},
        {"look-inside", G_CALLBACK(look_inside), NULL, NULL},
        {"export", G_CALLBACK(export_marks), NULL, NULL},
        {0},
    };
    g_autoptr(GSimpleActionGroup) group = g_simple_action_group_new();

    actions_add_to(G_ACTION_MAP(group), context, actions, context);
    gtk_widget_insert_action_group(GTK_WIDGET(context->window), "check", G_ACTION_GROUP(group));
    follow_signal(context->checker, "selected", enable_actions, group);
    enable_actions(G_ACTION_MAP(group), context->checker);
}
