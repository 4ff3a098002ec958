#include "study/compare/comparison.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/passes.h"
#include "base/problem.h"
#include "code/baseline.h"
#include "code/blocks.h"
#include "huf/huf-internal.h"
#include "sources/methods.h"
#include "sources/scratch-copy.h"

#include <math.h>
#include <zlib.h>

/* The source is read once for each method, once to count its bytes, once for each size of block,
 * and once for gzip. */
#define PASSES (METHODS + 1 + MAX_BLOCK + 1)

/* The Macintosh code gives 4 bits to this many of the commonest bytes, and 12 to the others. */
#define MACINTOSH_SHORT_CODES 15

/* A gzip file has this many bytes of header and trailer around its compressed data. */
#define GZIP_WRAPPER_SIZE 18

/* This is the state of a comparison while it runs. */
typedef struct {
    Passes passes;
    huf_options pass_options;
    Source source; /* a file that can be read again, or a table */
    huf_report report;
    Comparison *comparison;
} ComparisonRun;

static void add_size(Comparison *comparison, const char *name, const char *title, uint64_t header,
                     uint64_t data_bits)
{
    comparison->sizes[comparison->size_count++] =
        (MethodSize){name, title, header, (data_bits + 7) / 8, false, 8 * header, data_bits};
}

static int count_output(void *counts, const void *data, size_t size, size_t *written)
{
    huf_count_bytes(data, size, counts);
    *written = size;
    return 0;
}

/* Adds the size of one method. The bytes of the classic output are also counted, in
 * `output_counts`, to work out what compressing it a second time would give. */
static huf_status run_method(ComparisonRun *run, huf_method method, uint64_t output_counts[256])
{
    huf_source file;

    run->report.system_error = huf_source_open(&file, run->source.path);
    if (run->report.system_error)
        return HUF_ERROR_READ;
    run->pass_options.method = method;

    huf_status status = huf_compress(
        &file, method == HUF_METHOD_CLASSIC ? &(huf_sink){count_output, output_counts} : NULL,
        &run->pass_options, &run->report);
    huf_source_close(&file);
    add_size(run->comparison, huf_method_name(method), method_title(method),
             run->report.output_size - (run->report.data_bits + 7) / 8, run->report.data_bits);
    run->comparison->sizes[method].is_raw = method != HUF_METHOD_CLASSIC &&
                                            run->report.input_size > 0 &&
                                            run->report.data_bits == 8 * run->report.input_size;
    run->passes.finished++;
    return status;
}

/* zlib's own total has only 32 bits on some processors. */
typedef struct {
    z_stream stream;
    uint64_t output_size;
} Deflater;

static void deflate_and_discard(Deflater *deflater, const void *data, size_t size, int flush)
{
    z_stream *stream = &deflater->stream;
    uint8_t discarded[16384];

    stream->next_in = (Bytef *)data;
    stream->avail_in = (uInt)size;
    do {
        stream->next_out = discarded;
        stream->avail_out = sizeof discarded;
        deflate(stream, flush);
        deflater->output_size += sizeof discarded - stream->avail_out;
    } while (stream->avail_out == 0);
}

static int feed_zlib(void *deflater, const void *data, size_t size, size_t *written)
{
    *written = size < SLOW_SINK_PIECE ? size : SLOW_SINK_PIECE;
    deflate_and_discard(deflater, data, *written, Z_NO_FLUSH);
    return 0;
}

static huf_status run_gzip(ComparisonRun *run)
{
    const int usual_memory_level = 8;
    Deflater deflater = {0};

    if (deflateInit2(&deflater.stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, -MAX_WBITS,
                     usual_memory_level, Z_DEFAULT_STRATEGY) != Z_OK)
        return HUF_ERROR_MEMORY;

    huf_status status = source_read(&run->source, &(huf_sink){feed_zlib, &deflater},
                                    &run->pass_options, &run->report);
    deflate_and_discard(&deflater, NULL, 0, Z_FINISH);
    add_size(run->comparison, "gzip", _("gzip"), GZIP_WRAPPER_SIZE, 8 * deflater.output_size);
    run->comparison->sizes[run->comparison->size_count - 1].tree_bits = 0; /* among its codes */
    deflateEnd(&deflater.stream);
    run->passes.finished++;
    return status;
}

