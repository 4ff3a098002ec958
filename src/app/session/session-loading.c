/* How a session goes from a source that was asked for, through its load, to a document or a
 * problem. */
#include "app/session/session-private.h"

#include "app/base/files.h"
#include "app/base/signals.h"
#include "app/session/loader.h"
#include "base/text/encoding.h"
#include "sources/examples.h"
#include "sources/tables/titles.h"
#include "sources/typed-codes/typed-code.h"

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
    setup.typed = keeps_position ? setup.typed : (Typed){0};
    if (self->asks_for_code && code->construction != &given_rule)
        setup.page = PAGE_TRY;
    setup_assign(&self->setup, &setup);
    loaded.typed = self->setup.typed;

    g_autoptr(RamureDocument) document = ramure_document_new(&loaded, code);
    follow_signal(document, "typed", take_typed, self);
    if (keeps_position)
        ramure_document_keep_position_of(document, self->outcome.document);
    if (is_new_source && self->starts_practice)
        ramure_document_set_build_mode(document, BUILD_PRACTICE);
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

static void on_loaded(gpointer session, gpointer data)
{
    RamureSession *self = session;
    Load *load = data;

    if (load->setup.file)
        shared_set(&self->outcome.version, load->version);
    if (load->text)
        open_table_text(self, load);
    else
        take_result(self, load);
}

/* `weights` are those of the document if they still hold, or else NULL. */
static void start_load(RamureSession *self, const Weights *weights)
{
    const Setup *setup = &self->setup;

    cancel_load(self);
    self->progress = ramure_progress_new();
    if (!setup->file) {
        replace_string(&self->last_typed[setup->source.kind], setup->source.text);
    } else if (!weights) {
        want_comparison(self, false);
        self->progress_timer = g_timeout_add(PROGRESS_DELAY_MS, report_progress, self);
    }

    Load request = {*setup, weights, weights ? self->document_version : NULL,
                    .trees = self->outcome.trees};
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

/* ---- Choosing a source ----------------------------------------------------------------------- */

void ramure_session_open_source(RamureSession *self, const Source *source, GFile *file)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));
    g_return_if_fail(file == NULL || G_IS_FILE(file));

    Setup setup = {*source, file, .page = page_for(source, self->setup.page)};
    setup.source.text = source->text ? source->text : self->setup.source.text;
    self->is_new_source = true;
    self->asks_for_code = self->starts_practice = false;
    self->is_edited &= !source->text;
    shared_clear(&self->outcome.version);
    session_change(self, &setup);
}

Source ramure_session_default_source(RamureSession *self, SourceKind kind)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), (Source){0});

    return (Source){
        .kind = kind,
        .unit = kind == SOURCE_TEXT ? &character_unit : &byte_unit,
        .block = 1,

        /* Under any other rule, a .HUF would not show the tree that it stores. */
        .rule = kind == SOURCE_HUF || kind == SOURCE_CODE ? NULL : self->preferred_rule,
        .conventions = {.left_digit = self->preferred.left_digit,
                        .baseline =
                            is_table_kind(kind) ? BASELINE_USUAL : self->preferred.baseline},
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

    const char *last = self->last_typed[kind];
    bool is_recalled = !text && last;
    Source source = ramure_session_default_source(self, kind);

    source.text = text ? text : last ? last : "";
    ramure_session_open_source(self, &source, NULL);
    if (is_recalled)
        g_signal_emit_by_name(self, "text-recalled");
}

Source ramure_session_exercise_choices(RamureSession *self, ExerciseForm form)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), (Source){0});

    Source choices = ramure_session_default_source(self, form == EXERCISE_OF_TEXT ? SOURCE_TEXT
                                                                                  : SOURCE_WEIGHTS);
    const Source *shown = &self->setup.source;

    /* An example has its handout's rule and baseline, which are not the user's choice. */
    if (self->outcome.state == SESSION_DOCUMENT &&
        (arity_of(shown->conventions) > 2 ||
         (is_table_kind(shown->kind) && is_table_kind(choices.kind))))
        choices.conventions = shown->conventions;
    if (self->outcome.state == SESSION_DOCUMENT && shown->rule == &shannon_fano_rule)
        choices.rule = shown->rule;
    return choices;
}

void ramure_session_open_exercise(RamureSession *self, uint32_t number, bool is_practised)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));

    char text[EXERCISE_TEXT_SIZE];
    g_autofree char *title = exercise_title(number);
    Source choices = ramure_session_exercise_choices(self, series_of_exercise(number)->form);
    Source source = exercise_source(number, text);

    source.rule = is_practised && !is_tie_rule(choices.rule) ? self->preferred_rule : choices.rule;
    source.conventions = choices.conventions;
    source.name = title;
    ramure_session_open_source(self, &source, NULL);
    self->starts_practice = is_practised;
}

Problem *ramure_session_retype(RamureSession *self, const char *text)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), NULL);

    /* With no digit, it cannot be a table. But it may be a tree in brackets. */
    bool is_code = is_typed_code(text, self->setup.source.conventions);
    bool is_same_kind =
        !self->setup.file && (self->setup.source.kind == SOURCE_TEXT || has_digit(text) || is_code);
    Source source =
        is_same_kind ? self->setup.source : ramure_session_default_source(self, SOURCE_TEXT);

    source.text = text;
    source.name = source.column = source.code = NULL;
    source.given = NULL;
    source.exercise = 0;
    source.conventions = self->setup.source.conventions;
    source.rule =
        self->setup.source.rule == &given_rule ? self->preferred_rule : self->setup.source.rule;

    Problem *problem = NULL;
    const Source table = {is_code ? SOURCE_CODE : source.kind, .text = text, .block = 1,
                          .conventions = source.conventions};
    if (is_table_kind(source.kind))
        shared_unref(code_of_source(&table, NULL, &problem));
    if (!problem)
        ramure_session_open_source(self, &source, NULL);
    return problem;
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

        setup.source.text = self->setup.source.text; /* it may be faulty, and is not to be lost */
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
