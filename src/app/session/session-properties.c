/* The session as an object: its properties, and the answers that it gives. session-loading.c has
 * what changes its source and its state. */
#include "app/session/session-private.h"

#include "app/base/enum-property.h"
#include "app/base/signals.h"

G_DEFINE_FINAL_TYPE(RamureSession, ramure_session, G_TYPE_OBJECT)

typedef enum {
    PROP_UNIT = 1,
    PROP_BLOCK,
    PROP_RULE,
    PROP_FROM,
    PROP_TREE,
    PROP_COLUMN,
    PROP_TEXT,
    PROP_PREFERRED_RULE,
    PROP_PAGE,

    PROP_STATE,
    PROP_FILE,
    PROP_DOCUMENT,
    PROP_PROBLEM,
    PROP_TEXT_PROBLEM,
    PROP_LOADING,
    PROP_FRACTION,
    PROPERTY_COUNT,
} Property;

const char *const session_state_names[] = {"start", "blank", "loading", "failed", "document", NULL};

/* Under any other rule, or in blocks, a file would not show the tree that it stores. */
static void start_afresh(RamureSession *self, bool shows_stored_tree)
{
    self->source.unit = UNIT_BYTE;
    self->source.block = 1;
    self->source.rule = shows_stored_tree ? RULE_LIGHTEST_LEFT : self->preferred_rule;
    g_object_notify(G_OBJECT(self), "unit");
    g_object_notify(G_OBJECT(self), "block");
    g_object_notify(G_OBJECT(self), "rule");
}

static void set_from(RamureSession *self, Course from)
{
    if (!self->file)
        return;
    self->source.kind = SOURCE_HUF;
    self->source.is_read_as_plain = false;
    self->source.from = from;
    self->source.tree = 0;
    g_object_notify(G_OBJECT(self), "tree");
    start_afresh(self, true);
    ramure_session_reload(self);
}

static void set_tree(RamureSession *self, uint32_t tree)
{
    if (!self->file || tree == self->source.tree)
        return;
    self->source.kind = SOURCE_FILE;
    self->source.tree = tree;
    start_afresh(self, tree > 0);
    ramure_session_reload(self);
}

static void set_unit(RamureSession *self, Unit unit)
{
    if (self->source.tree > 0 && unit == UNIT_ROW)
        return;
    if (self->source.tree > 0) {
        self->source.tree = 0;
        g_object_notify(G_OBJECT(self), "tree");
        start_afresh(self, false);
    }
    if (self->file && unit == UNIT_ROW) {
        ramure_session_open_table_file(self, self->file);
        return;
    }
    if (!self->file)
        self->source.kind = unit == UNIT_ROW ? SOURCE_WEIGHTS : SOURCE_TEXT;
    self->is_edited |= unit != UNIT_ROW && !self->file;
    self->source.unit = unit == UNIT_CHAR ? UNIT_CHAR : UNIT_BYTE;
    ramure_session_reload(self);
}

static void set_column(RamureSession *self, const char *column)
{
    g_autofree char *old = self->column;

    self->source.column = self->column = column && *column ? g_strdup(column) : NULL;
    ramure_session_reload(self);
}

static void set_rule(RamureSession *self, Rule rule)
{
    self->source.rule = rule;
    self->asks_for_code = rule == RULE_GIVEN;
    if (rule != RULE_GIVEN)
        g_object_set(self, "preferred-rule", rule, NULL);
    ramure_session_reload(self);
}

Unit ramure_session_get_unit(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), UNIT_BYTE);

    return self->source.kind == SOURCE_WEIGHTS || self->source.tree > 0 ? UNIT_ROW
                                                                        : self->source.unit;
}

unsigned ramure_session_get_block(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), 0);

    return self->source.block;
}

Rule ramure_session_get_rule(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), RULE_LIGHTEST_LEFT);

    return self->source.rule;
}

uint32_t ramure_session_get_tree(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), 0);

    return self->source.tree;
}

Page ramure_session_get_page(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), PAGE_OVERVIEW);

    return self->page;
}

RamureDisplayOptions *ramure_session_get_display_options(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), NULL);

    return self->display;
}

SessionState ramure_session_get_state(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), SESSION_START);

    return self->state;
}

bool ramure_session_is_loading(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), false);

    return self->progress != NULL;
}

GFile *ramure_session_get_file(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), NULL);

    return self->file;
}

FileVersion *ramure_session_get_version(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), NULL);

    return self->version;
}

