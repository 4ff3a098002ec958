#include "app/session/draft-keeper.h"

#include "app/base/signals.h"
#include "app/lesson-files/drafts.h"

#define DELAY_MS 400

struct _RamureDraftKeeper {
    GObject parent;
    RamureSession *session;
    int (*days_kept)(void);
    Setup work;  /* the last that the session had; it has no storage before the first */
    guint timer; /* runs while that waits to be written */
};

G_DEFINE_FINAL_TYPE(RamureDraftKeeper, ramure_draft_keeper, G_TYPE_OBJECT)

static void update_draft(RamureDraftKeeper *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    if (self->days_kept() != 0 && setup_has_unsaved_work(&self->work))
        draft_write(&self->work);
    else
        draft_remove(self->work.storage);
}

static gboolean on_timer(gpointer self)
{
    update_draft(self);
    return G_SOURCE_REMOVE;
}

static void leave_source(RamureDraftKeeper *self)
{
    if (self->timer)
        update_draft(self);
    if (self->work.storage)
        draft_set_open(self->work.storage->draft_name, false);
    setup_clear(&self->work);
}

/* The first draft is written at once, so that a failure is known before the window closes. */
static void on_work_changed(RamureDraftKeeper *self)
{
    const Setup *work = ramure_session_get_work(self->session);

    if (work->storage != self->work.storage) {
        leave_source(self);
        draft_set_open(work->storage->draft_name, true);
    }
    setup_assign(&self->work, work);
    if (work->storage->draft_state == DRAFT_NONE)
        update_draft(self);
    else if (!self->timer)
        self->timer = g_timeout_add(DELAY_MS, on_timer, self);
}

RamureDraftKeeper *ramure_draft_keeper_new(RamureSession *session, int (*days_kept)(void))
{
    g_return_val_if_fail(RAMURE_IS_SESSION(session), NULL);

    RamureDraftKeeper *self = g_object_new(RAMURE_TYPE_DRAFT_KEEPER, NULL);

    self->session = g_object_ref(session);
    self->days_kept = days_kept;
    follow_signal(session, "work-changed", on_work_changed, self);
    drafts_forget(days_kept());
    return self;
}

bool ramure_draft_keeper_must_ask(RamureDraftKeeper *self, const Setup *work)
{
    g_return_val_if_fail(RAMURE_IS_DRAFT_KEEPER(self), false);

    return work && setup_has_unsaved_work(work) &&
           (work->storage->lesson || self->days_kept() == 0 ||
            work->storage->draft_state == DRAFT_FAILED);
}

void ramure_draft_keeper_discard(RamureDraftKeeper *self, Storage *storage)
{
    g_return_if_fail(RAMURE_IS_DRAFT_KEEPER(self));

    if (storage == self->work.storage)
        g_clear_handle_id(&self->timer, g_source_remove);
    draft_remove(storage);
}

static void dispose(GObject *object)
{
    RamureDraftKeeper *self = RAMURE_DRAFT_KEEPER(object);

    leave_source(self);
    follow_object(&self->session, NULL, self);
    G_OBJECT_CLASS(ramure_draft_keeper_parent_class)->dispose(object);
}

static void ramure_draft_keeper_class_init(RamureDraftKeeperClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_draft_keeper_init(RamureDraftKeeper *self)
{
}
