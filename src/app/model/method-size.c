#include "app/model/method-size.h"

#include <string.h>

CompressedSize measure_compressed_size(const Source *source, huf_method method,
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
    CompressedSize result; /* first, so that done() can take the whole for it */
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

void measure_compressed_size_in_task(const Source *source, huf_method method,
                                     RamureProgress *progress, TaskDone done, gpointer owner)
{
    Measuring *measuring = shared_new(sizeof *measuring, clear_measuring);

    *measuring = (Measuring){{method, UNKNOWN_SIZE}, source_copy(source)};
    task_start((Task){measuring, measure, progress, done, owner, NULL});
}
