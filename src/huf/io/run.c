#include "huf/io/run.h"

#include <errno.h>
#include <string.h>

/* These are the sizes of the two structs in version 1.0. A caller built against any later header
 * gives at least as much. */
#define FIRST_OPTIONS_SIZE (offsetof(huf_options, context) + sizeof(void *))
#define FIRST_REPORT_SIZE (offsetof(huf_report, found) + sizeof(char[8]))

_Static_assert(offsetof(huf_options, struct_size) == 0 && offsetof(huf_report, struct_size) == 0,
               "A caller's struct of any version is copied as bytes, and starts with its size.");

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

huf_status huf_run_begin(huf_run *run, const huf_options *options, const huf_report *report)
{
    *run = (huf_run){.coder = huf_fastest_coder()};
    if ((options && options->struct_size < FIRST_OPTIONS_SIZE) ||
        (report && report->struct_size < FIRST_REPORT_SIZE))
        return HUF_ERROR_ARGUMENT;
    if (options)
        memcpy(&run->options, options, smaller(options->struct_size, sizeof *options));
    return HUF_OK;
}

huf_status huf_run_end(huf_run *run, huf_status status, huf_report *report)
{
    if (status == HUF_ERROR_READ || status == HUF_ERROR_WRITE)
        run->report.system_error = status == HUF_ERROR_READ ? run->read_error : run->write_error;
    if (status == HUF_ERROR_SPOOL)
        run->report.system_error = run->write_error ? run->write_error : run->read_error;
    run->report.input_size = run->offset;
    if (report) {
        run->report.struct_size = report->struct_size;
        memcpy(report, &run->report, smaller(report->struct_size, sizeof *report));
    }
    return status;
}

huf_status huf_run_fail(huf_run *run, huf_status status, int system_error)
{
    *(status == HUF_ERROR_READ ? &run->read_error : &run->write_error) = system_error;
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

/* Fills the buffer with the bytes that were read ahead, then from the source until it ends. */
static huf_status fill_buffer(huf_run *run, uint8_t *buffer, size_t capacity, size_t *size)
{
    *size = smaller(run->lookahead_size, capacity);
    memcpy(buffer, run->lookahead, *size);
    while (*size < capacity && !run->is_at_end) {
        size_t got = 0;
        int error = run->source.read(run->source.context, buffer + *size, capacity - *size, &got);
        if (error && !should_retry(error))
            return huf_run_fail(run, HUF_ERROR_READ, error);
        run->is_at_end = !error && got == 0;
        *size += error ? 0 : got;
        if (*size < capacity && (run->has_failed || huf_run_is_cancelled(run)))
            return HUF_ERROR_CANCELLED;
    }
    return HUF_OK;
}

/* The buffer holds `filled` bytes, of which the caller takes the first `taken`. This keeps the
 * others for the next call, with any that were read ahead and did not fit in the buffer. */
static void keep_lookahead(huf_run *run, const uint8_t *buffer, size_t filled, size_t taken)
{
    if (run->lookahead_size >= filled) {
        run->lookahead_size -= taken;
        memmove(run->lookahead, run->lookahead + taken, run->lookahead_size);
    } else {
        run->lookahead_size = filled - taken;
        HUF_ASSERT_MARGIN(run->lookahead_size <= sizeof run->lookahead);
        memcpy(run->lookahead, buffer + taken, run->lookahead_size);
    }
}

huf_status huf_run_take(huf_run *run, uint8_t *buffer, size_t size, size_t lookahead,
                        huf_input *input)
{
    *input = (huf_input){buffer, 0};
    if (huf_run_is_cancelled(run))
        return HUF_ERROR_CANCELLED;
    if (run->source.read) {
        huf_status status = fill_buffer(run, buffer, size + lookahead, &input->size);
        if (status != HUF_OK)
            return status;
        keep_lookahead(run, buffer, input->size, smaller(size, input->size));
    } else if (run->offset < run->memory_size) {
        *input = (huf_input){run->memory + run->offset,
                             smaller(size + lookahead, run->memory_size - (size_t)run->offset)};
    }

    run->offset += smaller(size, input->size);
    run->done += smaller(size, input->size);
    if (run->done > run->total)
        run->total = 0; /* the source is longer than it said */
    if (run->options.progress)
        run->options.progress(run->options.context, run->done, run->total);
    return HUF_OK;
}

huf_status huf_run_rewind(huf_run *run)
{
    int error = run->source.read ? run->source.rewind(run->source.context) : 0;

    run->offset = 0;
    run->lookahead_size = 0;
    run->is_at_end = false;
    return error ? huf_run_fail(run, HUF_ERROR_READ, error) : HUF_OK;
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

huf_status huf_run_reserve(huf_run *run, size_t size, uint8_t *buffer, uint8_t **destination)
{
    if (run->output && size > run->output_capacity - run->report.output_size)
        return HUF_ERROR_NO_ROOM;
    *destination = run->output ? run->output + run->report.output_size : buffer;
    run->report.output_size += size;
    return HUF_OK;
}

uint8_t *huf_run_next_destination(const huf_run *run, size_t size)
{
    bool is_known = run->output && run->options.threads <= 1 &&
                    size <= run->output_capacity - run->report.output_size;
    return is_known ? run->output + run->report.output_size : NULL;
}

huf_status huf_run_flush(huf_run *run, const uint8_t *destination, size_t size)
{
    return huf_run_write_to(run, &run->sink, destination, size);
}

huf_status huf_run_write(huf_run *run, const uint8_t *data, size_t size)
{
    uint8_t *destination = NULL;
    huf_status status = huf_run_reserve(run, size, NULL, &destination);

    if (destination)
        memcpy(destination, data, size);
    return status == HUF_OK ? huf_run_flush(run, data, size) : status;
}

huf_status huf_read_fully(const huf_source *source, void *buffer, size_t capacity, size_t *size,
                          const huf_options *options, huf_report *report)
{
    huf_run run = {.source = *source, .options = options ? *options : (huf_options){0}};

    *size = 0;

    huf_status status = huf_run_is_cancelled(&run) ? HUF_ERROR_CANCELLED
                                                   : fill_buffer(&run, buffer, capacity, size);
    report->system_error = run.read_error;
    return status;
}

huf_status huf_write_fully(const huf_sink *sink, const void *data, size_t size,
                           const huf_options *options, huf_report *report)
{
    huf_run run = {.options = options ? *options : (huf_options){0}};
    huf_status status = sink ? huf_run_write_to(&run, sink, data, size) : HUF_OK;

    report->system_error = run.write_error;
    return status;
}
