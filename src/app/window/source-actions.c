/* Choosing a window's source, and how it is read: the unit, the blocks and the tie rule. */
#include "app/window/window-private.h"

#include "app/desktop/choosers.h"
#include "app/desktop/settings.h"
#include "app/model/files.h"
#include "app/widgets/widgets.h"
#include "study/base/i18n.h"
#include "study/source/examples.h"
#include "study/text/encoding.h"

static const char *const unit_names[] = {"byte", "char", "weights", NULL};

Source source_by_default(SourceKind kind)
{
    Rule rule =
        kind == SOURCE_HUF ? RULE_LIGHTEST_LEFT : (Rule)g_settings_get_enum(settings_get(), "rule");
    return (Source){.kind = kind,
                    .unit = kind == SOURCE_TEXT ? UNIT_CHAR : UNIT_BYTE,
                    .block = 1,
                    .rule = rule};
}

static void set_state(RamureWindow *self, const char *action, GVariant *state)
{
    g_simple_action_set_state(
        G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), action)), state);
}

void window_show_options(RamureWindow *self)
{
    const char *const titles[] = {_("Bytes"), _("Characters"), _("Table")};
    const Source *source = &self->source;
    Unit unit = source->kind == SOURCE_WEIGHTS ? UNIT_ROW : source->unit;
    g_autofree char *title = source->block > 1
                                 ? g_strdup_printf("%s × %u", titles[unit], source->block)
                                 : g_strdup(titles[unit]);
    gtk_menu_button_set_label(self->unit_button, title);
    gtk_menu_button_set_label(self->rule_button, rule_title(source->rule));
    set_state(self, "unit", g_variant_new_string(unit_names[unit]));
    set_state(self, "block", g_variant_new_int32((int)source->block));
    set_state(self, "rule", g_variant_new_string(rule_names[source->rule]));
    if (unit == UNIT_ROW)
        ramure_editor_describe(
            self->editor, _("Table of weights"),
            _("Type or paste symbols with their weights, such as: a 10, b 8, c 1"));
    else
        ramure_editor_describe(self->editor, _("Text"), _("Type or paste a text"));
}

static void read_table_in_thread(GTask *task, gpointer source, gpointer file,
                                 GCancellable *progress)
{
    g_autofree char *problem = NULL;
    g_autofree char *path = file_source_path(file, &problem);
    g_autofree char *name = file_display_name(file);
    huf_options options = ramure_progress_get_options(RAMURE_PROGRESS(progress));
    char *text = path ? read_table_file(path, name, &options, &problem) : NULL;
    if (text)
        g_task_return_pointer(task, text, g_free);
    else
        g_task_return_new_error(task, RAMURE_LOAD_ERROR, RAMURE_LOAD_ERROR_UNREADABLE, "%s",
                                problem);
}

/* Once read, the table is edited like a typed one. Its file is never written. */
static void on_table_read(GObject *object, GAsyncResult *result, gpointer window)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *text = g_task_propagate_pointer(G_TASK(result), &error);
    /* A window cancels its load when it closes, so it may be gone. */
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;

    RamureWindow *self = window;
    g_autofree char *name = file_display_name(g_task_get_task_data(G_TASK(result)));
    Source source = self->source;
    source.text = text;
    source.name = name;
    if (text)
        ramure_window_open_source(self, &source, NULL);
    else
        window_show_failure(self, error);
}

void ramure_window_open_source(RamureWindow *self, const Source *source, GFile *file)
{
    self->source = (Source){
        .kind = source->kind, .unit = source->unit, .block = source->block, .rule = source->rule};
    self->is_new_source = true;
    g_free(self->typed_name);
    self->typed_name = g_strdup(source->name);
    g_set_object(&self->requested, file);
    if (file && source->kind == SOURCE_WEIGHTS) {
        window_begin_loading(self);
        g_autoptr(GTask) task =
            g_task_new(NULL, G_CANCELLABLE(self->load_meter), on_table_read, self);
        g_task_set_task_data(task, g_object_ref(file), g_object_unref);
        g_task_run_in_thread(task, read_table_in_thread);
        return;
    }
    if (source->text) {
        g_autofree char *decoded = g_utf8_validate(source->text, -1, NULL)
                                       ? NULL
                                       : decode_text(source->text, strlen(source->text));
        ramure_editor_set_text(self->editor, decoded ? decoded : source->text);
    }
    window_load(self);
}

