/* How a session goes from a source that was asked for, through its load, to a document or a
 * problem. */
#include "app/session/session-private.h"

#include "app/base/signals.h"
#include "app/lesson-files/drafts.h"
#include "app/session/loader.h"
#include "base/text/encoding.h"

/* Most files open sooner than this, so that their progress never flashes by. */
#define PROGRESS_DELAY_MS (2 * PROGRESS_INTERVAL_MS)

/* Hidden pages keep the documents that they last showed, so freeing those cannot stop this work. */
static void want_comparison(RamureSession *self, bool is_wanted)
{
    if (self->outcome.document)
        ramure_document_want_comparison(self->outcome.document, is_wanted);
}

/* The session becomes the owner of the problem, which is NULL for any state but SESSION_FAILED. */
static void set_state(RamureSession *self, SessionState state, Problem *problem)
{
    want_comparison(self, state == SESSION_DOCUMENT);

    problem_free(self->outcome.problem);
    self->outcome.problem = problem;
    self->outcome.state = state;
    session_announce(self);
}

static void take_typed(RamureSession *self, RamureDocument *document)
{
    Setup setup = self->setup;

    setup.typed = ramure_document_get_setup(document)->typed;
    if (document == self->outcome.document && !self->is_new_source)
        setup_assign(&self->setup, &setup);
    session_follow_work(self);
}

/* `loaded` is the setup as the load understood it. The user may have typed on a page since. */
static void set_document(RamureSession *self, Setup loaded, const Code *code)
{
    bool is_new_source = self->is_new_source;
    bool keeps_position =
        self->outcome.document && !is_new_source &&
        ramure_document_get_source(self->outcome.document)->tree == loaded.source.tree;
    Setup setup = self->setup;

    /* A file of any name may turn out to be a .HUF. But a table that reads as a code may stop doing
     * so at the next key. */
    setup.source.kind = setup.file ? loaded.source.kind : setup.source.kind;
    setup.typed = keeps_position || is_new_source ? setup.typed : (Typed){0};
    if (self->asks_for_code && code->construction != &given_rule)
        setup.page = PAGE_TRY;
    setup_assign(&self->setup, &setup);
    loaded.typed = self->setup.typed;

    g_autoptr(RamureDocument) document = ramure_document_new(&loaded, code);
    follow_signal(document, "typed", take_typed, self);
    if (keeps_position)
        ramure_document_keep_position_of(document, self->outcome.document);
    if (self->outcome.document &&
        ramure_document_get_code(self->outcome.document)->weights != code->weights)
        want_comparison(self, false);

    self->is_new_source = self->asks_for_code = false;
    g_set_object(&self->outcome.document, document);
    shared_set(&self->document_version, self->outcome.version);
    ramure_document_set_display(document, self->display);
    set_state(self, SESSION_DOCUMENT, NULL);
    if (is_new_source)
        g_signal_emit_by_name(self, "opened");
}

/* ---- Loading --------------------------------------------------------------------------------- */

static void cancel_load(RamureSession *self)
{
    progress_stop(&self->progress);
    g_clear_handle_id(&self->progress_timer, g_source_remove);
}

void session_stop_work(RamureSession *self)
{
    cancel_load(self);
    want_comparison(self, false);
}

static gboolean report_progress(gpointer self)
{
    set_state(self, SESSION_LOADING, NULL);
    return G_SOURCE_CONTINUE;
}

/* A new text that is faulty has no earlier tree to keep on screen, so it gets an empty one. */
static void set_empty_document(RamureSession *self, Setup setup)
{
    AUTO_PROBLEM *problem = NULL;

    setup.source.text = "";
    setup.source.column = NULL;

    AUTO_SHARED const Code *empty = code_of_source(&setup.source, NULL, &problem);
    shared_clear(&self->outcome.trees);
    set_document(self, setup, empty);
}

static void take_result(RamureSession *self, Load *load)
{
    cancel_load(self);
    if (load->code) {
        problem_clear(&self->outcome.text_problem);
        shared_set(&self->outcome.trees, load->trees);
        set_document(self, load->setup, load->code);
    } else if (self->setup.file) {
        set_state(self, SESSION_FAILED, g_steal_pointer(&load->problem));
    } else {
        problem_free(self->outcome.text_problem);
        self->outcome.text_problem = g_steal_pointer(&load->problem);
        if (self->is_new_source || !self->outcome.document)
            set_empty_document(self, load->setup);
        session_announce(self);
    }
    g_signal_emit_by_name(self, "load-ended");
}

