/* These are the properties of a session: what each reads as, and when the views hear of it. */
#include "app/session/session-private.h"

#include "app/base/signals.h"

G_DEFINE_FINAL_TYPE(RamureSession, ramure_session, G_TYPE_OBJECT)

const char *const session_state_names[] = {"start", "blank", "loading", "failed", "document", NULL};

const Setup *ramure_session_get_setup(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), NULL);

    return &self->setup;
}

bool ramure_session_reads_rows(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), false);

    return is_table_kind(self->setup.source.kind) || self->setup.source.tree > 0;
}

SessionState ramure_session_get_state(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), SESSION_START);

    return self->outcome.state;
}

bool ramure_session_is_loading(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), false);

    return self->progress != NULL;
}

bool ramure_session_is_edited(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), false);

    const Source *source = &self->setup.source;

    return !self->setup.file &&
           (setup_lesson_file(&self->setup) || !is_table_kind(source->kind) ||
            g_strcmp0(source->text, self->setup.storage->saved.source.text) != 0);
}

RamureDocument *ramure_session_get_document(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), NULL);

    return self->outcome.document;
}

const Outcome *ramure_session_get_outcome(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), NULL);

    return &self->outcome;
}

/* Returns NULL unless a document shows, and matches what is typed. */
static const Code *current_code(RamureSession *self)
{
    bool is_current = self->outcome.state == SESSION_DOCUMENT && !self->outcome.text_problem;

    return is_current ? ramure_document_get_code(self->outcome.document) : NULL;
}

static const Origin *current_table(RamureSession *self)
{
    const Code *code = current_code(self);

    return code && comes_from(code, ORIGIN_TABLE) ? code->weights->origin : NULL;
}

bool session_shows_code_alone(RamureSession *self)
{
    const Code *code = current_code(self);

    return self->setup.source.kind == SOURCE_CODE || (code && !weights_are_known(code->weights));
}

GStrv ramure_session_list_columns(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), NULL);

    const Origin *table = current_table(self);
    const char *columns = self->outcome.text_problem ? self->outcome.text_problem->choices
                          : table                    ? table->table.columns
                                                     : NULL;
    return g_strsplit(columns ? columns : "", "\n", -1);
}

bool ramure_session_has_tree(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), false);

    const Code *code = current_code(self);

    return code && code->weights->distinct > 0;
}

bool ramure_session_can_convert(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), false);

    const Code *code = current_code(self);

    /* While a file loads, the document on screen is not the one that the user means. */
    return code && !comes_from(code, ORIGIN_TABLE) && !(self->progress && self->setup.file);
}

static bool shows_document(RamureSession *self)
{
    return self->outcome.state == SESSION_DOCUMENT;
}

static bool has_file(RamureSession *self)
{
    return self->setup.file != NULL;
}

static bool can_reload(RamureSession *self)
{
    return self->setup.file || self->outcome.version;
}

static bool has_typed_table(RamureSession *self)
{
    return ramure_session_reads_rows(self) && !self->setup.file;
}

static bool lists_trees(RamureSession *self)
{
    return shows_document(self) && self->outcome.trees;
}

static bool has_next_tree(RamureSession *self)
{
    return lists_trees(self) && self->setup.source.tree < self->outcome.trees->file->tree_count;
}

static bool has_previous_tree(RamureSession *self)
{
    return lists_trees(self) && self->setup.source.tree > 0;
}

static bool can_undo(RamureSession *self)
{
    return session_can_move(self, HISTORY_UNDO);
}

static bool can_redo(RamureSession *self)
{
    return session_can_move(self, HISTORY_REDO);
}

static bool can_save(RamureSession *self)
{
    return shows_document(self) && self->work.storage == self->setup.storage;
}

/* A condition is a boolean property that follows from the others. Actions are bound to them. */
static const struct {
    const char *name;
    bool (*holds)(RamureSession *self);
} conditions[] = {
    {"shows-document", shows_document},
    {"has-file", has_file},
    {"has-tree", ramure_session_has_tree},
    {"has-typed-table", has_typed_table},
    {"can-convert", ramure_session_can_convert},
    {"can-reload", can_reload},
    {"can-undo", can_undo},
    {"can-redo", can_redo},
    {"can-save", can_save},
    {"can-swap", session_can_swap},
    {"lists-trees", lists_trees},
    {"has-next-tree", has_next_tree},
    {"has-previous-tree", has_previous_tree},
};