bool ramure_session_is_edited(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), false);

    return self->is_edited && !self->file;
}

RamureDocument *ramure_session_get_document(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), NULL);

    return self->document;
}

const ForeignFile *ramure_session_get_trees(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), NULL);

    return self->trees ? self->trees->file : NULL;
}

const Problem *ramure_session_get_problem(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), NULL);

    return self->problem;
}

const Problem *ramure_session_get_text_problem(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), NULL);

    return self->text_problem;
}

/* Returns NULL unless a document shows, and matches what is typed. */
static const Analysis *current_analysis(RamureSession *self)
{
    bool is_current = self->state == SESSION_DOCUMENT && !self->text_problem;

    return is_current ? ramure_document_get_analysis(self->document) : NULL;
}

GStrv ramure_session_list_columns(RamureSession *self, const char **taken)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), NULL);

    const Analysis *analysis = current_analysis(self);
    const Analysis *table = analysis && analysis->rows ? analysis->rows : analysis;
    const char *columns = self->text_problem ? self->text_problem->choices
                          : table            ? table->columns
                                             : NULL;

    *taken = table && table->column ? table->column : self->column;
    return g_strsplit(columns ? columns : "", "\n", -1);
}

bool ramure_session_has_tree(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), false);

    const Analysis *analysis = current_analysis(self);

    return analysis && analysis->distinct > 0;
}

bool ramure_session_can_convert(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), false);

    const Analysis *analysis = current_analysis(self);

    /* While a file loads, the document on screen is not the one that the user means. */
    return analysis && (analysis->unit != UNIT_ROW || analysis->is_foreign) &&
           !(self->progress && self->file);
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    RamureSession *self = RAMURE_SESSION(object);

    switch ((Property)id) {
    case PROP_UNIT:
        g_value_set_enum(value, (int)ramure_session_get_unit(self));
        break;
    case PROP_BLOCK:
        g_value_set_int(value, (int)self->source.block);
        break;
    case PROP_RULE:
        g_value_set_enum(value, (int)self->source.rule);
        break;
    case PROP_FROM:
        g_value_set_enum(value, (int)self->source.from);
        break;
    case PROP_TREE:
        g_value_set_int(value, (int)self->source.tree);
        break;
    case PROP_COLUMN:
        g_value_set_string(value, self->column ? self->column : "");
        break;
    case PROP_TEXT:
        g_value_set_string(value, self->text);
        break;
    case PROP_PREFERRED_RULE:
        g_value_set_enum(value, (int)self->preferred_rule);
        break;
    case PROP_PAGE:
        g_value_set_enum(value, (int)self->page);
        break;
    case PROP_STATE:
        g_value_set_enum(value, (int)self->state);
        break;
    case PROP_FILE:
        g_value_set_object(value, self->file);
        break;
    case PROP_DOCUMENT:
        g_value_set_object(value, self->document);
        break;
    case PROP_PROBLEM:
        g_value_set_pointer(value, self->problem);
        break;
    case PROP_TEXT_PROBLEM:
        g_value_set_pointer(value, self->text_problem);
        break;
    case PROP_LOADING:
        g_value_set_boolean(value, self->progress != NULL);
        break;
    case PROP_FRACTION:
        g_value_set_double(value,
                           self->progress ? ramure_progress_get_fraction(self->progress) : 0);
        break;
    default:
        G_OBJECT_WARN_INVALID_PROPERTY_ID(object, id, spec);
    }
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    RamureSession *self = RAMURE_SESSION(object);

    switch ((Property)id) {
    case PROP_UNIT:
        set_unit(self, (Unit)g_value_get_enum(value));
        break;
    case PROP_BLOCK:
        self->source.block = (unsigned)g_value_get_int(value);
        ramure_session_reload(self);
        break;
    case PROP_RULE:
        set_rule(self, (Rule)g_value_get_enum(value));
        break;
    case PROP_FROM:
        set_from(self, (Course)g_value_get_enum(value));
        break;
    case PROP_TREE:
        set_tree(self, (uint32_t)g_value_get_int(value));
        break;
    case PROP_COLUMN:
        set_column(self, g_value_get_string(value));
        break;
    case PROP_TEXT:
        self->is_edited = true;
        if (!self->version) /* an exercise is no longer the one that its number stands for */
            g_clear_pointer(&self->text_name, g_free);
        session_set_text(self, g_value_get_string(value) ? g_value_get_string(value) : "");
        ramure_session_reload(self);
        break;
    case PROP_PREFERRED_RULE:
        self->preferred_rule = (Rule)g_value_get_enum(value);
        break;
    case PROP_PAGE:
        self->page = (Page)g_value_get_enum(value);
        break;
    default:
        G_OBJECT_WARN_INVALID_PROPERTY_ID(object, id, spec);
    }
}

