#include "study/base/streams.h"

#include "base/cancel.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

static bool is_final(int error)
{
    return error != 0 && error != EAGAIN && error != EINTR;
}

int read_fully(const huf_source *source, void *buffer, size_t capacity, size_t *size,
               const huf_options *options)
{
    for (*size = 0; *size < capacity;) {
        size_t got = 0;

        if (work_is_cancelled(options))
            return ECANCELED;

        int error =
            source->read(source->context, (uint8_t *)buffer + *size, capacity - *size, &got);
        if (is_final(error) || (!error && got == 0))
            return error;
        *size += error ? 0 : got;
    }
    return 0;
}

int write_fully(const huf_sink *sink, const void *data, size_t size, const huf_options *options)
{
    for (size_t done = 0; sink && done < size;) {
        size_t written = 0;

        if (work_is_cancelled(options))
            return ECANCELED;

        int error = sink->write(sink->context, (const uint8_t *)data + done, size - done, &written);
        if (is_final(error) || (!error && written == 0))
            return error ? error : EIO;
        done += error ? 0 : written;
    }
    return 0;
}

huf_status status_of_error(int error, huf_status failure, huf_report *report)
{
    if (error == 0 || error == ECANCELED)
        return error ? HUF_ERROR_CANCELLED : HUF_OK;
    report->system_error = error;
    return failure;
}

static int read_memory(void *context, void *buffer, size_t capacity, size_t *size)
{
    Bytes *rest = context;

    *size = rest->size < capacity ? rest->size : capacity;
    if (*size > 0) {
        memcpy(buffer, rest->data, *size);
        *rest = (Bytes){rest->data + *size, rest->size - *size};
    }
    return 0;
}

huf_source memory_source(Bytes *rest)
{
    return (huf_source){.read = read_memory, .context = rest, .expected_size = rest->size};
}

static int write_to_descriptor(void *descriptor, const void *data, size_t size, size_t *written)
{
    ssize_t result = write(*(int *)descriptor, data, size);

    *written = result < 0 ? 0 : (size_t)result;
    return result < 0 ? errno : 0;
}

huf_sink descriptor_sink(int *descriptor)
{
    return (huf_sink){write_to_descriptor, descriptor};
}
