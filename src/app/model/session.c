#include "app/model/session.h"

#include "app/model/comparer.h"
#include "app/model/enum-property.h"
#include "app/model/files.h"
#include "app/model/loader.h"
#include "app/model/signals.h"
#include "study/text/encoding.h"

/* Most files open sooner than this, so that their progress never flashes by. */
#define PROGRESS_DELAY_MS (2 * PROGRESS_INTERVAL_MS)

/* Only the main thread touches a session. */
struct _RamureSession {
    GObject parent;

    /* What was asked for. */
    Source source; /* without its strings */
    GFile *file;
    char *text;
    char *text_name;    /* of the file that the text was read from, or NULL */
    bool is_new_source; /* rather than the same one, edited or read another way */

    bool is_edited; /* the text is no longer the table that was opened */

    Worker *worker;

    /* The load in progress, or NULL and 0. */
    RamureProgress *progress;
    guint progress_timer;

    /* What came of it. */
    SessionState state;
    RamureDocument *document;
    Problem *problem;
    Problem *text_problem;
    FileVersion *version; /* of the file that was read, even into the text; or NULL */
    FileVersion *document_version;

    /* What lasts from one source to the next. */
    char *last_text;
    char *last_table;
    Rule preferred_rule;
    Page page;
    RamureDisplayOptions *display;
};

G_DEFINE_FINAL_TYPE(RamureSession, ramure_session, G_TYPE_OBJECT)

