#include "app/session/size-watch.h"

#include "app/base/signals.h"
#include "app/base/task.h"

#include <string.h>

struct _RamureSizeWatch {
    GObject parent;
    RamureSession *session;
    huf_method method;

    const Weights *measured; /* the source that `size` is of, or NULL if it needs none */
    CompressedSize size;
    RamureProgress *measuring;
};

G_DEFINE_FINAL_TYPE(RamureSizeWatch, ramure_size_watch, G_TYPE_OBJECT)

/* The size is UNKNOWN_SIZE if the source could not be read. */
static CompressedSize measure_compressed_size(const Source *source, huf_method method,
                                              const huf_options *options)
{
    huf_options compression = options ? *options : (huf_options)HUF_OPTIONS_INIT;
    huf_report report = HUF_REPORT_INIT;
    huf_status status = HUF_ERROR_READ;
    huf_source file;

    compression.method = method;
    if (source->text) {
        g_autofree void *output = NULL;
        size_t size = 0;

        status =
            huf_compress_buffer(source->text, strlen(source->text), &output, &size, &compression);
        report.output_size = size;
    } else if (huf_source_open(&file, source->path) == 0) {
        status = huf_compress(&file, NULL, &compression, &report);
        huf_source_close(&file);
    }
    return (CompressedSize){method, status == HUF_OK ? report.output_size : UNKNOWN_SIZE};
}

typedef struct {
    CompressedSize result;
    Source source;
} Measuring;

static void clear_measuring(void *measuring)
{
    source_clear(&((Measuring *)measuring)->source);
}

static void measure(gpointer data, const huf_options *options)
{
    Measuring *measuring = data;

    measuring->result =
        measure_compressed_size(&measuring->source, measuring->result.method, options);
}

static void tell_document(RamureSizeWatch *self)
{
    ramure_document_set_compressed_size(ramure_session_get_document(self->session),
                                        self->measured ? &self->size : NULL);
}

static void on_measured(gpointer watch, gpointer measuring)
{
    RamureSizeWatch *self = watch;

    g_clear_object(&self->measuring);
    self->size = ((Measuring *)measuring)->result;
    tell_document(self);
}

/* A typed text is short enough to compress at once, and its figure would flicker at each key
 * otherwise. */
static void start_measuring(RamureSizeWatch *self, const Source *source)
{
    if (source->text) {
        self->size = measure_compressed_size(source, self->method, NULL);
        return;
    }

    Measuring *measuring = shared_new(sizeof *measuring, clear_measuring);
    *measuring = (Measuring){self->size, source_copy(source)};
    self->measuring = ramure_progress_new();
    task_start((Task){measuring, measure, self->measuring, on_measured, self, NULL});
}

static void update(RamureSizeWatch *self)
{
    RamureDocument *document = ramure_session_get_document(self->session);

    if (!document)
        return;

    const Code *code = ramure_document_get_code(document);
    bool is_wanted = self->method != HUF_METHOD_CLASSIC &&
                     ramure_session_get_state(self->session) == SESSION_DOCUMENT &&
                     (comes_from(code, ORIGIN_FILE) || comes_from(code, ORIGIN_TEXT));
    const Weights *wanted = is_wanted ? code->weights : NULL;

    if (wanted != self->measured || self->size.method != self->method) {
        progress_stop(&self->measuring);
        unref_in_background(self->measured);
        self->measured = shared_ref(wanted);
        self->size = (CompressedSize){self->method, UNKNOWN_SIZE};
        if (wanted)
            start_measuring(self, ramure_document_get_source(document));
    }
    tell_document(self);
}

void ramure_size_watch_set_method(RamureSizeWatch *self, huf_method method)
{
    g_return_if_fail(RAMURE_IS_SIZE_WATCH(self));

    self->method = method;
    update(self);
}

RamureSizeWatch *ramure_size_watch_new(RamureSession *session)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(session), NULL);

    RamureSizeWatch *self = g_object_new(RAMURE_TYPE_SIZE_WATCH, NULL);

    follow_object(&self->session, session, self);
    follow_property(session, "document", update, self);
    follow_property(session, "state", update, self);
    return self;
}

static void dispose(GObject *object)
{
    RamureSizeWatch *self = RAMURE_SIZE_WATCH(object);

    follow_object(&self->session, NULL, self);
    progress_stop(&self->measuring);
    shared_clear(&self->measured);
    G_OBJECT_CLASS(ramure_size_watch_parent_class)->dispose(object);
}

static void ramure_size_watch_class_init(RamureSizeWatchClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_size_watch_init(RamureSizeWatch *self)
{
}
