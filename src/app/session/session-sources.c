/* These are the ways to give a session another source. */
#include "app/session/session-private.h"

#include "app/base/files.h"
#include "sources/examples.h"
#include "sources/tables/titles.h"
#include "sources/typed-codes/typed-code.h"

/* This takes over the storage. */
static void open_in(RamureSession *self, const Source *source, GFile *file, Storage *storage)
{
    session_open(self, &(Setup){*source, file, .page = page_for(source, self->setup.page),
                                .storage = storage});
    shared_unref(storage);
}

void ramure_session_open_source(RamureSession *self, const Source *source, GFile *file)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));
    g_return_if_fail(file == NULL || G_IS_FILE(file));

    open_in(self, source, file, storage_new(&(Setup){*source, .file = file}));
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

void ramure_session_open_lesson(RamureSession *self, GFile *file, GHashTable *changes)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));

    self->lesson_changes = changes;
    ramure_session_open_file(self, file);
    self->lesson_changes = NULL;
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

    /* In a lesson, the text to come back to is its own. */
    if (!text && self->outcome.state == SESSION_DOCUMENT && self->setup.source.kind == kind &&
        setup_lesson_file(&self->setup)) {
        g_signal_emit_by_name(self, "text-recalled");
        return;
    }

    const char *last = self->last_typed[kind];
    bool is_recalled = !text && last;
    Source source = ramure_session_default_source(self, kind);

    source.text = text ? text : last ? last : "";

    /* A text that comes back has a draft already, so it needs another only once it changes. */
    open_in(self, &source, NULL, storage_new(is_recalled ? &(Setup){.source = source} : NULL));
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
    self->setup.typed.build_mode = is_practised ? BUILD_PRACTICE : BUILD_STEPS;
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

    if (problem)
        return problem;

    /* It is no edit of what was prepared, which keeps its file or its draft. */
    open_in(self, &source, NULL, storage_new(NULL));
    self->change = CHANGE_IN_CLASS;
    return NULL;
}