static void open_table_text(RamureSession *self, const Load *load)
{
    Source source = self->setup.source;

    source.text = load->text;
    source.name = load->setup.source.name;
    ramure_session_open_source(self, &source, NULL);
    shared_set(&self->outcome.version, load->version);
}

/* A draft is work that is saved nowhere else, so it stays a draft. */
static void open_lesson(RamureSession *self, const Load *load)
{
    Setup setup = *load->lesson;
    char *draft_name = draft_name_of(load->setup.file);
    AUTO_SHARED Storage *storage = storage_new(draft_name ? NULL : &setup);

    if (draft_name) {
        g_free(storage->draft_name);
        storage->draft_name = draft_name;
        storage->draft_state = DRAFT_KEPT;
    } else {
        storage->lesson = shared_ref(load->version);
    }
    setup.storage = storage;
    setup.page = page_for(&setup.source, setup.page);
    session_open(self, &setup);
}

static void on_loaded(gpointer session, gpointer data)
{
    RamureSession *self = session;
    Load *load = data;

    if (load->setup.file)
        shared_set(&self->outcome.version, load->version);
    if (load->text)
        open_table_text(self, load);
    else if (load->lesson && !load->problem)
        open_lesson(self, load);
    else
        take_result(self, load);
}

/* `weights` are those of the document if they still hold, or else NULL. */
static void start_load(RamureSession *self, const Weights *weights)
{
    const Setup *setup = &self->setup;

    cancel_load(self);
    self->progress = ramure_progress_new();
    if (setup->file && !weights) {
        want_comparison(self, false);
        self->progress_timer = g_timeout_add(PROGRESS_DELAY_MS, report_progress, self);
    }

    Load request = {*setup, weights, weights ? self->document_version : NULL,
                    .trees = self->outcome.trees, .changes = self->lesson_changes};
    if (weights)
        request.setup.source.path = ramure_document_get_source(self->outcome.document)->path;
    load_start(self->worker, &request, self->progress, on_loaded, self);
    if (self->outcome.document)
        session_announce(self);
    else
        set_state(self, SESSION_BLANK, NULL);
}

/* A text from a command line may be in the encoding of an old locale, and GTK takes UTF-8 only. */
void session_change(RamureSession *self, const Setup *setup)
{
    const char *text = setup->source.text;
    g_autofree char *decoded =
        g_utf8_validate(text, -1, NULL) ? NULL : decode_text(text, strlen(text));
    Setup changed = *setup;

    changed.source.text = decoded ? decoded : text;
    changed.source.path = NULL;
    setup_assign(&self->setup, &changed);

    bool keeps_weights =
        self->outcome.document && !self->is_new_source &&
        setup_reads_alike(&self->setup, ramure_document_get_setup(self->outcome.document));
    start_load(self,
               keeps_weights ? ramure_document_get_code(self->outcome.document)->weights : NULL);
}

void session_open(RamureSession *self, const Setup *setup)
{
    Setup opened = *setup;

    opened.source.text = setup->source.text ? setup->source.text : self->setup.source.text;
    self->is_new_source = true;
    self->asks_for_code = false;
    self->change = CHANGE_USUAL;
    shared_clear(&self->outcome.version);
    session_change(self, &opened);
}

void ramure_session_reload_file(RamureSession *self)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));
    g_return_if_fail(self->setup.file || self->outcome.version);

    Source table = self->setup.source;

    table.kind = is_table_kind(table.kind) ? table.kind : SOURCE_WEIGHTS;

    if (self->setup.file)
        start_load(self, NULL);
    else
        ramure_session_open_source(self, &table, self->outcome.version->file);
}

void ramure_session_read_as_plain(RamureSession *self)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));
    g_return_if_fail(self->setup.file != NULL);

    self->setup.source.kind = SOURCE_FILE;
    self->setup.source.is_read_as_plain = true;
    self->setup.source.tree = 0;
    start_load(self, NULL);
}

void ramure_session_go_back(RamureSession *self)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));

    cancel_load(self);
    if (self->outcome.document) {
        Setup setup = *ramure_document_get_setup(self->outcome.document);

        setup.source.text = self->work.source.text; /* it may be faulty, and is not to be lost */
        setup.page = self->setup.page;
        setup_assign(&self->setup, &setup);
        self->is_new_source = false;
        shared_set(&self->outcome.version, self->document_version);
    }
    set_state(self, self->outcome.document ? SESSION_DOCUMENT : SESSION_START, NULL);
}

void ramure_session_go_to_start(RamureSession *self)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));

    cancel_load(self);
    set_state(self, SESSION_START, NULL);
}