typedef enum {
    PROP_UNIT = 1,
    PROP_BLOCK,
    PROP_RULE,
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

static GParamSpec *properties[PROPERTY_COUNT];
static guint opened;
static guint load_ended;
static guint text_recalled;

const char *const session_state_names[] = {"start", "blank", "loading", "failed", "document", NULL};

static void notify(RamureSession *self, Property property)
{
    g_object_notify_by_pspec(G_OBJECT(self), properties[property]);
}

/* The new string may be the old one. */
static void replace_string(char **string, const char *value)
{
    g_autofree char *old = *string;

    *string = g_strdup(value);
}

/* Hidden pages keep the documents that they last showed, so freeing those cannot stop this work. */
static void want_comparison(RamureSession *self, bool is_wanted)
{
    if (self->document)
        ramure_comparer_set_wanted(self->document, is_wanted);
}

/* The session becomes the owner of the problem, which is NULL for any state but SESSION_FAILED. */
static void set_state(RamureSession *self, SessionState state, Problem *problem)
{
    want_comparison(self, state == SESSION_DOCUMENT);
    if (state == self->state && !problem)
        return;

    problem_free(self->problem);
    self->problem = problem;
    self->state = state;
    notify(self, PROP_PROBLEM);
    notify(self, PROP_STATE);
}

static void set_text_problem(RamureSession *self, Problem *problem)
{
    problem_free(self->text_problem);
    self->text_problem = problem;
    notify(self, PROP_TEXT_PROBLEM);
}

static void set_source(RamureSession *self, const Source *source, GFile *file)
{
    self->source = *source;
    self->source.path = self->source.name = self->source.text = NULL;
    g_set_object(&self->file, file);
    notify(self, PROP_FILE);
    notify(self, PROP_UNIT);
    notify(self, PROP_BLOCK);
    notify(self, PROP_RULE);
}

static void apply_display(RamureSession *self)
{
    if (self->document)
        ramure_document_set_display(self->document,
                                    ramure_display_options_get_values(self->display));
}

static void set_document(RamureSession *self, RamureDocument *document)
{
    bool is_new_source = self->is_new_source;

    if (self->document && !is_new_source)
        ramure_document_keep_position_of(document, self->document);

    /* A file of any name may have turned out to be a .HUF. */
    self->source.kind = ramure_document_get_source(document)->kind;
    self->is_new_source = false;
    want_comparison(self, false);
    g_set_object(&self->document, document);
    file_version_set(&self->document_version, self->version);
    apply_display(self);
    notify(self, PROP_DOCUMENT);
    set_state(self, SESSION_DOCUMENT, NULL);
    if (is_new_source)
        g_signal_emit(self, opened, 0);
}

/* ---- Loading --------------------------------------------------------------------------------- */

static void cancel_load(RamureSession *self)
{
    g_cancellable_cancel(G_CANCELLABLE(self->progress));
    g_clear_object(&self->progress);
    g_clear_handle_id(&self->progress_timer, g_source_remove);
}

static void stop_loading(RamureSession *self)
{
    cancel_load(self);
    notify(self, PROP_LOADING);
}

static gboolean report_progress(gpointer self)
{
    notify(self, PROP_FRACTION);
    set_state(self, SESSION_LOADING, NULL);
    return G_SOURCE_CONTINUE;
}

static void start_loading(RamureSession *self)
{
    cancel_load(self);
    self->progress = ramure_progress_new();
    if (self->file) {
        want_comparison(self, false);
        self->progress_timer = g_timeout_add(PROGRESS_DELAY_MS, report_progress, self);
    }
    notify(self, PROP_LOADING);
    if (!self->document)
        set_state(self, SESSION_BLANK, NULL);
}

/* A new text that is faulty has no earlier tree to keep on screen, so it gets an empty one. */
static void set_empty_document(RamureSession *self)
{
    Source source = self->source;
    AUTO_PROBLEM *problem = NULL;

    source.text = "";

    g_autoptr(RamureDocument) empty =
        ramure_document_new(&source, NULL, source_analyse(&source, NULL, &problem));
    set_document(self, empty);
}

static void take_result(RamureSession *self, Load *load)
{
    stop_loading(self);
    if (load->analysis) {
        g_autoptr(RamureDocument) document =
            ramure_document_new(&load->source, load->file, g_steal_pointer(&load->analysis));

        set_text_problem(self, NULL);
        set_document(self, document);
    } else if (self->file) {
        set_state(self, SESSION_FAILED, g_steal_pointer(&load->problem));
    } else {
        if (self->is_new_source || !self->document)
            set_empty_document(self);
        set_text_problem(self, g_steal_pointer(&load->problem));
    }
    g_signal_emit(self, load_ended, 0);
}

static void open_table_text(RamureSession *self, const Load *load)
{
    Source source = self->source;

    source.text = load->text;
    source.name = load->source.name;
    ramure_session_open_source(self, &source, NULL);
    file_version_set(&self->version, load->version);
}

static void on_loaded(GObject *object, GAsyncResult *result, gpointer session)
{
    Load *load = load_finish(result);

    /* After a cancel, the session may be gone. */
    if (!load)
        return;

    RamureSession *self = session;
    if (load->file)
        file_version_set(&self->version, load->version);
    if (load->text)
        open_table_text(self, load);
    else
        take_result(self, load);
}

static char **last_typed(RamureSession *self, SourceKind kind)
{
    return kind == SOURCE_WEIGHTS ? &self->last_table : &self->last_text;
}

void ramure_session_reload(RamureSession *self)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));

    Source source = self->source;

    if (!self->file) {
        source.text = self->text;
        source.name = self->text_name;
        replace_string(last_typed(self, source.kind), self->text);
    }
    start_loading(self);
    load_async(self->worker, &source, self->file, self->progress, on_loaded, self);
}

void ramure_session_reload_file(RamureSession *self)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));
    g_return_if_fail(self->file || self->version);

    Source table = self->source;

    table.kind = SOURCE_WEIGHTS;
    if (self->file)
        ramure_session_reload(self);
    else
        ramure_session_open_source(self, &table, self->version->file);
}

/* ---- Choosing a source ----------------------------------------------------------------------- */

/* A text from a command line may be in the encoding of an old locale, and GTK takes UTF-8 only. */
static void set_text(RamureSession *self, const char *text)
{
    g_autofree char *decoded =
        g_utf8_validate(text, -1, NULL) ? NULL : decode_text(text, strlen(text));

    replace_string(&self->text, decoded ? decoded : text);
    notify(self, PROP_TEXT);
}

void ramure_session_open_source(RamureSession *self, const Source *source, GFile *file)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));
    g_return_if_fail(file == NULL || G_IS_FILE(file));

    self->is_new_source = true;
    replace_string(&self->text_name, source->name);
    set_source(self, source, file);
    if (source->text)
        set_text(self, source->text);

    file_version_set(&self->version, NULL);
    self->is_edited &= !source->text;
    ramure_session_reload(self);
}