void ramure_window_open(RamureWindow *self, GFile *file)
{
    g_autofree char *name = file_display_name(file);
    Source source = source_by_default(has_huf_extension(name) ? SOURCE_HUF : SOURCE_FILE);
    ramure_window_open_source(self, &source, file);
}

void window_open_typed(RamureWindow *self, SourceKind kind, const char *text)
{
    Source source = source_by_default(kind);
    source.text = text;
    ramure_window_open_source(self, &source, NULL);
}

/* With no text given, the last one comes back, selected: a key replaces it, and nothing is lost. */
static void start_typing(RamureWindow *self, SourceKind kind, const char *text)
{
    g_autofree char *last = g_strdup(*text ? NULL : self->last_typed[kind == SOURCE_WEIGHTS]);
    window_open_typed(self, kind, last ? last : text);
    if (last)
        ramure_editor_select_all(self->editor);
}

static void type_text(GSimpleAction *action, GVariant *text, gpointer window)
{
    start_typing(window, SOURCE_TEXT, g_variant_get_string(text, NULL));
}

static void type_weights(GSimpleAction *action, GVariant *text, gpointer window)
{
    start_typing(window, SOURCE_WEIGHTS, g_variant_get_string(text, NULL));
}

static void on_table_chosen(GtkWindow *window, GFile *file, gpointer data)
{
    Source source = source_by_default(SOURCE_WEIGHTS);
    if (file)
        ramure_window_open_source(RAMURE_WINDOW(window), &source, file);
}

static void choose_table(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    dialog_choose_source(window, RAMURE_WINDOW(window)->requested, on_table_chosen, NULL);
}

static void open_example(GSimpleAction *action, GVariant *id, gpointer window)
{
    for (const Example *example = examples; example->id; example++)
        if (g_str_equal(example->id, g_variant_get_string(id, NULL)))
            ramure_window_open_source(window, &example->source, NULL);
}

static int find_name(const char *const *names, GVariant *name)
{
    for (int i = 0; names[i]; i++)
        if (g_str_equal(names[i], g_variant_get_string(name, NULL)))
            return i;
    return -1;
}

static void change_unit(GSimpleAction *action, GVariant *name, gpointer window)
{
    RamureWindow *self = window;
    int unit = find_name(unit_names, name);
    if (unit < 0)
        return;
    if (unit == UNIT_ROW && self->requested) {
        on_table_chosen(window, self->requested, NULL);
        return;
    }
    if (!self->requested)
        self->source.kind = unit == UNIT_ROW ? SOURCE_WEIGHTS : SOURCE_TEXT;
    self->source.unit = unit == UNIT_CHAR ? UNIT_CHAR : UNIT_BYTE;
    window_load(self);
}

static void change_block(GSimpleAction *action, GVariant *size, gpointer window)
{
    RAMURE_WINDOW(window)->source.block = (unsigned)CLAMP(g_variant_get_int32(size), 1, MAX_BLOCK);
    window_load(window);
}

static void change_rule(GSimpleAction *action, GVariant *name, gpointer window)
{
    RamureWindow *self = window;
    int rule = find_name(rule_names, name);
    if (rule < 0)
        return;
    self->source.rule = (Rule)rule;
    g_settings_set_enum(settings_get(), "rule", rule);
    window_load(self);
}

void window_add_source_actions(RamureWindow *self)
{
    static const GActionEntry entries[] = {
        {.name = "type-text", .activate = type_text, .parameter_type = "s"},
        {.name = "type-weights", .activate = type_weights, .parameter_type = "s"},
        {.name = "open-weights", .activate = choose_table},
        {.name = "example", .activate = open_example, .parameter_type = "s"},
        {.name = "unit", .parameter_type = "s", .state = "'byte'", .change_state = change_unit},
        {.name = "block", .parameter_type = "i", .state = "1", .change_state = change_block},
        {.name = "rule", .parameter_type = "s", .state = "''", .change_state = change_rule},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
    for (Rule rule = 0; rule < RULES; rule++)
        box_append_choice(self->rule_choices, rule_title(rule), rule_explanation(rule), "win.rule",
                          rule_names[rule]);
    g_signal_connect_swapped(self->editor, "changed", G_CALLBACK(window_load), self);
}
