#include "study/source/source.h"

#include "huf/huf-internal.h"
#include "study/base/memory.h"
#include "study/given/given-code.h"
#include "study/source/symbol-counter.h"
#include "study/source/table-blocks.h"
#include "study/tables/table-reader.h"
#include "study/tables/table-weights.h"
#include "study/text/encoding.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

Source source_copy(const Source *source)
{
    Source copy = *source;

    copy.path = copy_string_or_null(source->path);
    copy.name = copy_string_or_null(source->name);
    copy.text = copy_string_or_null(source->text);
    copy.code = copy_string_or_null(source->code);
    return copy;
}

void source_clear(Source *source)
{
    free((char *)source->path);
    free((char *)source->name);
    free((char *)source->text);
    free((char *)source->code);
}

const char *source_name(const Source *source)
{
    return source->name ? source->name : source->path;
}

Bytes read_start(const char *path, size_t size, const huf_options *options)
{
    struct stat info;
    huf_source file;
    Bytes start = {allocate(size, 1), 0};

    if (!path || stat(path, &info) != 0 || !S_ISREG(info.st_mode) ||
        huf_source_open(&file, path) != 0)
        return start;

    for (bool may_have_more = true; may_have_more && start.size < size;) {
        size_t bytes_read = 0;
        int error =
            file.read(file.context, start.data + start.size, size - start.size, &bytes_read);

        start.size += bytes_read;
        may_have_more =
            error == EAGAIN || error == EINTR ? !work_is_cancelled(options) : bytes_read > 0;
    }
    huf_source_close(&file);
    return start;
}

void source_recognise(Source *source, const huf_options *options)
{
    if (source->kind != SOURCE_FILE || source->is_read_as_plain)
        return;

    AUTO_BYTES start = read_start(source->path, HUF_CHECKED_HEADER_SIZE, options);
    if (huf_is_checked_format(start.data, start.size))
        source->kind = SOURCE_HUF;
}

/* This wraps a file, and keeps a copy of the first bytes that are read from it. A pipe could not be
 * read a second time to get them. */
typedef struct {
    huf_source file;
    Collector start;
    huf_tree *stored; /* receives the tree of a .HUF, if `wants_tree` is set */
    bool wants_tree;
} RecordingSource;

static int read_and_record(void *context, void *buffer, size_t capacity, size_t *size)
{
    RecordingSource *recording = context;
    int error = recording->file.read(recording->file.context, buffer, capacity, size);

    if (!error)
        collector_add(&recording->start, buffer, *size);
    return error;
}

static huf_status read_file(const Source *source, const huf_sink *sink, const huf_options *options,
                            huf_report *report, RecordingSource *recording)
{
    report->system_error = huf_source_open(&recording->file, source->path);
    if (report->system_error)
        return HUF_ERROR_READ;

    huf_source recorded = {.read = read_and_record,
                           .context = recording,
                           .expected_size = recording->file.expected_size};
    huf_status status = HUF_OK;
    if (source->kind != SOURCE_HUF)
        status = huf_copy(&recorded, sink, options, report);
    else if (recording->wants_tree)
        status = huf_tree_stored_in(&recorded, sink, options, report, &recording->stored);
    else
        status = huf_decompress(&recorded, sink, options, report);
    huf_source_close(&recording->file);
    return status;
}

huf_status source_read(const Source *source, const huf_sink *sink, const huf_options *options,
                       huf_report *report)
{
    if (!source->text)
        return read_file(source, sink, options, report, &(RecordingSource){0});

    size_t size = strlen(source->text);
    report->input_size = size;
    report->system_error = 0;
    for (size_t done = 0, written = 0; done < size && !report->system_error; done += written)
        report->system_error =
            sink->write(sink->context, source->text + done, size - done, &written);
    return report->system_error ? HUF_ERROR_WRITE : HUF_OK;
}

Problem *source_read_all(const Source *source, size_t limit, ProblemCode too_large,
                         const huf_options *options, Bytes *bytes)
{
    Collector collector = {.limit = limit};
    huf_sink sink = collector_sink(&collector);
    huf_report report = HUF_REPORT_INIT;
    huf_status status = source_read(source, &sink, options, &report);

    *bytes = collector.bytes;
    if (status == HUF_ERROR_WRITE)
        return problem_new(too_large, .file = source_name(source), .limit = limit);
    return problem_from_status(status, &report, source_name(source), NULL);
}

char *read_table_file(const Source *source, const huf_options *options, Problem **problem)
{
    AUTO_BYTES bytes = {0};

    *problem =
        source_read_all(source, MAX_TABLE_BYTES, PROBLEM_FILE_TOO_LARGE_FOR_TABLE, options, &bytes);
    if (*problem)
        return NULL;

    char *text = decode_text(bytes.data, bytes.size);
    if (!text)
        *problem = problem_new(PROBLEM_FILE_NOT_TEXT, .file = source_name(source));
    return text;
}

