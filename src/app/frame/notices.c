/* The lines that a session causes: that its file has changed or gone, and what was assumed or
 * found amiss in reading its source. */
#include "app/frame/frame.h"

#include "app/base/signals.h"
#include "app/session/file-watch.h"
#include "app/widgets/notice-line.h"
#include "app/widgets/template.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "sources/summary.h"

#define WATCH_INTERVAL_MS 700

struct _RamureNotices {
    GtkBox parent;
    RamureNoticeLine *file_line;
    RamureNoticeLine *source_line;

    RamureFileWatch *watch;
    RamureSession *session;
    RamureDocument *document;
    char *remark; /* the last that was shown, so that a closed one stays closed at each key */
};

G_DEFINE_FINAL_TYPE(RamureNotices, ramure_notices, GTK_TYPE_BOX)

static void show_file_state(RamureNotices *self)
{
    FileState state = ramure_file_watch_get_state(self->watch);
    g_autofree char *sentence =
        state != FILE_UNCHANGED ? ramure_file_watch_describe(self->watch) : NULL;

    ramure_notice_line_show(self->file_line, NOTICE_WARNING, sentence);
    if (state == FILE_CHANGED)
        /* Translators: reads a file again. */
        ramure_notice_line_offer(self->file_line, _("Reload"));
}

static void on_reload(RamureNotices *self)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "win.reload", NULL);
}

/* A mere remark would interrupt a lesson, or come and go from one tree of a file to the next. So
 * for those it is left to the page Figures. */
static char *find_remark(RamureDocument *document)
{
    const Code *code = ramure_document_get_code(document);
    char *remark = comes_from(code, ORIGIN_FILE) || comes_from(code, ORIGIN_COMPRESSED)
                       ? summary_remark(code, ramure_document_get_compressed_size(document))
                       : summary_warning(code);

    if (text_may_be_numbers(code->weights))
        append_sentence(&remark, g_strdup(_("Each digit and each space is counted as a symbol.")));
    return remark;
}

static const Weights *weights_of(RamureNotices *self)
{
    return ramure_document_get_code(self->document)->weights;
}

static void show_remark(RamureNotices *self)
{
    bool is_shown = self->document && ramure_session_get_state(self->session) == SESSION_DOCUMENT;
    bool is_damaged = is_shown && summary_is_damaged(ramure_document_get_code(self->document));
    g_autofree char *old = self->remark;

    self->remark = is_shown ? find_remark(self->document) : NULL;
    if (g_strcmp0(old, self->remark) == 0)
        return;
    ramure_notice_line_show(self->source_line, is_damaged ? NOTICE_WARNING : NOTICE_REMARK,
                            self->remark);
    if (is_shown && weights_may_be_codes(weights_of(self)))
        ramure_notice_line_offer(self->source_line, _("Read as a Code"));
    if (is_shown && text_may_be_numbers(weights_of(self)))
        ramure_notice_line_offer(self->source_line, _("Read as Pixels"));
}

static void on_read_otherwise(RamureNotices *self)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "win.unit", "s",
                               weights_may_be_codes(weights_of(self)) ? "code" : "word");
}

static void on_document_changed(RamureNotices *self)
{
    follow_object(&self->document, ramure_session_get_document(self->session), self);
    follow_signal(self->document, "measured", show_remark, self);
    show_remark(self);
}

static void on_opened(RamureNotices *self)
{
    g_clear_pointer(&self->remark, g_free);
    show_remark(self);
}

void ramure_notices_follow(RamureNotices *self, RamureSession *session)
{
    g_return_if_fail(RAMURE_IS_NOTICES(self));
    g_return_if_fail(RAMURE_IS_SESSION(session));

    follow_object(&self->session, session, self);
    self->watch = ramure_file_watch_new(session, WATCH_INTERVAL_MS);
    follow_signal(self->watch, "changed", show_file_state, self);
    follow_signal(session, "opened", on_opened, self);
    follow_property(session, "document", on_document_changed, self);
    follow_property(session, "state", show_remark, self);
}

static void dispose(GObject *object)
{
    g_clear_object(&RAMURE_NOTICES(object)->watch);
    follow_object(&RAMURE_NOTICES(object)->session, NULL, object);
    follow_object(&RAMURE_NOTICES(object)->document, NULL, object);
    g_clear_pointer(&RAMURE_NOTICES(object)->remark, g_free);
    template_dispose(object);
}

static void ramure_notices_class_init(RamureNoticesClass *class)
{
    g_type_ensure(RAMURE_TYPE_NOTICE_LINE);
    template_set(class, "notices.ui");
    BIND_CHILDREN(class, RamureNotices, file_line, source_line);
    BIND_CALLBACKS(class, on_reload, on_read_otherwise);
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_notices_init(RamureNotices *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
