#include "study/compare/comparison.h"

#include "huf/io/spool.h"
#include "study/analysis/summary.h"
#include "study/base/i18n.h"
#include "study/base/memory.h"
#include "study/convert/status-text.h"
#include "study/text/numbers.h"

#include <math.h>
#include <zlib.h>

#define PASSES (METHODS + 1 + MAX_BLOCK + 1)
#define MACINTOSH_SHORT_CODES 15
#define GZIP_WRAPPER_SIZE 18

/* The caller's callbacks, for a job that reads its source many times. */
typedef struct {
    huf_options outer;
    huf_options inner;
    unsigned pass;
    Source source; /* a file that can be read again, or a table's text */
    huf_report report;
    Comparison *out;
} Job;

static void show_progress(void *context, uint64_t done, uint64_t total)
{
    const uint64_t steps = 1000;
    const Job *job = context;
    if (job->outer.progress)
        job->outer.progress(job->outer.context,
                            job->pass * steps + (uint64_t)(share_of(done, total) * (double)steps),
                            PASSES * steps);
}

static bool is_cancelled(void *context)
{
    const Job *job = context;
    return job->outer.cancelled && job->outer.cancelled(job->outer.context);
}

static void add_size(Comparison *comparison, const char *name, const char *title, uint64_t header,
                     uint64_t data_bits)
{
    comparison->sizes[comparison->size_count++] =
        (Size){name, title, header, (data_bits + 7) / 8, false};
}

static int count_output(void *counts, const void *data, size_t size, size_t *written)
{
    huf_count_bytes(data, size, counts);
    *written = size;
    return 0;
}

static huf_status run_method(Job *job, huf_method method, uint64_t output_counts[256])
{
    huf_source file;
    job->report.system_error = huf_source_open(&file, job->source.path);
    if (job->report.system_error)
        return HUF_ERROR_READ;
    job->inner.method = method;
    huf_status status = huf_compress(
        &file, method == HUF_METHOD_CLASSIC ? &(huf_sink){count_output, output_counts} : NULL,
        &job->inner, &job->report);
    huf_source_close(&file);
    add_size(job->out, huf_method_name(method), method_title(method),
             job->report.output_size - (job->report.data_bits + 7) / 8, job->report.data_bits);
    job->out->sizes[method].is_raw = method != HUF_METHOD_CLASSIC && job->report.input_size > 0 &&
                                     job->report.data_bits == 8 * job->report.input_size;
    job->pass++;
    return status;
}

static void pour(z_stream *stream, const void *data, size_t size, int flush)
{
    uint8_t discarded[16384];
    stream->next_in = (Bytef *)data;
    stream->avail_in = (uInt)size;
    do {
        stream->next_out = discarded;
        stream->avail_out = sizeof discarded;
        deflate(stream, flush);
    } while (stream->avail_out == 0);
}

static int feed_zlib(void *stream, const void *data, size_t size, size_t *written)
{
    pour(stream, data, size, Z_NO_FLUSH);
    *written = size;
    return 0;
}

static huf_status run_gzip(Job *job)
{
    const int usual_memory_level = 8;
    z_stream stream = {0};
    if (deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, -MAX_WBITS, usual_memory_level,
                     Z_DEFAULT_STRATEGY) != Z_OK)
        return HUF_ERROR_MEMORY;
    huf_status status =
        source_read(&job->source, &(huf_sink){feed_zlib, &stream}, &job->inner, &job->report);
    pour(&stream, NULL, 0, Z_FINISH);
    add_size(job->out, "gzip", _("gzip"), GZIP_WRAPPER_SIZE, 8 * (uint64_t)stream.total_out);
    deflateEnd(&stream);
    job->pass++;
    return status;
}

/* A fixed-length code and the Macintosh's both need the list of their bytes. */
static void add_references(Comparison *out, const Analysis *bytes,
                           const uint64_t classic_counts[256])
{
    uint64_t macintosh = 0;
    for (uint32_t i = 0; i < bytes->leaf_count; i++)
        macintosh += bytes->ranked[i]->weight * (i < MACINTOSH_SHORT_CODES ? 4 : 12);
    uint64_t twice = 0;
    huf_tree *second = NULL;
    huf_classic_size(classic_counts, &twice);
    huf_tree_build(classic_counts, 256, &second);
    uint64_t twice_bits = huf_tree_bits(allocated(second));
    huf_tree_free(second);

    out->plain_size = bytes->total;
    add_size(out, "8-bit", _("8 bits a symbol"), 0, 8 * bytes->total);
    add_size(out, "fixed", _("Fixed length"), bytes->distinct,
             summary_fixed_length(bytes) * bytes->total);
    add_size(out, "macintosh", _("Macintosh, 4 or 12"),
             bytes->distinct < MACINTOSH_SHORT_CODES ? bytes->distinct : MACINTOSH_SHORT_CODES,
             macintosh);
    add_size(out, "classic-twice", _("Classic twice"), twice - (twice_bits + 7) / 8, twice_bits);
    add_size(out, "entropy", _("Entropy"), 0,
             (uint64_t)ceil(analysis_entropy(bytes) * (double)bytes->total));
}

