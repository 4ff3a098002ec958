#include "app/window/source-actions.h"

#include "app/desktop/choosers.h"
#include "app/paper/exercises-window.h"
#include "code/message/exercise.h"
#include "sources/examples.h"
#include "study/base/choice.h"

static RamureSession *session_of(const ActionContext *context)
{
    return context->session;
}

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

static void ask_for_file(const ActionContext *context, FileChosen chosen)
{
    dialog_choose_source(context->window, ramure_session_get_file(context->session), chosen,
                         context->session);
}

static void choose_file(GSimpleAction *action, GVariant *parameter, gpointer context)
{
    ask_for_file(context, on_file_chosen);
}

static void choose_table(GSimpleAction *action, GVariant *parameter, gpointer context)
{
    ask_for_file(context, on_table_chosen);
}

static void open_uri(GSimpleAction *action, GVariant *uri, gpointer context)
{
    g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(uri, NULL));

    ramure_session_open_file(session_of(context), file);
}

static void open_example(GSimpleAction *action, GVariant *id, gpointer context)
{
    for (const Example *example = examples; example->id; example++)
        if (g_str_equal(example->id, g_variant_get_string(id, NULL)))
            ramure_session_open_source(session_of(context), &example->source, NULL);
}

/* An action cannot go without its parameter, so an empty one stands for the last text typed. */
static void open_typed(const ActionContext *context, SourceKind kind, GVariant *parameter)
{
    const char *text = g_variant_get_string(parameter, NULL);

    ramure_session_open_typed(context->session, kind, *text ? text : NULL);
}

static void type_text(GSimpleAction *action, GVariant *text, gpointer context)
{
    open_typed(context, SOURCE_TEXT, text);
}

static void type_weights(GSimpleAction *action, GVariant *text, gpointer context)
{
    open_typed(context, SOURCE_WEIGHTS, text);
}

static void open_exercise(GSimpleAction *action, GVariant *number, gpointer context)
{
    ramure_session_open_exercise(session_of(context),
                                 CLAMP(g_variant_get_uint32(number), 1, MAX_EXERCISE), false);
}

static void practise_another(GSimpleAction *action, GVariant *parameter, gpointer context)
{
    g_object_set(session_of(context), "page", PAGE_BUILD, NULL);
    ramure_session_open_exercise(session_of(context), random_exercise(), true);
}

static void choose_column(GSimpleAction *action, GVariant *name, gpointer context)
{
    g_object_set(session_of(context), "column", g_variant_get_string(name, NULL), NULL);
}

static void swap(GSimpleAction *action, GVariant *parameter, gpointer context)
{
    ramure_session_swap(session_of(context));
}

static void use_code(GSimpleAction *action, GVariant *parameter, gpointer context)
{
    ramure_session_use_tried_code(session_of(context));
}

static void reload(GSimpleAction *action, GVariant *parameter, gpointer context)
{
    ramure_session_reload_file(session_of(context));
}

static void read_as_plain(GSimpleAction *action, GVariant *parameter, gpointer context)
{
    ramure_session_read_as_plain(session_of(context));
}

static void show_bits(GSimpleAction *action, GVariant *parameter, gpointer context)
{
    g_object_set(session_of(context), "page", PAGE_BITS, NULL);
    ramure_session_read_as_plain(session_of(context));
}

static void next_tree(GSimpleAction *action, GVariant *parameter, gpointer context)
{
    g_object_set(session_of(context), "tree", (int)ramure_session_get_tree(session_of(context)) + 1,
                 NULL);
}

static void previous_tree(GSimpleAction *action, GVariant *parameter, gpointer context)
{
    g_object_set(session_of(context), "tree", (int)ramure_session_get_tree(session_of(context)) - 1,
                 NULL);
}

static void go_back(GSimpleAction *action, GVariant *parameter, gpointer context)
{
    ramure_session_go_back(session_of(context));
}

static void go_to_start(GSimpleAction *action, GVariant *parameter, gpointer context)
{
    ramure_session_go_to_start(session_of(context));
}

/* An action that stands for the session's property of the same name. GPropertyAction cannot be
 * disabled, and warns of a value that it does not know, which a script may well send. */
typedef struct {
    const char *name;
    const char *const *value_names; /* NULL for a number */
    int lowest;
    int highest;
} Option;

static const Option options[] = {
    {"unit", unit_names, 0, 0}, {"block", NULL, 1, MAX_BLOCK}, {"rule", rule_names, 0, 0},
    {"page", page_names, 0, 0}, {"from", course_names, 0, 0},  {"tree", NULL, 0, G_MAXINT},
};

