#include "app/window/actions.h"

#include "app/base/signals.h"
#include "app/desktop/choosers.h"
#include "app/paper/homework-window.h"
#include "base/i18n.h"
#include "code/exercises/exercise.h"
#include "sources/examples.h"
#include "study/report/problem-text.h"

static void on_file_chosen(GtkWindow *window, GFile *file, gpointer session)
{
    if (file)
        ramure_session_open_file(session, file);
}

static void on_table_chosen(GtkWindow *window, GFile *file, gpointer session)
{
    if (file)
        ramure_session_open_table_file(session, file);
}

static void choose_file(const ActionContext *context)
{
    dialog_choose_source(context->window, _("Open a File"),
                         setup_nearby_file(ramure_session_get_setup(context->session)),
                         on_file_chosen, context->session);
}

static void choose_table(const ActionContext *context)
{
    dialog_choose_source(context->window, _("Open a File"),
                         setup_nearby_file(ramure_session_get_setup(context->session)),
                         on_table_chosen, context->session);
}

static void open_uri(RamureSession *session, GVariant *uri)
{
    g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(uri, NULL));

    ramure_session_open_file(session, file);
}

static void open_example(RamureSession *session, GVariant *id)
{
    for (const Example *example = examples; example->id; example++)
        if (g_str_equal(example->id, g_variant_get_string(id, NULL)))
            ramure_session_open_source(session, &example->source, NULL);
}

/* An action cannot go without its parameter, so an empty one stands for the last text typed. */
static const char *text_or_null(GVariant *text)
{
    return *g_variant_get_string(text, NULL) ? g_variant_get_string(text, NULL) : NULL;
}

static void type_text(RamureSession *session, GVariant *text)
{
    ramure_session_open_typed(session, SOURCE_TEXT, text_or_null(text));
}

static void type_weights(RamureSession *session, GVariant *text)
{
    ramure_session_open_typed(session, SOURCE_WEIGHTS, text_or_null(text));
}

static void type_code(RamureSession *session, GVariant *text)
{
    ramure_session_open_typed(session, SOURCE_CODE, text_or_null(text));
}

static void hide_refusal(RamureNoticeLine *line, RamureSession *session)
{
    g_signal_handlers_disconnect_by_func(session, hide_refusal, line);
    ramure_notice_line_hide(line);
}

/* It stays until a choice is accepted. */
static void show_refusal(RamureNoticeLine *line, const Problem *problem, RamureSession *session)
{
    g_autofree char *sentence = describe_problem(problem);

    ramure_notice_line_show(line, NOTICE_WARNING, sentence);
    follow_signal(session, "load-ended", hide_refusal, line);
}

static void open_exercise(RamureSession *session, GVariant *number)
{
    ramure_session_open_exercise(session, CLAMP(g_variant_get_uint32(number), 1, MAX_EXERCISE),
                                 false);
}

static void practise_another(RamureSession *session)
{
    g_object_set(session, "page", PAGE_BUILD, NULL);
    ramure_session_open_exercise(
        session, random_exercise(ramure_session_get_setup(session)->source.exercise), true);
}

static void show_bits(RamureSession *session)
{
    g_object_set(session, "page", PAGE_BITS, NULL);
    ramure_session_read_as_plain(session);
}

static void next_tree(RamureSession *session)
{
    g_object_set(session, "tree", (int)ramure_session_get_setup(session)->source.tree + 1, NULL);
}

static void previous_tree(RamureSession *session)
{
    g_object_set(session, "tree", (int)ramure_session_get_setup(session)->source.tree - 1, NULL);
}

void source_actions_add(const ActionContext *context)
{
    static const Action choosers[] = {
        {"open", G_CALLBACK(choose_file), NULL, NULL},
        {"open-weights", G_CALLBACK(choose_table), NULL, NULL},
        {0},
    };
    static const Action actions[] = {
        {"open-uri", G_CALLBACK(open_uri), "s", NULL},
        {"example", G_CALLBACK(open_example), "s", NULL},
        {"type-text", G_CALLBACK(type_text), "s", NULL},
        {"type-weights", G_CALLBACK(type_weights), "s", NULL},
        {"type-code", G_CALLBACK(type_code), "s", NULL},
        {"exercise", G_CALLBACK(open_exercise), "u", NULL},
        {"another-exercise", G_CALLBACK(practise_another), NULL, NULL},
        {"swap", G_CALLBACK(ramure_session_swap), NULL, "can-swap"},
        {"undo", G_CALLBACK(ramure_session_undo), NULL, "can-undo"},
        {"redo", G_CALLBACK(ramure_session_redo), NULL, "can-redo"},
        {"use-code", G_CALLBACK(ramure_session_use_tried_code), NULL, "has-tree"},
        {"reload", G_CALLBACK(ramure_session_reload_file), NULL, "can-reload"},
        {"read-as-plain", G_CALLBACK(ramure_session_read_as_plain), NULL, "has-file"},
        {"show-bits", G_CALLBACK(show_bits), NULL, "has-file"},
        {"next-tree", G_CALLBACK(next_tree), NULL, "has-next-tree"},
        {"previous-tree", G_CALLBACK(previous_tree), NULL, "has-previous-tree"},
        {"back", G_CALLBACK(ramure_session_go_back), NULL, NULL},
        {0},
    };
    static const char *const options[][2] = {
        {"unit", "shows-document"},
        {"block", "shows-document"},
        {"rule", "shows-document"},
        {"arity", "shows-document"},
        {"left", "shows-document"},
        {"baseline", "shows-document"},
        {"from", "has-file"},
        {"tree", "lists-trees"},
        {"column", "has-typed-table"},
        {"page"},
        {"weights"},
        {"histogram-order"},
        {"logarithmic"},
    };

    actions_add(context, choosers, context);
    actions_add(context, actions, context->session);
    for (size_t i = 0; i < G_N_ELEMENTS(options); i++)
        actions_add_option(context, options[i][0], options[i][1]);
    follow_signal(context->session, "refused", show_refusal, context->result_line);
}