/* Counting gives no analysis for one of two reasons. */
static Problem *why_not_counted(const huf_options *options)
{
    if (work_is_cancelled(options))
        return problem_cancelled();
    return problem_new(PROBLEM_TOO_MANY_SYMBOLS, .limit = MAX_DISTINCT_SYMBOLS);
}

/* After an error, this and analyse_bytes() may leave an analysis for the caller to free. */
static Problem *analyse_table(const Source *source, const huf_options *options, Analysis **analysis)
{
    Problem *problem = NULL;
    AUTO_FREE char *loaded = source->text ? NULL : read_table_file(source, options, &problem);

    if (!problem)
        *analysis = table_weights_read(loaded ? loaded : source->text, options, &problem);
    if (problem)
        return problem;

    if (source->block > 1) {
        Analysis *table = *analysis;

        *analysis = table_blocks_new(table, source->block, options);
        if (*analysis)
            (*analysis)->rows = table;
        else
            analysis_free(table);
    }
    if (!*analysis)
        return why_not_counted(options);

    huf_status status = analysis_finish(*analysis, source->rule, NULL, options);
    if (status == HUF_ERROR_TOO_LARGE)
        return problem_new(PROBLEM_WEIGHTS_TOO_LARGE);
    if (status == HUF_OK && source->rule == RULE_GIVEN)
        return given_code_apply(*analysis, source->code, loaded ? loaded : source->text);
    return problem_from_status(status, &(huf_report){0}, source_name(source), NULL);
}

static Problem *analyse_bytes(const Source *source, const huf_options *options, Analysis **analysis)
{
    /* A .HUF stores a Lightest Left tree of single bytes. For any other unit, block or rule, a new
     * tree is built from the bytes that the file holds. */
    bool shows_stored_tree = source->kind == SOURCE_HUF && source->unit == UNIT_BYTE &&
                             source->block == 1 && source->rule == RULE_LIGHTEST_LEFT;
    SymbolCounter *counter = symbol_counter_new(source->unit, source->block, source->kept_size);
    huf_sink sink = symbol_counter_sink(counter);
    huf_report report = HUF_REPORT_INIT;
    RecordingSource recording = {.start.limit = START_SIZE, .wants_tree = shows_stored_tree};
    huf_status status = source->kind == SOURCE_HUF
                            ? read_file(source, &sink, options, &report, &recording)
                            : source_read(source, &sink, options, &report);
    bool was_read = exit_status_of(status) != EXIT_ERROR;

    if (was_read)
        *analysis = symbol_counter_finish(counter, options);
    symbol_counter_free(counter);

    AUTO_BYTES start = recording.start.bytes;

    if (!*analysis)
        huf_tree_free(recording.stored);

    /* The counter's sink fails only when there are too many symbols. */
    if (!*analysis && (was_read || status == HUF_ERROR_WRITE))
        return why_not_counted(options);
    if (!*analysis)
        return problem_from_status(status, &report, source_name(source), NULL);

    if (source->kind == SOURCE_HUF) {
        (*analysis)->is_compressed = true;
        (*analysis)->method = report.method;
        (*analysis)->compressed_start = bytes_copy(start.data, start.size);
        (*analysis)->has_ill_fitting_tree = status == HUF_WARNING_TREE_MISFIT;
        (*analysis)->compressed_size = report.input_size;
    }

    huf_status finished = analysis_finish(*analysis, source->rule, recording.stored, options);
    Problem *problem = finished == HUF_OK && source->rule == RULE_GIVEN
                           ? given_code_apply(*analysis, source->code, NULL)
                           : NULL;
    return problem ? problem
                   : problem_from_status(finished != HUF_OK ? finished : status, &report,
                                         source_name(source), NULL);
}

Analysis *source_analyse(const Source *source, const huf_options *options, Problem **problem)
{
    size_t limit = source->kind == SOURCE_TEXT ? MAX_TYPED_BYTES : MAX_TABLE_BYTES;

    if (source->text && strlen(source->text) > limit) {
        *problem = problem_new(PROBLEM_TEXT_TOO_LONG, .limit = limit);
        return NULL;
    }

    Source recognised = *source;
    Analysis *analysis = NULL;
    source_recognise(&recognised, options);
    *problem = source->kind == SOURCE_WEIGHTS ? analyse_table(&recognised, options, &analysis)
                                              : analyse_bytes(&recognised, options, &analysis);
    if (problem_exit_status(*problem) != EXIT_ERROR)
        return analysis;
    analysis_free(analysis);
    return NULL;
}