static void dispose(GObject *object)
{
    RamureSession *self = RAMURE_SESSION(object);

    session_stop_work(self);
    g_clear_object(&self->file);
    g_clear_object(&self->document);
    G_OBJECT_CLASS(ramure_session_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    RamureSession *self = RAMURE_SESSION(object);

    worker_free(self->worker);
    file_version_set(&self->version, NULL);
    file_version_set(&self->document_version, NULL);
    tree_list_set(&self->trees, NULL);
    g_object_unref(self->display);
    g_free(self->text);
    g_free(self->code);
    g_free(self->column);
    g_free(self->text_name);
    g_free(self->last_text);
    g_free(self->last_table);
    problem_free(self->problem);
    problem_free(self->text_problem);
    G_OBJECT_CLASS(ramure_session_parent_class)->finalize(object);
}

static void ramure_session_class_init(RamureSessionClass *class)
{
    const GParamFlags writable = G_PARAM_READWRITE | G_PARAM_STATIC_STRINGS;
    const GParamFlags readable = G_PARAM_READABLE | G_PARAM_STATIC_STRINGS;
    GObjectClass *object_class = G_OBJECT_CLASS(class);
    GParamSpec *properties[PROPERTY_COUNT] = {NULL};

    object_class->get_property = get_property;
    object_class->set_property = set_property;
    object_class->dispose = dispose;
    object_class->finalize = finalize;

    properties[PROP_UNIT] = enum_property_new("unit", "RamureUnit", unit_names, writable);
    properties[PROP_BLOCK] = g_param_spec_int("block", NULL, NULL, 1, MAX_BLOCK, 1, writable);
    properties[PROP_RULE] = enum_property_new("rule", "RamureRule", rule_names, writable);
    properties[PROP_FROM] = enum_property_new("from", "RamureCourse", course_names, writable);
    properties[PROP_TREE] = g_param_spec_int("tree", NULL, NULL, 0, G_MAXINT, 0, writable);
    properties[PROP_COLUMN] = g_param_spec_string("column", NULL, NULL, "", writable);
    properties[PROP_TEXT] = g_param_spec_string("text", NULL, NULL, "", writable);
    properties[PROP_PREFERRED_RULE] =
        enum_property_new("preferred-rule", "RamureRule", rule_names, writable);
    properties[PROP_PAGE] = enum_property_new("page", "RamurePageName", page_names, writable);
    properties[PROP_STATE] =
        enum_property_new("state", "RamureState", session_state_names, readable);
    properties[PROP_FILE] = g_param_spec_object("file", NULL, NULL, G_TYPE_FILE, readable);
    properties[PROP_DOCUMENT] =
        g_param_spec_object("document", NULL, NULL, RAMURE_TYPE_DOCUMENT, readable);
    properties[PROP_PROBLEM] = g_param_spec_pointer("problem", NULL, NULL, readable);
    properties[PROP_TEXT_PROBLEM] = g_param_spec_pointer("text-problem", NULL, NULL, readable);
    properties[PROP_LOADING] = g_param_spec_boolean("loading", NULL, NULL, FALSE, readable);
    properties[PROP_FRACTION] = g_param_spec_double("fraction", NULL, NULL, 0, 1, 0, readable);
    g_object_class_install_properties(object_class, PROPERTY_COUNT, properties);

    plain_signal_new("opened", RAMURE_TYPE_SESSION);
    plain_signal_new("load-ended", RAMURE_TYPE_SESSION);
    plain_signal_new("text-recalled", RAMURE_TYPE_SESSION);
}

static void ramure_session_init(RamureSession *self)
{
    self->source = ramure_session_default_source(self, SOURCE_TEXT);
    self->text = g_strdup("");
    self->worker = worker_new();
    self->display = g_object_new(RAMURE_TYPE_DISPLAY_OPTIONS, NULL);
    g_signal_connect_object(self->display, "notify", G_CALLBACK(session_apply_display), self,
                            G_CONNECT_SWAPPED);
}

RamureSession *ramure_session_new(void)
{
    return g_object_new(RAMURE_TYPE_SESSION, NULL);
}
