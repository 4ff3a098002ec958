#include "study/source/source.h"

#include "huf/huf-internal.h"
#include "study/base/choice.h"
#include "study/base/i18n.h"
#include "study/base/memory.h"
#include "study/convert/status-text.h"
#include "study/source/symbol-counter.h"
#include "study/source/table-blocks.h"
#include "study/source/table-reader.h"
#include "study/source/table-weights.h"
#include "study/text/encoding.h"
#include "study/text/numbers.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

char *source_parse(const SourceArguments *arguments, Source *source)
{
    static const char *const units[] = {[UNIT_BYTE] = "byte", [UNIT_CHAR] = "char", NULL};
    static const char *const blocks[] = {"1", "2", "3", "4", NULL};
    const char *path = arguments->weights ? arguments->weights : arguments->file;
    char *problem = NULL;
    if (!!arguments->file + !!arguments->text + !!arguments->weights > 1)
        return copy_string(_("Choose one source: a file, --text or --weights."));

    *source = (Source){.path = path && strcmp(path, "-") != 0 ? path : NULL, .block = 1};
    if (arguments->text) {
        source->kind = SOURCE_TEXT;
        source->text = arguments->text;
        source->unit = UNIT_CHAR;
    } else if (arguments->weights) {
        source->kind = SOURCE_WEIGHTS;
    } else if (path && has_huf_extension(path)) {
        source->kind = SOURCE_HUF;
    }
    if (arguments->unit)
        source->unit = parse_choice("--unit", arguments->unit, units, &problem);
    if (arguments->block && !problem)
        source->block += parse_choice("--block", arguments->block, blocks, &problem);
    if (arguments->rule && !problem)
        source->rule = parse_choice("--rule", arguments->rule, rule_names, &problem);
    return problem;
}

static const char *copy_if_any(const char *text)
{
    return text ? copy_string(text) : NULL;
}

Source source_copy(const Source *source)
{
    Source copy = *source;
    copy.path = copy_if_any(source->path);
    copy.name = copy_if_any(source->name);
    copy.text = copy_if_any(source->text);
    return copy;
}

void source_clear(Source *source)
{
    free((char *)source->path);
    free((char *)source->name);
    free((char *)source->text);
}

static bool is_cancelled(const huf_options *options)
{
    return options && options->cancelled && options->cancelled(options->context);
}