/* Adds every reference but gzip; their sizes follow from the counts alone. The header of the
 * fixed-length code lists the bytes that occur, and that of the Macintosh code those with 4
 * bits. */
static void add_references(Comparison *comparison, const Code *bytes,
                           const uint64_t classic_counts[256])
{
    uint64_t macintosh_bits = 0;

    for (uint32_t i = 0; i < bytes->leaf_count; i++)
        macintosh_bits += bytes->ranked[i]->weight * (i < MACINTOSH_SHORT_CODES ? 4 : 12);

    uint64_t twice_size = 0;
    huf_tree *second_tree = NULL;
    huf_classic_size(classic_counts, &twice_size);
    huf_classic_tree(classic_counts, &second_tree);

    uint64_t twice_bits = huf_tree_bits(check_allocation(second_tree));
    uint64_t twice_tree_bits = bytes->weights->total > 0
                                   ? huf_classic_header_bits(second_tree) - HUF_PADDING_COUNT_BITS
                                   : 0;
    huf_tree_free(second_tree);

    comparison->plain_size = bytes->weights->total;
    add_size(comparison, "8-bit", _("8 bits a symbol"), 0, 8 * bytes->weights->total);
    /* Translators: a code in which every symbol has the same number of bits. */
    add_size(comparison, "fixed", _("Fixed length"), bytes->weights->distinct,
             shortest_fixed_length(bytes) * bytes->weights->total);
    /* Translators: an old code that gives each symbol 4 bits or 12. */
    add_size(comparison, "macintosh", _("Macintosh, 4 or 12 bits"),
             bytes->weights->distinct < MACINTOSH_SHORT_CODES ? bytes->weights->distinct
                                                              : MACINTOSH_SHORT_CODES,
             macintosh_bits);
    /* Translators: the method Classic, applied again to its own output. */
    add_size(comparison, "classic-twice", _("Classic twice"), twice_size - (twice_bits + 7) / 8,
             twice_bits);
    comparison->sizes[comparison->size_count - 1].tree_bits = twice_tree_bits;
    add_size(comparison, "entropy", _("Entropy"), 0,
             (uint64_t)ceil(code_entropy(bytes) * (double)bytes->weights->total));
}

/* Best is whichever of the others takes the fewest bits. */
static huf_status measure_codes(Comparison *comparison, Bytes text)
{
    MethodSize *best = &comparison->sizes[HUF_METHOD_BEST];
    huf_status status = HUF_OK;

    for (huf_method method = 0; method < HUF_METHOD_BEST && status == HUF_OK; method++) {
        MethodSize *size = &comparison->sizes[method];

        status =
            huf_measure_method(method, text.data, text.size, &size->tree_bits, &size->code_bits);
        if (method == 0 || size->tree_bits + size->code_bits < best->tree_bits + best->code_bits) {
            best->tree_bits = size->tree_bits;
            best->code_bits = size->code_bits;
        }
    }
    return status;
}

/* A given code would fit no block, and may not be optimal, so the rule is not the source's. */
static Code *read_code(ComparisonRun *run, const Unit *unit, unsigned block, Problem **problem)
{
    Source source = run->source;

    source.unit = unit;
    source.block = block;
    source.rule = NULL;
    source.conventions = (Conventions){0};

    Code *code = code_of_source(&source, &run->pass_options, problem);
    run->passes.finished++;
    return code;
}

/* The blocks of a table follow from its rows, so it need not be read again. Past a limit, this
 * gives NULL and perhaps no problem. */
static Code *code_of_blocks(ComparisonRun *run, const Weights *rows, unsigned block,
                            Problem **problem)
{
    AUTO_SHARED const Weights *blocks = weights_in_blocks(rows, block, &run->pass_options);

    run->passes.finished++;
    if (!blocks && work_is_cancelled(&run->pass_options))
        *problem = problem_cancelled();
    return blocks ? code_new(blocks, &lightest_left_rule, (Conventions){0}, NULL,
                             &run->pass_options, problem)
                  : NULL;
}

