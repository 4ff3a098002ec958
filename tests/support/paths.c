#include "paths.h"

#include "huf/api/buffer.h"

#include <stdlib.h>
#include <string.h>

static const unsigned thread_counts[THREAD_COUNTS] = {1, 2, 5};

static unsigned count_coders(void)
{
    unsigned count = 0;
    while (huf_coders[count] && huf_coder_is_supported(huf_coders[count]))
        count++;
    return count;
}

huf_status convert_plainly(huf_operation operation, huf_method method, Bytes in, Bytes *out)
{
    huf_options options = {sizeof options, .method = method};
    void *data = NULL;
    huf_status status = huf_convert_buffer(operation, &huf_plain_coder, in.data, in.size, &data,
                                           &out->size, &options);
    out->data = data;
    return status;
}

typedef struct {
    Bytes bytes;
    size_t position;
} Stream;

static int read_stream(void *context, void *buffer, size_t capacity, size_t *size)
{
    Stream *in = context;
    *size = in->bytes.size - in->position < capacity ? in->bytes.size - in->position : capacity;
    if (*size > 0)
        memcpy(buffer, in->bytes.data + in->position, *size);
    in->position += *size;
    return 0;
}

static int rewind_stream(void *context)
{
    ((Stream *)context)->position = 0;
    return 0;
}

huf_status convert_by_path(unsigned path, huf_operation operation, huf_method method, Bytes in,
                           size_t capacity, Bytes *out)
{
    const huf_coder *coder = huf_coders[path / THREAD_COUNTS % count_coders()];
    huf_options options = {sizeof options, .method = method,
                           .threads = thread_counts[path % THREAD_COUNTS]};
    if (path % 2 == 0) {
        *out = (Bytes){malloc(capacity + !capacity), capacity};
        return huf_convert_into(operation, coder, in.data, in.size, out->data, &out->size,
                                &options);
    }
    huf_run run;
    Collector collector = {.limit = SIZE_MAX};
    huf_run_begin(&run, &options, NULL);
    run.coder = coder;
    run.source = (huf_source){read_stream, rewind_stream, &(Stream){in, 0}, 0};
    run.sink = collector_sink(&collector);
    huf_status status = operation(&run);
    *out = (Bytes){collector.bytes.data, status < 0 ? 0 : collector.bytes.size};
    return status;
}

unsigned count_paths(void)
{
    return THREAD_COUNTS * count_coders();
}
