/* Implements the functions of huf.h and huf-internal.h that read from a huf_source and write to a
 * huf_sink. */
#include "huf/formats/formats.h"
#include "huf/huf-internal.h"
#include "huf/io/first-pass.h"

static huf_status begin_run(huf_run *run, const huf_source *source, const huf_sink *sink,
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
    huf_status status = begin_run(&run, source, sink, options, report);

    if (status == HUF_OK)
        status = operation(&run);
    return huf_run_end(&run, status, report);
}

huf_status huf_compress(const huf_source *source, const huf_sink *sink, const huf_options *options,
                        huf_report *report)
{
    return convert(huf_run_compress, source, sink, options, report);
}

huf_status huf_decompress(const huf_source *source, const huf_sink *sink,
                          const huf_options *options, huf_report *report)
{
    return convert(huf_run_decompress, source, sink, options, report);
}

huf_status huf_tree_stored_in(const huf_source *source, const huf_sink *sink,
                              const huf_options *options, huf_report *report, huf_tree **tree)
{
    if (!tree)
        return HUF_ERROR_ARGUMENT;
    *tree = NULL;

    huf_run run;
    huf_status status = begin_run(&run, source, sink, options, report);
    run.options.flags &= ~(unsigned)HUF_SKIP_FIT; /* the weights need the counts */
    if (status == HUF_OK)
        status = huf_run_decompress_keeping_tree(&run, tree);
    return huf_run_end(&run, status, report);
}

static huf_status take_slice(void *run, void *slice)
{
    return huf_slice_take(run, slice);
}

static huf_status write_slice(void *run, void *worker)
{
    const huf_slice *slice = worker;
    return huf_run_write(run, slice->input.bytes, slice->input.size);
}

static huf_status copy_input(huf_run *run)
{
    const huf_pipeline pipeline = {
        .stages = {{take_slice, true}, {write_slice, true}},
        .worker_size = sizeof(huf_slice),
        .max_threads = 2,
    };
    run->total = run->source.expected_size;
    return huf_pipeline_run(&pipeline, run, run);
}

huf_status huf_copy(const huf_source *source, const huf_sink *sink, const huf_options *options,
                    huf_report *report)
{
    return convert(copy_input, source, sink, options, report);
}