static GParamSpec *properties[FIRST_CONDITION + G_N_ELEMENTS(conditions)];

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    RamureSession *self = RAMURE_SESSION(object);
    const Source *source = &self->setup.source;
    const Origin *table = current_table(self);
    const char *column = table && table->table.column ? table->table.column : source->column;

    switch ((Property)id) {
    case PROP_UNIT:
        g_value_set_string(value, session_shows_code_alone(self) ? CODE_NAME
                                  : ramure_session_reads_rows(self)
                                      ? ROWS_NAME
                                      : (source->unit ? source->unit : &byte_unit)->name);
        break;
    case PROP_BLOCK:
        g_value_set_int(value, (int)source->block);
        break;
    case PROP_RULE:
        g_value_set_string(value, (source->rule ? source->rule : &lightest_left_rule)->name);
        break;
    case PROP_ARITY:
        g_value_set_int(value, (int)arity_of(source->conventions));
        break;
    case PROP_LEFT:
    case PROP_PREFERRED_LEFT:
        g_value_set_int(value,
                        (int)(id == PROP_LEFT ? source->conventions : self->preferred).left_digit);
        break;
    case PROP_BASELINE:
    case PROP_PREFERRED_BASELINE:
        g_value_set_string(
            value,
            baseline_names[(id == PROP_BASELINE ? source->conventions : self->preferred).baseline]);
        break;
    case PROP_FROM:
        g_value_set_string(value, (source->from ? source->from : &any_course)->name);
        break;
    case PROP_TREE:
        g_value_set_int(value, (int)source->tree);
        break;
    case PROP_COLUMN:
        g_value_set_string(value, column ? column : "");
        break;
    case PROP_TEXT:
        g_value_set_string(value, source->text);
        break;
    case PROP_PREFERRED_RULE:
        g_value_set_string(value, self->preferred_rule->name);
        break;
    case PROP_PAGE:
        g_value_set_enum(value, (int)self->setup.page);
        break;
    case PROP_WEIGHTS:
        g_value_set_enum(value, (int)self->display.weights);
        break;
    case PROP_HISTOGRAM_ORDER:
        g_value_set_enum(value, (int)self->display.order);
        break;
    case PROP_LOGARITHMIC:
        g_value_set_boolean(value, self->display.is_logarithmic);
        break;
    case PROP_STATE:
        g_value_set_enum(value, (int)self->outcome.state);
        break;
    case PROP_FILE:
        g_value_set_object(value, self->setup.file);
        break;
    case PROP_DOCUMENT:
        g_value_set_object(value, self->outcome.document);
        break;
    case PROP_PROBLEM:
        g_value_set_pointer(value, self->outcome.problem);
        break;
    case PROP_TEXT_PROBLEM:
        g_value_set_pointer(value, self->outcome.text_problem);
        break;
    case PROP_LOADING:
        g_value_set_boolean(value, self->progress != NULL);
        break;
    case PROP_FRACTION:
        g_value_set_double(value,
                           self->progress ? ramure_progress_get_fraction(self->progress) : 0);
        break;
    default:
        g_value_set_boolean(value, conditions[id - FIRST_CONDITION].holds(self));
    }
}

void session_announce(RamureSession *self)
{
    session_follow_work(self);
    for (guint id = 1; id < G_N_ELEMENTS(properties); id++) {
        GValue *announced = &g_array_index(self->announced, GValue, id);
        g_auto(GValue) now = G_VALUE_INIT;

        get_property(G_OBJECT(self), id, g_value_init(&now, properties[id]->value_type), NULL);
        if (!G_IS_VALUE(announced))
            g_value_init(announced, properties[id]->value_type);
        if (g_param_values_cmp(properties[id], &now, announced) != 0) {
            g_value_copy(&now, announced);
            g_object_notify_by_pspec(G_OBJECT(self), properties[id]);
        }
    }
}