static void set_option(GSimpleAction *action, GVariant *value, gpointer session)
{
    const Option *option = g_object_get_data(G_OBJECT(action), "option");
    int number = option->value_names
                     ? find_choice(option->value_names, g_variant_get_string(value, NULL))
                     : CLAMP(g_variant_get_int32(value), option->lowest, option->highest);

    if (number >= 0)
        g_object_set(session, option->name, number, NULL);
}

static GVariant *state_of(const Option *option, RamureSession *session)
{
    int number = 0;

    g_object_get(session, option->name, &number, NULL);
    return option->value_names ? g_variant_new_string(option->value_names[number])
                               : g_variant_new_int32(number);
}

static void show_option(RamureSession *session, GParamSpec *spec, GSimpleAction *action)
{
    g_simple_action_set_state(action,
                              state_of(g_object_get_data(G_OBJECT(action), "option"), session));
}

static void add_option(const ActionContext *context, const Option *option)
{
    GVariant *state = state_of(option, context->session);
    g_autoptr(GSimpleAction) action =
        g_simple_action_new_stateful(option->name, g_variant_get_type(state), state);
    g_autofree char *signal = g_strconcat("notify::", option->name, NULL);

    g_object_set_data(G_OBJECT(action), "option", (gpointer)option);
    g_signal_connect_object(action, "change-state", G_CALLBACK(set_option), context->session, 0);
    g_signal_connect_object(context->session, signal, G_CALLBACK(show_option), action, 0);
    g_action_map_add_action(G_ACTION_MAP(context->window), G_ACTION(action));
}

void source_actions_add(ActionContext *context)
{
    static const GActionEntry entries[] = {
        {.name = "open", .activate = choose_file},
        {.name = "open-weights", .activate = choose_table},
        {.name = "open-uri", .activate = open_uri, .parameter_type = "s"},
        {.name = "example", .activate = open_example, .parameter_type = "s"},
        {.name = "type-text", .activate = type_text, .parameter_type = "s"},
        {.name = "type-weights", .activate = type_weights, .parameter_type = "s"},
        {.name = "exercise", .activate = open_exercise, .parameter_type = "u"},
        {.name = "another-exercise", .activate = practise_another},
        {.name = "column", .parameter_type = "s", .state = "''", .change_state = choose_column},
        {.name = "swap", .activate = swap},
        {.name = "use-code", .activate = use_code},
        {.name = "reload", .activate = reload},
        {.name = "read-as-plain", .activate = read_as_plain},
        {.name = "show-bits", .activate = show_bits},
        {.name = "next-tree", .activate = next_tree},
        {.name = "previous-tree", .activate = previous_tree},
        {.name = "back", .activate = go_back},
        {.name = "start", .activate = go_to_start},
    };
    RamureDisplayOptions *display = ramure_session_get_display_options(context->session);
    GActionMap *actions = G_ACTION_MAP(context->window);

    g_action_map_add_action_entries(actions, entries, G_N_ELEMENTS(entries), context);
    for (size_t i = 0; i < G_N_ELEMENTS(options); i++)
        add_option(context, &options[i]);
    for (const char *const *name = display_option_names; *name; name++) {
        g_autoptr(GPropertyAction) action = g_property_action_new(*name, display, *name);

        g_action_map_add_action(actions, G_ACTION(action));
    }
}

void source_actions_update(const ActionContext *context)
{
    bool has_file = ramure_session_get_file(context->session) != NULL;
    bool shows_document = ramure_session_get_state(context->session) == SESSION_DOCUMENT;
    const ForeignFile *trees = shows_document ? ramure_session_get_trees(context->session) : NULL;
    uint32_t tree = ramure_session_get_tree(context->session);
    const char *column = NULL;

    g_strfreev(ramure_session_list_columns(context->session, &column));
    g_simple_action_set_state(
        G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(context->window), "column")),
        g_variant_new_string(column ? column : ""));
    enable_action(context, "column",
                  ramure_session_get_unit(context->session) == UNIT_ROW && !has_file);
    enable_action(context, "reload", has_file || ramure_session_get_version(context->session));
    enable_action(context, "read-as-plain", has_file);
    enable_action(context, "show-bits", has_file);
    enable_action(context, "swap", ramure_session_can_swap(context->session));
    enable_action(context, "use-code", ramure_session_has_tree(context->session));
    enable_action(context, "unit", shows_document);
    enable_action(context, "block", shows_document);
    enable_action(context, "rule", shows_document);
    enable_action(context, "from", has_file);
    enable_action(context, "tree", trees != NULL);
    enable_action(context, "next-tree", trees && tree < trees->tree_count);
    enable_action(context, "previous-tree", trees && tree > 0);
}
