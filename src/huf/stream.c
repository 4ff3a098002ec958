/* The public functions on sources and sinks. */
#include "classic.h"
#include "survey.h"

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

static huf_status build_tree_of_source(huf_run *run, huf_tree **tree)
{
    huf_survey survey;

    run->total = run->source.expected_size;
    huf_status status = huf_survey_source(run, &run->sink, &survey);
    run->report.output_size = run->report.input_size;
    return status == HUF_OK ? huf_tree_build(survey.counts, 256, tree) : status;
}

static huf_status find_tree(huf_status (*find)(huf_run *run, huf_tree **tree),
                            const huf_source *source, const huf_sink *sink,
                            const huf_options *options, huf_report *report, huf_tree **tree)
{
    if (!tree)
        return HUF_ERROR_ARGUMENT;
    *tree = NULL;

    huf_run run;
    huf_status status = begin(&run, source, sink, options, report);
    if (status == HUF_OK)
        status = find(&run, tree);
    return huf_run_end(&run, status, report);
}

huf_status huf_tree_of_source(const huf_source *source, const huf_sink *sink,
                              const huf_options *options, huf_report *report, huf_tree **tree)
{
    return find_tree(build_tree_of_source, source, sink, options, report, tree);
}

huf_status huf_tree_stored_in(const huf_source *source, const huf_sink *sink,
                              const huf_options *options, huf_report *report, huf_tree **tree)
{
    return find_tree(huf_classic_read, source, sink, options, report, tree);
}
