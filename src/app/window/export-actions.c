#include "app/window/actions.h"

#include "app/base/files.h"
#include "app/desktop/choosers.h"
#include "app/desktop/launch.h"
#include "app/lesson-files/lesson-file.h"
#include "app/paper/exports.h"
#include "app/paper/homework-window.h"
#include "app/paper/print.h"
#include "app/presentation/presentation.h"
#include "app/widgets/dialogs.h"
#include "app/widgets/widgets.h"
#include "base/choice.h"
#include "base/i18n.h"
#include "code/exercises/exercise.h"
#include "draw/views/views.h"

/* The main thread makes and frees an export. The task uses the fields from `kept` on. */
typedef struct Export {
    GtkWindow *window; /* a weak pointer, since the export goes on if it is closed */
    RamureNoticeLine *result_line;
    struct Export *next; /* one to ask about once this one has its place, or NULL */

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
    shared_unref(export->next);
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
            kept->problem = file_save(bytes, export->source_path, export->path, NULL);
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
        g_autofree char *sentence = describe_export(export->path);

        actions_tell_written(export->result_line, sentence, export->path);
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

static void ask_where(GtkWindow *window, Export *export, GFile *questions);

static void on_target_chosen(GtkWindow *window, GFile *file, gpointer data)
{
    Export *export = data;

    export->path = file ? g_file_get_path(file) : NULL;
    if (export->path && export->next && window_is_open(window))
        ask_where(window, g_steal_pointer(&export->next), file);
    if (export->path)
        start(export);
    else
        shared_unref(export);
}

static char *propose_name(const Export *export, GFile *questions)
{
    const KeptDrawing *kept = export->kept;
    g_autofree char *name = questions ? file_display_name(questions) : g_strdup(kept->name);

    if (kept->drawing.view == &lesson_view) {
        g_autofree char *lesson = propose_lesson_name(ramure_document_get_setup(kept->document));

        return g_strdup_printf("%.*s.pdf", (int)(strlen(lesson) - strlen(LESSON_EXTENSION)),
                               lesson);
    }
    if (questions && g_str_has_suffix(name, ".pdf"))
        *strrchr(name, '.') = '\0';
    if (kept->drawing.view == &answers_view)
        /* Translators: a file’s name. %s is that of a source, or “Exercises 1-30”. */
        return g_strdup_printf(_("%s-answers.pdf"), name);
    return kept->document ? g_strdup_printf("%s-%s", kept->name, export->name)
                          : g_strconcat(kept->name, strrchr(export->name, '.'), NULL);
}

/* Answers are named after the file of their questions, and go beside it. That may be NULL. */
static void ask_where(GtkWindow *window, Export *export, GFile *questions)
{
    const KeptDrawing *kept = export->kept;
    g_autofree char *proposal = propose_name(export, questions);
    GFile *source =
        kept->document ? setup_nearby_file(ramure_document_get_setup(kept->document)) : NULL;

    /* Translators: verbs: the titles of the dialog that asks where to save a drawing. */
    dialog_choose_name(window,
                       kept->drawing.view == &answers_view ? _("Export the Answers") : _("Export"),
                       proposal, questions ? questions : source, on_target_chosen, export);
}

/* A drawing that cannot be made is refused before the user has to name its file. */
static void start_asking(Export *export)
{
    KeptDrawing *kept = export->kept;
    bool is_of_message = kept->problem && kept->drawing.view == &lesson_view;

    if (!kept->problem && export_is_drawn(export->name))
        kept->problem = drawing_check(&kept->drawing);
    if (kept->problem) {
        dialog_tell_problem(export->window,
                            is_of_message ? _("Cannot code the typed message") : _("Cannot export"),
                            kept->problem);
        shared_unref(export);
    } else {
        ask_where(export->window, export, NULL);
    }
}

static void export(const ActionContext *context, GVariant *parameter)
{
    const char *name = g_variant_get_string(parameter, NULL);

    /* The table of codes needs no drawing, so the view on screen must not stand in its way. */
    if (export_exists(name))
        start_asking(export_new(
            context,
            kept_drawing_of_view(context->session, view_of_export(name) ? name : table_view.name),
            name));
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
    ramure_presentation_open(context->window, context->session, PRESENT_PAGE);
}

static void resume(const ActionContext *context)
{
    ramure_presentation_open(context->window, context->session, PRESENT_WHERE_LEFT);
}

static void start_lesson(const ActionContext *context)
{
    ramure_presentation_open(context->window, context->session, PRESENT_LESSON);
}

static void ask_for_exercises(const ActionContext *context)
{
    Source choices = ramure_session_exercise_choices(context->session, EXERCISE_OF_TEXT);

    ramure_homework_window_open(context->window, NULL, &choices);
}

static void ask_for_worksheet(const ActionContext *context)
{
    ramure_homework_window_open(context->window, ramure_session_get_document(context->session),
                                NULL);
}

/* The first exercise is 0 for the worksheet of the source on screen. */
typedef struct {
    const char *placing;
    guint32 first;
    guint32 count;
} Homework;

static bool read_homework(const ActionContext *context, GVariant *parameter, Homework *homework)
{
    g_variant_get(parameter, "(&suu)", &homework->placing, &homework->first, &homework->count);
    return find_choice(answer_placings, homework->placing) >= 0 &&
           (homework->first > 0 || ramure_session_has_tree(context->session));
}

static KeptDrawing *keep_homework(const ActionContext *context, Homework homework, const View *view)
{
    guint32 first = MIN(homework.first, MAX_EXERCISE);

    if (first == 0)
        return kept_drawing_of_view(context->session, view->name);
    return kept_drawing_of_exercises(context->session, view, first,
                                     CLAMP(homework.count, 1, most_exercises_from(first)));
}

static Export *export_of_homework(const ActionContext *context, Homework homework, const View *view)
{
    g_autofree char *name = export_name_of(view, ".pdf");

    return export_new(context, keep_homework(context, homework, view), name);
}

static void export_homework(const ActionContext *context, GVariant *parameter)
{
    Homework homework;

    if (!read_homework(context, parameter, &homework))
        return;

    const View *view = view_of_export(homework.placing);
    Export *export = export_of_homework(context, homework, view ? view : &questions_view);
    export->next = view ? NULL : export_of_homework(context, homework, &answers_view);
    start_asking(export);
}

/* On paper, the answers are apart already. */
static void print_homework(const ActionContext *context, GVariant *parameter)
{
    Homework homework;

    if (!read_homework(context, parameter, &homework))
        return;

    const View *view = view_of_export(homework.placing);
    print_drawing(context->window, keep_homework(context, homework, view ? view : &worksheet_view));
}

static Homework homework_of_range(GVariant *range)
{
    Homework homework = {0};

    g_variant_get(range, "(uu)", &homework.first, &homework.count);
    homework.first = MAX(homework.first, 1);
    return homework;
}

static void export_exercises(const ActionContext *context, GVariant *range)
{
    start_asking(export_of_homework(context, homework_of_range(range), &worksheet_view));
}

static void print_exercises(const ActionContext *context, GVariant *range)
{
    print_drawing(context->window,
                  keep_homework(context, homework_of_range(range), &worksheet_view));
}

void export_actions_add(const ActionContext *context)
{
    static const Action actions[] = {
        {"export", G_CALLBACK(export), "s", "has-tree"},
        {"copy", G_CALLBACK(copy), "s", "has-tree"},
        {"print", G_CALLBACK(print), "s", "has-tree"},
        {"present", G_CALLBACK(present), NULL, "has-tree"},
        {"resume", G_CALLBACK(resume), NULL, "has-tree"},
        {"lesson", G_CALLBACK(start_lesson), NULL, "has-tree"},
        {"exercises", G_CALLBACK(ask_for_exercises), NULL, NULL},
        {"worksheet", G_CALLBACK(ask_for_worksheet), NULL, "has-tree"},
        {"export-homework", G_CALLBACK(export_homework), "(suu)", NULL},
        {"print-homework", G_CALLBACK(print_homework), "(suu)", NULL},
        {"export-exercises", G_CALLBACK(export_exercises), "(uu)", NULL},
        {"print-exercises", G_CALLBACK(print_exercises), "(uu)", NULL},
        {0},
    };

    actions_add(context, actions, context);
    g_signal_connect(context->result_line, "accepted", G_CALLBACK(show_in_folder),
                     (gpointer)context);
}
