/* How a session follows the user's work: for Undo and Redo, and for what is not saved yet. */
#include "app/session/session-private.h"

const Setup *ramure_session_get_work(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), NULL);

    return self->work.storage ? &self->work : NULL;
}

/* A choice that fails or is cancelled never was part of the work. But a faulty text is. */
static bool is_setup_settled(RamureSession *self)
{
    return self->outcome.document && !self->is_new_source &&
           self->outcome.state != SESSION_FAILED && !(self->progress && self->setup.file);
}

static void remember_typed_text(RamureSession *self)
{
    const Source *source = &self->setup.source;
    char **last = &self->last_typed[source->kind];

    if (self->setup.file || g_strcmp0(source->text, self->setup.storage->saved.source.text) == 0)
        return;
    g_free(*last);
    *last = g_strdup(source->text);
}

void session_follow_work(RamureSession *self)
{
    if (!is_setup_settled(self))
        return;

    Change change = self->change;
    bool is_same_source = self->work.storage == self->setup.storage;
    bool is_same_work = is_same_source && setup_codes_alike(&self->work, &self->setup) &&
                        have_same_messages(&self->work.typed, &self->setup.typed);

    self->change = CHANGE_USUAL;
    if (is_same_work && setup_equal(&self->work, &self->setup))
        return;

    remember_typed_text(self);

    g_auto(Setup) before = self->work;
    self->work = (Setup){0};
    setup_assign(&self->work, &self->setup);
    if (before.storage && !is_same_work && change != CHANGE_RESTORED)
        history_record(self->history, &before, &self->work);
    g_signal_emit_by_name(self, "work-changed");
    if (before.storage && !is_same_source && change == CHANGE_USUAL &&
        setup_has_unsaved_work(&before))
        g_signal_emit_by_name(self, "work-left", &before);
}

bool session_can_move(RamureSession *self, HistorySide side)
{
    return self->outcome.state == SESSION_DOCUMENT && history_has(self->history, side) &&
           (self->change == CHANGE_RESTORED || !self->is_new_source);
}

/* The codes that are tried have an Undo of their own, so they stay as long as the source does. */
static void move_in_history(RamureSession *self, HistorySide side)
{
    g_auto(Setup) restored = {0};

    if (!session_can_move(self, side))
        return;
    history_move(self->history, side, &self->setup, &restored);

    Setup setup = restored;
    if (setup.storage == self->setup.storage) {
        setup.typed.tried = self->setup.typed.tried;
        setup.typed.build_mode = self->setup.typed.build_mode;
        setup.page = page_for(&setup.source, self->setup.page);
    } else {
        self->is_new_source = true;
        shared_clear(&self->outcome.version);
    }
    self->change = CHANGE_RESTORED;
    self->asks_for_code = false;
    session_change(self, &setup);
}

void ramure_session_undo(RamureSession *self)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));

    move_in_history(self, HISTORY_UNDO);
}

void ramure_session_redo(RamureSession *self)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));

    move_in_history(self, HISTORY_REDO);
}

void ramure_session_take_back(RamureSession *self)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));

    move_in_history(self, HISTORY_UNDO);
    history_clear(self->history, HISTORY_REDO);
    session_announce(self);
}

void ramure_session_note_saved(RamureSession *self, const Setup *saved, FileVersion *version)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));

    storage_set_saved(saved->storage, saved);
    shared_set(&saved->storage->lesson, version);
    g_signal_emit_by_name(self, "work-changed");
}
