/* How a session goes from a source that was asked for, through its load, to a document or a
 * problem. */
#include "app/session/session-private.h"

#include "app/base/files.h"
#include "app/model/coding.h"
#include "app/model/comparer.h"
#include "app/model/loader.h"
#include "app/model/trial.h"
#include "base/text/encoding.h"
#include "code/message/exercise.h"
#include "sources/tables/titles.h"
#include "study/tables/table-weights.h"

/* Most files open sooner than this, so that their progress never flashes by. */
#define PROGRESS_DELAY_MS (2 * PROGRESS_INTERVAL_MS)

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
    g_object_notify(G_OBJECT(self), "problem");
    g_object_notify(G_OBJECT(self), "state");
}

static void set_text_problem(RamureSession *self, Problem *problem)
{
    problem_free(self->text_problem);
    self->text_problem = problem;
    g_object_notify(G_OBJECT(self), "text-problem");
}

static void set_source(RamureSession *self, const Source *source, GFile *file)
{
    replace_string(&self->code, source->code);
    replace_string(&self->column, source->column);
    self->source = *source;
    self->source.column = self->column;
    self->source.path = self->source.name = self->source.text = self->source.code = NULL;
    g_set_object(&self->file, file);
    g_object_notify(G_OBJECT(self), "file");
    g_object_notify(G_OBJECT(self), "unit");
    g_object_notify(G_OBJECT(self), "block");
    g_object_notify(G_OBJECT(self), "rule");
    g_object_notify(G_OBJECT(self), "from");
    g_object_notify(G_OBJECT(self), "column");
    g_object_notify(G_OBJECT(self), "tree");
}

void session_apply_display(RamureSession *self)
{
    if (self->document)
        ramure_document_set_display(self->document,
                                    ramure_display_options_get_values(self->display));
}

static void set_document(RamureSession *self, RamureDocument *document)
{
    bool is_new_source = self->is_new_source;

    if (self->document && !is_new_source &&
        ramure_document_get_source(self->document)->tree ==
            ramure_document_get_source(document)->tree) {
        ramure_document_keep_position_of(document, self->document);
        ramure_coding_carry_over(document, self->document);
        ramure_trial_carry_over(document, self->document);
    }
    if (is_new_source)
        ramure_document_practise(document, self->starts_practice);

    /* A file of any name may have turned out to be a .HUF. */
    self->source.kind = ramure_document_get_source(document)->kind;
    self->is_new_source = false;
    want_comparison(self, false);
    g_set_object(&self->document, document);
    file_version_set(&self->document_version, self->version);
    session_apply_display(self);
    g_object_notify(G_OBJECT(self), "document");
    set_state(self, SESSION_DOCUMENT, NULL);
    if (is_new_source)
        g_signal_emit_by_name(self, "opened");
    if (self->asks_for_code && ramure_document_get_analysis(document)->rule != RULE_GIVEN)
        g_object_set(self, "page", PAGE_TRY, NULL);
    self->asks_for_code = false;
}

/* ---- Loading --------------------------------------------------------------------------------- */

static void cancel_load(RamureSession *self)
{
    g_cancellable_cancel(G_CANCELLABLE(self->progress));
    g_clear_object(&self->progress);
    g_clear_handle_id(&self->progress_timer, g_source_remove);
}

void session_stop_work(RamureSession *self)
{
    cancel_load(self);
    want_comparison(self, false);
}

static void stop_loading(RamureSession *self)
{
    cancel_load(self);
    g_object_notify(G_OBJECT(self), "loading");
}

static gboolean report_progress(gpointer self)
{
    g_object_notify(G_OBJECT(self), "fraction");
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
    g_object_notify(G_OBJECT(self), "loading");
    if (!self->document)
        set_state(self, SESSION_BLANK, NULL);
}

/* A new text that is faulty has no earlier tree to keep on screen, so it gets an empty one. */
static void set_empty_document(RamureSession *self)
{
    Source source = self->source;
    AUTO_PROBLEM *problem = NULL;

    source.text = "";
    source.name = self->text_name;

    g_autoptr(RamureDocument) empty =
        ramure_document_new(&source, NULL, source_analyse(&source, NULL, &problem));
    tree_list_set(&self->trees, NULL);
    set_document(self, empty);
}