Bytes read_start(const char *path, size_t size, const huf_options *options)
{
    struct stat info;
    huf_source file;
    Bytes start = {allocate(size, 1), 0};
    if (!path || stat(path, &info) != 0 || !S_ISREG(info.st_mode) ||
        huf_source_open(&file, path) != 0)
        return start;

    for (bool goes_on = true; goes_on && start.size < size;) {
        size_t got = 0;
        int error = file.read(file.context, start.data + start.size, size - start.size, &got);
        start.size += got;
        goes_on = error == EAGAIN || error == EINTR ? !is_cancelled(options) : got > 0;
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

/* A source that keeps the start of what is read through it. */
typedef struct {
    huf_source file;
    Collector start;
    huf_tree *stored; /* the tree of a .HUF, if `wants_tree` */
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
    size_t written = 0;
    report->input_size = strlen(source->text);
    report->system_error = sink->write(sink->context, source->text, strlen(source->text), &written);
    return report->system_error ? HUF_ERROR_WRITE : HUF_OK;
}

char *read_table_file(const char *path, const char *name, const huf_options *options,
                      char **problem)
{
    Collector collector = {.limit = MAX_TABLE_BYTES};
    huf_report report = HUF_REPORT_INIT;
    huf_sink sink = collector_sink(&collector);
    huf_status status = source_read(&(Source){.path = path}, &sink, options, &report);
    AUTO_BYTES bytes = collector.bytes;
    AUTO_FREE char *quoted = quote_name(name ? name : _("standard input"));
    AUTO_FREE char *limit = format_bytes(MAX_TABLE_BYTES);
    char *text = status == HUF_OK ? decode_text(bytes.data, bytes.size) : NULL;
    if (status == HUF_ERROR_WRITE)
        *problem = format(_("%s is too large for a table: the limit is %s."), quoted, limit);
    else if (status != HUF_OK)
        *problem = describe_status(status, &report, name, NULL);
    else if (!text)
        *problem = format(_("%s is not a text file. From a spreadsheet, save it as CSV."), quoted);
    return text;
}

static huf_status refuse_symbols(char **message)
{
    AUTO_FREE char *limit = format_count(MAX_DISTINCT_SYMBOLS);
    *message = format(_("That makes more than %s distinct symbols. Choose smaller blocks."), limit);
    return HUF_ERROR_TOO_LARGE;
}

static huf_status analyse_table(const Source *source, const huf_options *options,
                                Analysis **analysis, char **message)
{
    AUTO_FREE char *loaded =
        source->text ? NULL : read_table_file(source->path, source->name, options, message);
    if (!*message)
        *analysis = table_weights_read(loaded ? loaded : source->text, message);
    if (*message)
        return HUF_ERROR_ARGUMENT;
    if (source->block > 1) {
        Analysis *table = *analysis;
        *analysis = table_blocks_new(table, source->block);
        analysis_free(table);
    }
    if (!*analysis)
        return refuse_symbols(message);
    huf_status status = analysis_finish(*analysis, source->rule, NULL);
    if (status == HUF_ERROR_TOO_LARGE)
        *message = copy_string(_("These weights have too many digits to be kept exact."));
    return status;
}

static huf_status analyse_bytes(const Source *source, const huf_options *options,
                                huf_report *report, Analysis **analysis, char **message)
{
    /* Asked for anything but its own tree, a .HUF gives the bytes that it holds. */
    bool shows_stored = source->kind == SOURCE_HUF && source->unit == UNIT_BYTE &&
                        source->block == 1 && source->rule == RULE_LIGHTEST_LEFT;
    SymbolCounter *counter = symbol_counter_new(source->unit, source->block);
    huf_sink sink = symbol_counter_sink(counter);
    RecordingSource recording = {.start.limit = START_SIZE, .wants_tree = shows_stored};
    huf_status status = source->kind == SOURCE_HUF
                            ? read_file(source, &sink, options, report, &recording)
                            : source_read(source, &sink, options, report);
    if (status >= 0)
        *analysis = symbol_counter_finish(counter);
    symbol_counter_free(counter);
    AUTO_BYTES start = recording.start.bytes;
    if (!*analysis)
        return status >= 0 || status == HUF_ERROR_WRITE ? refuse_symbols(message) : status;

    if (source->kind == SOURCE_HUF) {
        (*analysis)->is_compressed = true;
        (*analysis)->method = report->method;
        (*analysis)->compressed_start = bytes_copy(start.data, start.size);
        (*analysis)->is_misfit = status == HUF_WARNING_TREE_MISFIT;
        (*analysis)->compressed_size = report->input_size;
    }
    huf_status finished = analysis_finish(*analysis, source->rule, recording.stored);
    return finished != HUF_OK ? finished : status;
}

huf_status source_analyse(const Source *source, const huf_options *options, Analysis **analysis,
                          char **message)
{
    Source named = *source;
    huf_report report = HUF_REPORT_INIT;
    size_t limit = source->kind == SOURCE_TEXT ? MAX_TYPED_BYTES : MAX_TABLE_BYTES;
    named.name = source->name ? source->name : source->path;
    source_recognise(&named, options);
    *analysis = NULL;
    *message = NULL;
    if (source->text && strlen(source->text) > limit) {
        AUTO_FREE char *size = format_bytes(limit);
        *message = format(_("This text is longer than %s. Open it as a file instead."), size);
        return HUF_ERROR_TOO_LARGE;
    }

    huf_status status = source->kind == SOURCE_WEIGHTS
                            ? analyse_table(&named, options, analysis, message)
                            : analyse_bytes(&named, options, &report, analysis, message);
    if (status != HUF_OK && !*message)
        *message = describe_status(status, &report, named.name, NULL);
    if (status < 0) {
        analysis_free(*analysis);
        *analysis = NULL;
    }
    return status;
}
