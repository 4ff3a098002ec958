#include "sources/courses/rereader.h"

#include "base/memory.h"
#include "base/streams.h"
#include "huf/huf-internal.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

huf_status rereader_open(Rereader *rereader, const huf_source *source, const huf_options *options,
                         huf_report *report)
{
    *rereader = (Rereader){{allocate(REREADER_START_SIZE, 1), 0}, .source = source, .copy = -1};

    Bytes *start = &rereader->start;
    huf_status status =
        huf_read_fully(source, start->data, REREADER_START_SIZE, &start->size, options, report);
    rereader->replayed = start->size;
    rereader->is_whole = start->size < REREADER_START_SIZE;
    rereader->size = rereader->is_whole ? start->size : source->expected_size;
    return status;
}

void rereader_close(Rereader *rereader)
{
    bytes_clear(&rereader->start);
    if (rereader->copy >= 0)
        close(rereader->copy);
}

static int read_again(void *context, void *buffer, size_t capacity, size_t *size)
{
    Rereader *rereader = context;
    int error = 0;

    *size = 0;
    if (rereader->position < rereader->replayed) {
        size_t left = rereader->replayed - (size_t)rereader->position;

        *size = left < capacity ? left : capacity;
        memcpy(buffer, rereader->start.data + rereader->position, *size);
    } else if (rereader->copy >= 0) {
        ssize_t result = pread(rereader->copy, buffer, capacity, (off_t)rereader->position);

        error = result < 0 ? errno : 0;
        *size = result < 0 ? 0 : (size_t)result;
    } else if (!rereader->is_whole) {
        rereader->has_read_on = true;
        error = rereader->source->read(rereader->source->context, buffer, capacity, size);
    }
    rereader->position += error ? 0 : *size;
    return error;
}

huf_status rereader_begin(Rereader *rereader, huf_source *reading, huf_report *report)
{
    *reading = (huf_source){read_again, NULL, rereader, rereader->size};
    rereader->position = 0;
    if (!rereader->has_read_on || rereader->copy >= 0)
        return HUF_OK;

    rereader->replayed = 0;
    report->system_error = rereader->source->rewind(rereader->source->context);
    return report->system_error ? HUF_ERROR_READ : HUF_OK;
}

huf_status rereader_keep_copy(Rereader *rereader, const huf_options *options, huf_report *report)
{
    if (rereader->is_whole || rereader->source->rewind || rereader->copy >= 0)
        return HUF_OK;

    int copy = huf_open_scratch_file();
    report->system_error = copy < 0 ? errno : 0;
    if (copy < 0)
        return HUF_ERROR_SPOOL;

    huf_source reading = {read_again, NULL, rereader, rereader->size};
    huf_sink sink = descriptor_sink(&copy);
    huf_status status = huf_copy(&reading, &sink, options, report);
    rereader->copy = copy;
    rereader->size = report->input_size;
    return status == HUF_ERROR_WRITE ? HUF_ERROR_SPOOL : status;
}
