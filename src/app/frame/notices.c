/* The toasts that a session causes: that its file has changed or gone, and what was assumed or
 * found amiss in reading its source. */
#include "app/frame/frame.h"

#include "app/base/signals.h"
#include "app/desktop/settings.h"
#include "app/session/file-watch.h"
#include "app/widgets/template.h"
#include "app/widgets/toast.h"
#include "base/i18n.h"
#include "sources/summary.h"

#define WATCH_INTERVAL_MS 700
#define REMARK_SECONDS 12

struct _RamureNotices {
    GtkBox parent;
    RamureToast *file_toast;
    RamureToast *source_toast;

    RamureFileWatch *watch;
    char *warning; /* the last that was shown, so that a closed one stays closed at each key */
};

G_DEFINE_FINAL_TYPE(RamureNotices, ramure_notices, GTK_TYPE_BOX)

static void show_file_state(RamureNotices *self)
{
    FileState state = ramure_file_watch_get_state(self->watch);
    g_autofree char *sentence =
        state != FILE_UNCHANGED ? ramure_file_watch_describe(self->watch) : NULL;

    ramure_toast_show(self->file_toast, sentence, true);
    if (state == FILE_CHANGED)
        /* Translators: reads a file again. */
        ramure_toast_offer(self->file_toast, _("Reload"));
}

static void on_reload(RamureNotices *self)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "win.reload", NULL);
}

static void show_warning(RamureNotices *self, GParamSpec *spec, RamureSession *session)
{
    const Code *code = ramure_session_get_state(session) == SESSION_DOCUMENT
                           ? ramure_document_get_code(ramure_session_get_document(session))
                           : NULL;
    g_autofree char *old = self->warning;

    self->warning = code ? summary_warning(code) : NULL;
    if (!code || g_strcmp0(old, self->warning) != 0)
        ramure_toast_show(self->source_toast, self->warning, code && summary_is_damaged(code));
}

/* A mere remark on a file shows for a moment. One on a typed text would only interrupt a lesson. */
static void on_opened(RamureNotices *self, RamureSession *session)
{
    RamureDocument *document = ramure_session_get_document(session);
    const Code *code = ramure_document_get_code(document);
    const CompressedSize unknown = {settings_get_method(), UNKNOWN_SIZE};
    g_autofree char *text =
        ramure_document_get_setup(document)->file
            ? summary_remark(code, unknown.method == HUF_METHOD_CLASSIC ? NULL : &unknown)
            : summary_warning(code);

    ramure_toast_show(self->source_toast, text, summary_is_damaged(code));
    if (text && !self->warning)
        ramure_toast_hide_after(self->source_toast, REMARK_SECONDS);
}

/* A remark was about the tree that was on screen. A warning is about the whole file. */
static void on_tree_chosen(RamureNotices *self)
{
    if (!self->warning)
        ramure_toast_show(self->source_toast, NULL, false);
}

void ramure_notices_follow(RamureNotices *self, RamureSession *session)
{
    g_return_if_fail(RAMURE_IS_NOTICES(self));
    g_return_if_fail(RAMURE_IS_SESSION(session));

    self->watch = ramure_file_watch_new(session, WATCH_INTERVAL_MS);
    follow_signal(self->watch, "changed", show_file_state, self);
    follow_signal(session, "opened", on_opened, self);
    follow_property(session, "document", show_warning, self);
    follow_property(session, "state", show_warning, self);
    follow_property(session, "tree", on_tree_chosen, self);
}

static void dispose(GObject *object)
{
    g_clear_object(&RAMURE_NOTICES(object)->watch);
    g_clear_pointer(&RAMURE_NOTICES(object)->warning, g_free);
    template_dispose(object);
}

static void ramure_notices_class_init(RamureNoticesClass *class)
{
    g_type_ensure(RAMURE_TYPE_TOAST);
    template_set(class, "notices.ui");
    BIND_CHILDREN(class, RamureNotices, file_toast, source_toast);
    BIND_CALLBACKS(class, on_reload);
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_notices_init(RamureNotices *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
