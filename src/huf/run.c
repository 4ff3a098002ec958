#include "run.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* The sizes of the two structs in version 1.0. A caller built against any later header gives at
 * least as much. */
#define FIRST_OPTIONS_SIZE (offsetof(huf_options, context) + sizeof(void *))
#define FIRST_REPORT_SIZE (offsetof(huf_report, system_error) + sizeof(int))

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

huf_status huf_run_begin(huf_run *run, const huf_options *options, const huf_report *report)
{
    *run = (huf_run){.coder = &huf_table_coder};
    if ((options && options->struct_size < FIRST_OPTIONS_SIZE) ||
        (report && report->struct_size < FIRST_REPORT_SIZE))
        return HUF_ERROR_ARGUMENT;
    if (options)
        memcpy(&run->options, options, smaller(options->struct_size, sizeof *options));

    run->space = malloc(sizeof *run->space);
    return run->space ? HUF_OK : HUF_ERROR_MEMORY;
}

huf_status huf_run_end(huf_run *run, huf_status status, huf_report *report)
{
    if (report) {
        run->report.struct_size = report->struct_size;
        memcpy(report, &run->report, smaller(report->struct_size, sizeof *report));
    }
    free(run->space);
    return status;
}

huf_status huf_run_fail(huf_run *run, huf_status status, int system_error)
{
    run->report.system_error = system_error;
    return status;
}

bool huf_run_is_cancelled(const huf_run *run)
{
    return run->options.cancelled && run->options.cancelled(run->options.context);
}

static bool should_retry(int error)
{
    return error == EINTR || error == EAGAIN;
}

static void advance(huf_run *run, size_t size)
{
    run->done += size;
    if (run->done > run->total)
        run->total = 0; /* the source is longer than it said */
    if (run->options.progress)
        run->options.progress(run->options.context, run->done, run->total);
}

huf_status huf_run_read(huf_run *run, uint8_t *buffer, size_t capacity, size_t *size)
{
    *size = 0;
    while (*size < capacity) {
        if (huf_run_is_cancelled(run))
            return HUF_ERROR_CANCELLED;

        size_t got = 0;
        int error = run->source.read(run->source.context, buffer + *size, capacity - *size, &got);
        if (should_retry(error))
            continue;
        if (error)
            return huf_run_fail(run, HUF_ERROR_READ, error);
        if (got == 0)
            break;
        *size += got;
    }
    advance(run, *size);
    return HUF_OK;
}

huf_status huf_run_write_to(huf_run *run, const huf_sink *sink, const uint8_t *data, size_t size)
{
    for (size_t done = 0; sink->write && done < size;) {
        if (huf_run_is_cancelled(run))
            return HUF_ERROR_CANCELLED;

        size_t written = 0;
        int error = sink->write(sink->context, data + done, size - done, &written);
        if (should_retry(error))
            continue;
        if (error || written == 0)
            return huf_run_fail(run, HUF_ERROR_WRITE, error ? error : EIO);
        done += written;
    }
    return HUF_OK;
}

huf_status huf_run_write(huf_run *run, const uint8_t *data, size_t size)
{
    huf_status status = huf_run_write_to(run, &run->sink, data, size);

    if (status == HUF_OK)
        run->report.output_size += size;
    return status;
}
