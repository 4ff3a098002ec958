/* Implements the functions of source.h that copy, recognise and read a source. */
#include "sources/source.h"

#include "base/memory.h"
#include "base/text/encoding.h"
#include "huf/huf-internal.h"
#include "sources/tables/table-reader.h"

#include <string.h>
#include <sys/stat.h>

Source source_copy(const Source *source)
{
    Source copy = *source;

    copy.path = copy_string_or_null(source->path);
    copy.name = copy_string_or_null(source->name);
    copy.text = copy_string_or_null(source->text);
    copy.code = copy_string_or_null(source->code);
    copy.column = copy_string_or_null(source->column);
    copy.given = shared_ref(source->given);
    return copy;
}

void source_clear(Source *source)
{
    free((char *)source->path);
    free((char *)source->name);
    free((char *)source->text);
    free((char *)source->code);
    free((char *)source->column);
    shared_unref(source->given);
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

    huf_read_fully(&file, start.data, size, &start.size, options, &(huf_report){0});
    huf_source_close(&file);
    return start;
}

Content content_of_start(Bytes start)
{
    uint64_t counts[256] = {0};

    huf_count_bytes(start.data, start.size, counts);
    return guess_content(counts, (const char *)start.data, start.size);
}

static bool is_plain_text(Bytes start)
{
    return start.size > 0 && course_of_signature(start) == NULL &&
           content_of_start(start) != CONTENT_BINARY;
}

void source_recognise(Source *source, const huf_options *options)
{
    const size_t sample_size = 512;
    bool is_doubtful = source->kind == SOURCE_HUF && !source->from && source->path &&
                       has_compressed_extension(source->path) && !has_huf_extension(source->path);

    if (!is_doubtful && (source->kind != SOURCE_FILE || source->is_read_as_plain))
        return;

    AUTO_BYTES start = read_start(source->path, sample_size, options);
    if (huf_is_checked_format(start.data, start.size))
        source->kind = SOURCE_HUF;
    else if (is_doubtful && is_plain_text(start) &&
             !source_decode(source, NULL, options, NULL).is_own)
        source->kind = SOURCE_FILE;
}

Decoding source_decode(const Source *source, const huf_sink *sink, const huf_options *options,
                       StoredParts *parts)
{
    huf_source file;
    Decoding decoding = {.status = HUF_ERROR_READ, .report = HUF_REPORT_INIT};

    if (parts)
        *parts = (StoredParts){0};
    decoding.report.system_error = huf_source_open(&file, source->path);
    if (!decoding.report.system_error) {
        decoding = decode_stream(&file, source_name(source), sink, source->from, options, parts);
        huf_source_close(&file);
    }
    return decoding;
}

static huf_status copy_file(const Source *source, const huf_sink *sink, const huf_options *options,
                            huf_report *report)
{
    huf_source file;

    report->system_error = huf_source_open(&file, source->path);
    if (report->system_error)
        return HUF_ERROR_READ;

    huf_status status = huf_copy(&file, sink, options, report);
    huf_source_close(&file);
    return status;
}

huf_status source_read(const Source *source, const huf_sink *sink, const huf_options *options,
                       huf_report *report)
{
    if (source->text) {
        report->input_size = strlen(source->text);
        return huf_write_fully(sink, source->text, strlen(source->text), options, report);
    }
    if (source->kind != SOURCE_HUF)
        return copy_file(source, sink, options, report);

    Decoding decoding = source_decode(source, sink, options, NULL);
    *report = decoding.report;
    return decoding.status;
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
