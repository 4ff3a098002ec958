/* The public functions on sources and sinks. */
#include "stream.h"

#include "classic.h"

static huf_status begin(huf_run *run, const huf_source *source, const huf_sink *sink,
                        const huf_options *options, const huf_report *report)
{
    huf_status status = huf_run_begin(run, options, report);
    if (!source || !source->read || (sink && !sink->write))
        return HUF_ERROR_ARGUMENT;

    run->source = *source;
    if (sink)
        run->sink = *sink;
    return status;
}

static huf_status convert(huf_operation operation, const huf_source *source, const huf_sink *sink,
                          const huf_options *options, huf_report *report)
{
    huf_run run;
    huf_status status = begin(&run, source, sink, options, report);

    if (status == HUF_OK)
        status = operation(&run);
    return huf_run_end(&run, status, report);
}

huf_status huf_compress(const huf_source *source, const huf_sink *sink, const huf_options *options,
                        huf_report *report)
{
    return convert(huf_classic_compress, source, sink, options, report);
}

huf_status huf_decompress(const huf_source *source, const huf_sink *sink,
                          const huf_options *options, huf_report *report)
{
    return convert(huf_classic_decompress, source, sink, options, report);
}

huf_status huf_tree_stored_in(const huf_source *source, const huf_sink *sink,
                              const huf_options *options, huf_report *report, huf_tree **tree)
{
    if (!tree)
        return HUF_ERROR_ARGUMENT;
    *tree = NULL;
    huf_run run;
    huf_status status = begin(&run, source, sink, options, report);
    if (status == HUF_OK)
        status = huf_classic_read(&run, tree);
    return huf_run_end(&run, status, report);
}

static huf_status copy(huf_run *run)
{
    size_t size = HUF_CHUNK_SIZE;
    huf_status status = HUF_OK;
    run->total = run->source.expected_size;
    while (status == HUF_OK && size == HUF_CHUNK_SIZE) {
        status = huf_run_read(run, run->space->input, HUF_CHUNK_SIZE, &size);
        run->report.input_size += size;
        if (status == HUF_OK)
            status = huf_run_write(run, run->space->input, size);
    }
    return status;
}

huf_status huf_copy(const huf_source *source, const huf_sink *sink, const huf_options *options,
                    huf_report *report)
{
    return convert(copy, source, sink, options, report);
}