static void dispose(GObject *object)
{
    session_stop_work(RAMURE_SESSION(object));
    G_OBJECT_CLASS(ramure_session_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    RamureSession *self = RAMURE_SESSION(object);

    worker_free(self->worker);
    setup_clear(&self->setup);
    setup_clear(&self->work);
    history_free(self->history);
    g_clear_object(&self->outcome.document);
    shared_clear(&self->outcome.version);
    shared_clear(&self->document_version);
    shared_clear(&self->outcome.trees);

    g_array_unref(self->announced);
    for (size_t kind = 0; kind < G_N_ELEMENTS(self->last_typed); kind++)
        g_free(self->last_typed[kind]);
    problem_free(self->outcome.problem);
    problem_free(self->outcome.text_problem);
    G_OBJECT_CLASS(ramure_session_parent_class)->finalize(object);
}

/* Actions and settings know each value of such a property by its name. The names go from the value
 * 0 up, end with NULL, and must last as long as the program. */
static GParamSpec *enum_property_new(const char *name, const char *type_name,
                                     const char *const *value_names, GParamFlags flags)
{
    GEnumValue *values = g_new0(GEnumValue, g_strv_length((char **)value_names) + 1);

    for (int i = 0; value_names[i]; i++)
        values[i] = (GEnumValue){i, value_names[i], value_names[i]};
    return g_param_spec_enum(name, NULL, NULL, g_enum_register_static(type_name, values), 0, flags);
}

static void ramure_session_class_init(RamureSessionClass *class)
{
    static const char *const weights[] = {"automatic", "counts", "percent", NULL};
    static const char *const orders[] = {"frequency", "value", NULL};
    const GParamFlags writable = G_PARAM_READWRITE | G_PARAM_STATIC_STRINGS;
    const GParamFlags readable = G_PARAM_READABLE | G_PARAM_STATIC_STRINGS;
    GObjectClass *object_class = G_OBJECT_CLASS(class);

    object_class->get_property = get_property;
    object_class->set_property = session_set_property;
    object_class->dispose = dispose;
    object_class->finalize = finalize;

    properties[PROP_UNIT] = g_param_spec_string("unit", NULL, NULL, "", writable);
    properties[PROP_BLOCK] = g_param_spec_int("block", NULL, NULL, 1, MAX_BLOCK, 1, writable);
    properties[PROP_RULE] = g_param_spec_string("rule", NULL, NULL, "", writable);
    properties[PROP_ARITY] = g_param_spec_int("arity", NULL, NULL, 2, MAX_CHILDREN, 2, writable);
    properties[PROP_LEFT] = g_param_spec_int("left", NULL, NULL, 0, 1, 0, writable);
    properties[PROP_BASELINE] = g_param_spec_string("baseline", NULL, NULL, "", writable);
    properties[PROP_FROM] = g_param_spec_string("from", NULL, NULL, "", writable);
    properties[PROP_TREE] = g_param_spec_int("tree", NULL, NULL, 0, G_MAXINT, 0, writable);
    properties[PROP_COLUMN] = g_param_spec_string("column", NULL, NULL, "", writable);
    properties[PROP_TEXT] = g_param_spec_string("text", NULL, NULL, "", writable);
    properties[PROP_PREFERRED_RULE] =
        g_param_spec_string("preferred-rule", NULL, NULL, "", writable);
    properties[PROP_PREFERRED_LEFT] =
        g_param_spec_int("preferred-left", NULL, NULL, 0, 1, 0, writable);
    properties[PROP_PREFERRED_BASELINE] =
        g_param_spec_string("preferred-baseline", NULL, NULL, "", writable);
    properties[PROP_PAGE] = enum_property_new("page", "RamurePageName", page_names, writable);
    properties[PROP_WEIGHTS] = enum_property_new("weights", "RamureWeights", weights, writable);
    properties[PROP_HISTOGRAM_ORDER] =
        enum_property_new("histogram-order", "RamureHistogramOrder", orders, writable);
    properties[PROP_LOGARITHMIC] = g_param_spec_boolean("logarithmic", NULL, NULL, FALSE, writable);
    properties[PROP_STATE] =
        enum_property_new("state", "RamureState", session_state_names, readable);
    properties[PROP_FILE] = g_param_spec_object("file", NULL, NULL, G_TYPE_FILE, readable);
    properties[PROP_DOCUMENT] =
        g_param_spec_object("document", NULL, NULL, RAMURE_TYPE_DOCUMENT, readable);
    properties[PROP_PROBLEM] = g_param_spec_pointer("problem", NULL, NULL, readable);
    properties[PROP_TEXT_PROBLEM] = g_param_spec_pointer("text-problem", NULL, NULL, readable);
    properties[PROP_LOADING] = g_param_spec_boolean("loading", NULL, NULL, FALSE, readable);
    properties[PROP_FRACTION] = g_param_spec_double("fraction", NULL, NULL, 0, 1, 0, readable);
    for (size_t i = 0; i < G_N_ELEMENTS(conditions); i++)
        properties[FIRST_CONDITION + i] =
            g_param_spec_boolean(conditions[i].name, NULL, NULL, FALSE, readable);
    g_object_class_install_properties(object_class, G_N_ELEMENTS(properties), properties);

    plain_signal_new("opened", RAMURE_TYPE_SESSION);
    plain_signal_new("load-ended", RAMURE_TYPE_SESSION);
    plain_signal_new("text-recalled", RAMURE_TYPE_SESSION);
    plain_signal_new("work-changed", RAMURE_TYPE_SESSION);
    g_signal_new("work-left", RAMURE_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 1, G_TYPE_POINTER);
    g_signal_new("refused", RAMURE_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 1, G_TYPE_POINTER);
}

static void ramure_session_init(RamureSession *self)
{
    self->preferred_rule = &lightest_left_rule;
    self->setup.source = ramure_session_default_source(self, SOURCE_TEXT);
    self->setup.source.text = g_strdup("");
    self->announced = g_array_new(FALSE, TRUE, sizeof(GValue));
    g_array_set_size(self->announced, G_N_ELEMENTS(properties));
    g_array_set_clear_func(self->announced, (GDestroyNotify)g_value_unset);
    self->worker = worker_new();
    self->history = history_new();
    self->setup.storage = storage_new(NULL);

    session_announce(self);
}

RamureSession *ramure_session_new(void)
{
    return g_object_new(RAMURE_TYPE_SESSION, NULL);
}