static Problem *measure_sizes(ComparisonRun *run, const char *name)
{
    uint64_t classic_counts[256] = {0};
    huf_status status = HUF_OK;

    for (unsigned method = 0; method < METHODS && status == HUF_OK; method++)
        status = run_method(run, method, classic_counts);
    if (status != HUF_OK)
        return problem_from_status(status, &run->report, name, NULL);

    Problem *problem = NULL;
    AUTO_SHARED const Code *bytes = read_code(run, &byte_unit, 1, &problem);
    if (!bytes)
        return problem;
    add_references(run->comparison, bytes, classic_counts);
    run->comparison->is_short =
        bytes->weights->total > 0 && bytes->weights->total <= HUF_MAX_MEASURED_SIZE;
    if (run->comparison->is_short)
        status = measure_codes(run->comparison, bytes->weights->text.start);

    return problem_from_status(status == HUF_OK ? run_gzip(run) : status, &run->report, name, NULL);
}

static bool blocks_are_too_large(const Problem *problem)
{
    return problem->code == PROBLEM_TOO_MANY_SYMBOLS || problem->code == PROBLEM_WEIGHTS_TOO_LARGE;
}

/* Finds the mean length for each size of block. It stops, with no error, at the first size that
 * passes a limit. */
static Problem *measure_blocks(ComparisonRun *run)
{
    Comparison *comparison = run->comparison;
    Problem *problem = NULL;
    AUTO_SHARED const Code *single = read_code(run, run->source.unit, 1, &problem);

    if (!single)
        return problem;
    problem_clear(&problem);
    if (single->weights->total == 0)
        return NULL;
    comparison->entropy = code_entropy(single);
    comparison->is_of_rows = !weights_have_text(single->weights);
    comparison->has_wide_characters = single->weights->total < single->weights->text.size;
    comparison->block_means[comparison->block_count++] = code_mean_length(single);
    for (unsigned block = 2; block <= MAX_BLOCK; block++) {
        AUTO_SHARED const Code *code = comparison->is_of_rows
                                           ? code_of_blocks(run, single->weights, block, &problem)
                                           : read_code(run, run->source.unit, block, &problem);

        if (!code)
            break;
        comparison->block_means[comparison->block_count++] = code_mean_length(code);
    }
    if (problem && blocks_are_too_large(problem))
        problem_clear(&problem);
    return problem;
}

/* Every pass opens the source again. So a text, a pipe or the content of a .HUF is first copied. */
static Problem *compare_bytes(ComparisonRun *run, const Source *source, const char *name)
{
    AUTO_SCRATCH_COPY copy = {0};
    bool needs_copy = source->kind != SOURCE_FILE || !can_be_read_again(source->path);
    Problem *problem = needs_copy ? scratch_copy_make(source, &run->pass_options, &copy) : NULL;

    run->source = (Source){.path = needs_copy ? copy.path : source->path,
                           .name = name,
                           .unit = source->unit,
                           .is_read_as_plain = true};
    problem = problem ? problem : measure_sizes(run, name);
    return problem ? problem : measure_blocks(run);
}

Problem *compare_source(const Source *source, const huf_options *options, Comparison *comparison)
{
    ComparisonRun run = {.passes = {options, PASSES, 0},
                         .source = *source,
                         .report = HUF_REPORT_INIT,
                         .comparison = comparison};

    run.pass_options = options_for_passes(&run.passes);
    *comparison = (Comparison){0};
    if (source->kind == SOURCE_CODE)
        return problem_new(PROBLEM_CODE_HAS_NO_WEIGHTS);
    if (source->tree > 0 || source->kind == SOURCE_WEIGHTS)
        return measure_blocks(&run);

    Source recognised = *source;
    source_recognise(&recognised, &run.pass_options);
    return compare_bytes(&run, &recognised, source_name(source));
}
