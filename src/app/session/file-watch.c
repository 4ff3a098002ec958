/* The file is polled. A GFileMonitor hears nothing of what another machine writes to a network
 * folder, nor of a parent folder that is renamed, and making one waits on the disk. */
#include "app/session/file-watch.h"

#include "app/base/files.h"
#include "app/base/signals.h"
#include "base/i18n.h"
#include "base/text/label.h"

struct _RamureFileWatch {
    GObject parent;
    RamureSession *session;
    guint interval;
    FileState state;

    FileVersion *shown;    /* the version on screen, or NULL if there is none to watch */
    FileVersion *seen;     /* the last that was found on the disk */
    FileVersion *reloaded; /* the last that the watch had the session read, or NULL */
    RamureProgress *looking;
    guint timer;
};

G_DEFINE_FINAL_TYPE(RamureFileWatch, ramure_file_watch, G_TYPE_OBJECT)

static gboolean look(gpointer watch);

static void set_state(RamureFileWatch *self, FileState state)
{
    if (state != self->state) {
        self->state = state;
        g_signal_emit_by_name(self, "changed");
    }
}

/* If the user has cancelled a reload, or gone back from its failure, it is not tried again. */
static bool may_reload(RamureFileWatch *self, const FileVersion *version)
{
    if (self->reloaded && file_version_equal(version, self->reloaded))
        return false;
    if (!version->exists)
        return ramure_session_get_state(self->session) == SESSION_FAILED;
    return version->info.st_size <= MAX_RELOADED_BYTES && !ramure_session_is_edited(self->session);
}

static void reload(RamureFileWatch *self, FileVersion *version)
{
    shared_set(&self->reloaded, version);
    ramure_session_reload_file(self->session);
}

/* A program that saves a file may first remove or empty it, so one look decides nothing. */
static void take_version(gpointer watch, gpointer now)
{
    RamureFileWatch *self = watch;
    bool is_still = file_version_equal(now, self->seen);
    bool had_changed = !file_version_equal(self->seen, self->shown);

    shared_set(&self->seen, now);
    self->timer = g_timeout_add(is_still ? self->interval : self->interval / 2, look, self);
    if (file_version_equal(now, self->shown))
        set_state(self, FILE_UNCHANGED);
    else if (is_still && may_reload(self, now))
        reload(self, now);
    else if (had_changed)
        set_state(self, self->seen->exists ? FILE_CHANGED : FILE_GONE);
}

static gboolean look(gpointer watch)
{
    RamureFileWatch *self = watch;

    self->timer = 0;
    task_start((Task){file_version_new(self->shown->file), file_version_read, self->looking,
                      take_version, self, NULL});
    return G_SOURCE_REMOVE;
}

static void stop(RamureFileWatch *self)
{
    progress_stop(&self->looking);
    g_clear_handle_id(&self->timer, g_source_remove);
    shared_clear(&self->shown);
    shared_clear(&self->seen);
}

static FileVersion *version_on_screen(RamureSession *session)
{
    SessionState state = ramure_session_get_state(session);
    bool is_reading_file =
        ramure_session_is_loading(session) && ramure_session_get_setup(session)->file;

    return (state == SESSION_DOCUMENT || state == SESSION_FAILED) && !is_reading_file
               ? ramure_session_get_outcome(session)->version
               : NULL;
}

static void follow_session(RamureFileWatch *self)
{
    FileVersion *version = version_on_screen(self->session);

    if (version == self->shown)
        return;
    stop(self);
    set_state(self, FILE_UNCHANGED);
    if (version) {
        shared_set(&self->shown, version);
        shared_set(&self->seen, version);
        self->looking = ramure_progress_new();
        self->timer = g_timeout_add(self->interval, look, self);
    }
}

RamureFileWatch *ramure_file_watch_new(RamureSession *session, guint interval)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(session), NULL);

    RamureFileWatch *self = g_object_new(RAMURE_TYPE_FILE_WATCH, NULL);

    self->session = g_object_ref(session);
    self->interval = interval;
    follow_signal(session, "notify", follow_session, self);
    follow_session(self);
    return self;
}

FileState ramure_file_watch_get_state(RamureFileWatch *self)
{
    g_return_val_if_fail(RAMURE_IS_FILE_WATCH(self), FILE_UNCHANGED);

    return self->state;
}

char *ramure_file_watch_describe(RamureFileWatch *self)
{
    g_return_val_if_fail(RAMURE_IS_FILE_WATCH(self), NULL);

    if (self->state == FILE_UNCHANGED)
        return NULL;

    g_autofree char *name = file_display_name(self->shown->file);
    g_autofree char *quoted = quote_name(name);
    if (self->state == FILE_GONE)
        return g_strdup_printf(
            /* Translators: %s is the name of a file, in quotes. */
            _("%s was moved or removed, or is out of reach. This is what it held."), quoted);
    return g_strdup_printf(
        ramure_session_is_edited(self->session)
            /* Translators: %s is the name of a file, in quotes. */
            ? _("%s has changed since it was read. Reloading it replaces your edits.")
            /* Translators: %s is the name of a file, in quotes. */
            : _("%s has changed since it was read."),
        quoted);
}

static void dispose(GObject *object)
{
    RamureFileWatch *self = RAMURE_FILE_WATCH(object);

    stop(self);
    shared_clear(&self->reloaded);
    follow_object(&self->session, NULL, self);
    G_OBJECT_CLASS(ramure_file_watch_parent_class)->dispose(object);
}

static void ramure_file_watch_class_init(RamureFileWatchClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    plain_signal_new("changed", RAMURE_TYPE_FILE_WATCH);
}

static void ramure_file_watch_init(RamureFileWatch *self)
{
}