static huf_status analyse(Job *job, Unit unit, unsigned block, Analysis **analysis, char **message)
{
    Source source = job->source;
    source.unit = unit;
    source.block = block;
    huf_status status = source_analyse(&source, &job->inner, analysis, message);
    job->pass++;
    return status;
}

static char *measure_sizes(Job *job, const char *name)
{
    uint64_t classic_counts[256] = {0};
    huf_status status = HUF_OK;
    for (unsigned method = 0; method < METHODS && status == HUF_OK; method++)
        status = run_method(job, method, classic_counts);
    if (status != HUF_OK)
        return describe_status(status, &job->report, name, NULL);

    Analysis *bytes = NULL;
    char *message = NULL;
    if (analyse(job, UNIT_BYTE, 1, &bytes, &message) < 0)
        return message;
    add_references(job->out, bytes, classic_counts);
    analysis_free(bytes);
    status = run_gzip(job);
    return status == HUF_OK ? NULL : describe_status(status, &job->report, name, NULL);
}

static char *measure_blocks(Job *job)
{
    for (unsigned block = 1; block <= MAX_BLOCK; block++) {
        Analysis *analysis = NULL;
        char *message = NULL;
        huf_status status = analyse(job, job->source.unit, block, &analysis, &message);
        if (status < 0 && (block == 1 || status != HUF_ERROR_TOO_LARGE))
            return message;
        free(message);
        if (!analysis || analysis->total == 0) {
            analysis_free(analysis);
            break;
        }
        job->out->entropy = block == 1 ? analysis_entropy(analysis) : job->out->entropy;
        job->out->unit = analysis->unit;
        job->out->block_means[job->out->block_count++] = analysis_mean_length(analysis);
        analysis_free(analysis);
    }
    return NULL;
}

static bool can_be_read_again(const Source *source)
{
    struct stat info;
    return source->kind == SOURCE_FILE && source->path && stat(source->path, &info) == 0 &&
           S_ISREG(info.st_mode) && info.st_size > 0;
}

/* A text, a pipe, or what a .HUF holds, is first copied to a file that has no name. */
static char *compare_bytes(Job *job, const Source *source, const char *name)
{
    huf_descriptor spool = {.fd = -1};
    huf_status status = HUF_OK;
    AUTO_FREE char *path = NULL;
    if (!can_be_read_again(source)) {
        job->report.system_error = huf_spool_open(&spool);
        huf_sink sink = huf_descriptor_sink(&spool);
        status = job->report.system_error ? HUF_ERROR_WRITE
                                          : source_read(source, &sink, &job->inner, &job->report);
        path = format("/proc/self/fd/%d", spool.fd);
    }
    job->source = (Source){
        .path = path ? path : source->path, .name = name, .unit = source->unit, .is_literal = true};
    char *problem = status < 0
                        ? describe_status(status == HUF_ERROR_WRITE ? HUF_ERROR_SPOOL : status,
                                          &job->report, name, NULL)
                        : measure_sizes(job, name);
    problem = problem ? problem : measure_blocks(job);
    huf_descriptor_close(&spool);
    return problem;
}

char *compare_source(const Source *source, const huf_options *options, Comparison *comparison)
{
    const char *name = source->name ? source->name : source->path;
    Job job = {.outer = options ? *options : (huf_options){0},
               .source = *source,
               .report = HUF_REPORT_INIT,
               .out = comparison};
    job.inner =
        (huf_options){sizeof job.inner, .threads = job.outer.threads, .progress = show_progress,
                      .cancelled = is_cancelled, .context = &job};
    *comparison = (Comparison){0};
    if (source->kind != SOURCE_WEIGHTS) {
        Source recognised = *source;
        source_recognise(&recognised, &job.inner);
        return compare_bytes(&job, &recognised, name);
    }
    char *problem = NULL;
    AUTO_FREE char *text =
        source->text ? NULL : read_table_file(source->path, name, &job.inner, &problem);
    job.source.text = text ? text : source->text;
    return problem ? problem : measure_blocks(&job);
}