Source ramure_session_default_source(RamureSession *self, SourceKind kind)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), (Source){0});

    return (Source){
        .kind = kind,
        .unit = kind == SOURCE_TEXT ? UNIT_CHAR : UNIT_BYTE,
        .block = 1,

        /* Under any other rule, a .HUF would not show the tree that it stores. */
        .rule = kind == SOURCE_HUF ? RULE_LIGHTEST_LEFT : self->preferred_rule,
    };
}

void ramure_session_open_file(RamureSession *self, GFile *file)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));
    g_return_if_fail(G_IS_FILE(file));

    g_autofree char *name = file_display_name(file);
    Source source =
        ramure_session_default_source(self, has_huf_extension(name) ? SOURCE_HUF : SOURCE_FILE);

    ramure_session_open_source(self, &source, file);
}

void ramure_session_open_table_file(RamureSession *self, GFile *file)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));
    g_return_if_fail(G_IS_FILE(file));

    Source source = ramure_session_default_source(self, SOURCE_WEIGHTS);

    ramure_session_open_source(self, &source, file);
}

void ramure_session_open_typed(RamureSession *self, SourceKind kind, const char *text)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));

    const char *last = *last_typed(self, kind);
    bool is_recalled = !text && last;
    Source source = ramure_session_default_source(self, kind);

    source.text = text ? text : last ? last : "";
    ramure_session_open_source(self, &source, NULL);
    if (is_recalled)
        g_signal_emit(self, text_recalled, 0);
}

void ramure_session_read_as_plain(RamureSession *self)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));
    g_return_if_fail(self->file != NULL);

    self->source.kind = SOURCE_FILE;
    self->source.is_read_as_plain = true;
    notify(self, PROP_UNIT);
    ramure_session_reload(self);
}

void ramure_session_go_back(RamureSession *self)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));

    stop_loading(self);
    if (self->document) {
        self->is_new_source = false;
        file_version_set(&self->version, self->document_version);
        set_source(self, ramure_document_get_source(self->document),
                   ramure_document_get_file(self->document));
    }
    set_state(self, self->document ? SESSION_DOCUMENT : SESSION_START, NULL);
}

void ramure_session_go_to_start(RamureSession *self)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));

    stop_loading(self);
    set_state(self, SESSION_START, NULL);
}

/* ---- Properties ------------------------------------------------------------------------------ */

static void set_unit(RamureSession *self, Unit unit)
{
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

Unit ramure_session_get_unit(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), UNIT_BYTE);

    return self->source.kind == SOURCE_WEIGHTS ? UNIT_ROW : self->source.unit;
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
    return analysis && analysis->unit != UNIT_ROW && !(self->progress && self->file);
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
        self->source.rule = self->preferred_rule = (Rule)g_value_get_enum(value);
        notify(self, PROP_PREFERRED_RULE);
        ramure_session_reload(self);
        break;
    case PROP_TEXT:
        self->is_edited = true;
        set_text(self, g_value_get_string(value) ? g_value_get_string(value) : "");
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

    cancel_load(self);
    want_comparison(self, false);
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
    g_object_unref(self->display);
    g_free(self->text);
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

    object_class->get_property = get_property;
    object_class->set_property = set_property;
    object_class->dispose = dispose;
    object_class->finalize = finalize;

    properties[PROP_UNIT] = enum_property_new("unit", "RamureUnit", unit_names, writable);
    properties[PROP_BLOCK] = g_param_spec_int("block", NULL, NULL, 1, MAX_BLOCK, 1, writable);
    properties[PROP_RULE] = enum_property_new("rule", "RamureRule", rule_names, writable);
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

    opened = plain_signal_new("opened", RAMURE_TYPE_SESSION);
    load_ended = plain_signal_new("load-ended", RAMURE_TYPE_SESSION);
    text_recalled = plain_signal_new("text-recalled", RAMURE_TYPE_SESSION);
}

static void ramure_session_init(RamureSession *self)
{
    self->source = ramure_session_default_source(self, SOURCE_TEXT);
    self->text = g_strdup("");
    self->worker = worker_new();
    self->display = g_object_new(RAMURE_TYPE_DISPLAY_OPTIONS, NULL);
    g_signal_connect_object(self->display, "notify", G_CALLBACK(apply_display), self,
                            G_CONNECT_SWAPPED);
}

RamureSession *ramure_session_new(void)
{
    return g_object_new(RAMURE_TYPE_SESSION, NULL);
}