static void take_result(RamureSession *self, Load *load)
{
    stop_loading(self);
    if (load->analysis) {
        g_autoptr(RamureDocument) document =
            ramure_document_new(&load->source, load->file, g_steal_pointer(&load->analysis));

        set_text_problem(self, NULL);
        tree_list_set(&self->trees, load->trees);
        set_document(self, document);
    } else if (self->file) {
        set_state(self, SESSION_FAILED, g_steal_pointer(&load->problem));
    } else {
        if (self->is_new_source || !self->document)
            set_empty_document(self);
        set_text_problem(self, g_steal_pointer(&load->problem));
    }
    g_signal_emit_by_name(self, "load-ended");
}

static void open_table_text(RamureSession *self, const Load *load)
{
    Source source = self->source;

    source.text = load->text;
    source.name = load->source.name;
    source.code = self->code;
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

    source.code = self->code;
    if (!self->file) {
        source.text = self->text;
        source.name = self->text_name;
        replace_string(last_typed(self, source.kind), self->text);
    }
    start_loading(self);
    load_async(self->worker, &source, self->file, self->trees, self->progress, on_loaded, self);
}

void ramure_session_reload_file(RamureSession *self)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));
    g_return_if_fail(self->file || self->version);

    Source table = self->source;

    table.kind = SOURCE_WEIGHTS;
    table.code = self->code;
    if (self->file)
        ramure_session_reload(self);
    else
        ramure_session_open_source(self, &table, self->version->file);
}

/* ---- Choosing a source ----------------------------------------------------------------------- */

/* A text from a command line may be in the encoding of an old locale, and GTK takes UTF-8 only. */
void session_set_text(RamureSession *self, const char *text)
{
    g_autofree char *decoded =
        g_utf8_validate(text, -1, NULL) ? NULL : decode_text(text, strlen(text));

    replace_string(&self->text, decoded ? decoded : text);
    g_object_notify(G_OBJECT(self), "text");
}

void ramure_session_open_source(RamureSession *self, const Source *source, GFile *file)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));
    g_return_if_fail(file == NULL || G_IS_FILE(file));

    self->is_new_source = true;
    self->asks_for_code = self->starts_practice = false;
    replace_string(&self->text_name, source->name);
    set_source(self, source, file);
    if (source->text)
        session_set_text(self, source->text);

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
    Source source = ramure_session_default_source(
        self, has_compressed_extension(name) ? SOURCE_HUF : SOURCE_FILE);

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
        g_signal_emit_by_name(self, "text-recalled");
}

void ramure_session_open_exercise(RamureSession *self, uint32_t number, bool is_practised)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));

    g_autofree char *text = exercise_text(number);
    g_autofree char *title = exercise_title(number);
    Source source = ramure_session_default_source(self, SOURCE_TEXT);

    source.text = text;
    source.name = title;
    ramure_session_open_source(self, &source, NULL);
    self->starts_practice = is_practised;
}

Problem *ramure_session_retype(RamureSession *self, const char *text)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), NULL);

    /* With no digit, it cannot be a table of weights. */
    bool is_same_kind = !self->file && (self->source.kind == SOURCE_TEXT || has_digit(text));
    Source source = is_same_kind ? self->source : ramure_session_default_source(self, SOURCE_TEXT);

    source.text = text;
    source.column = NULL;
    source.rule = self->source.rule == RULE_GIVEN ? self->preferred_rule : self->source.rule;

    Problem *problem = NULL;
    if (source.kind == SOURCE_WEIGHTS)
        analysis_free(table_weights_read(&(TypedTable){.text = text}, NULL, &problem));
    if (!problem)
        ramure_session_open_source(self, &source, NULL);
    return problem;
}

void ramure_session_read_as_plain(RamureSession *self)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));
    g_return_if_fail(self->file != NULL);

    self->source.kind = SOURCE_FILE;
    self->source.is_read_as_plain = true;
    self->source.tree = 0;
    g_object_notify(G_OBJECT(self), "tree");
    g_object_notify(G_OBJECT(self), "unit");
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
