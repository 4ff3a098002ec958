#include "app/jobs/odd-files.h"

#include "app/jobs/plan.h"
#include "huf/huf-internal.h"
#include "study/marking/wrong-name-hints.h"

static bool is_of_known_type(Bytes start)
{
    g_autofree char *type = g_content_type_guess(NULL, start.data, start.size, NULL);

    return !g_content_type_is_unknown(type);
}

bool only_happens_to_decode(const char *path, const huf_options *options)
{
    AUTO_BYTES start = read_start(path, SAMPLE_SIZE, options);
    bool is_named_so = has_compressed_extension(path);

    if (start.size == 0 || huf_is_checked_format(start.data, start.size))
        return false;

    bool is_text = content_of_start(start) == CONTENT_UTF8_TEXT;
    if (!is_text && !(is_named_so ? is_surely_plain_text(start) : is_of_known_type(start)))
        return false;

    /* A very short text may even be the very file that Ramure would write. */
    Decoding decoding = source_decode(&(Source){.path = path}, NULL, options, NULL);
    return decoding.status >= 0 && decoding.course == &classic_course &&
           (!decoding.is_own || (is_text && !is_named_so));
}

typedef struct {
    const char *name;
    const Course *from;
    const huf_options *options;
    const huf_sink *file;
    uint64_t saved;
    Decoding decoding;
} Salvage;

static int save_and_count(void *context, const void *data, size_t size, size_t *written)
{
    Salvage *salvage = context;
    int error = salvage->file->write(salvage->file->context, data, size, written);

    salvage->saved += error ? 0 : *written;
    return error;
}

/* The file is kept only if this does not fail. */
static huf_status decode_to_the_damage(void *context, const huf_source *source,
                                       const huf_sink *sink, huf_report *report)
{
    Salvage *salvage = context;
    huf_sink counter = {save_and_count, salvage};

    salvage->file = sink;
    salvage->decoding =
        decode_stream(source, salvage->name, &counter, salvage->from, salvage->options, NULL);
    *report = salvage->decoding.report;
    report->output_size = salvage->saved;

    huf_status status = salvage->decoding.status;
    return salvage->saved > 0 && can_salvage_after(&(Problem){.status = status}) ? HUF_OK : status;
}

Decoding salvage_file(const char *source, const char *target, const Course *from,
                      const huf_options *options)
{
    Salvage salvage = {.name = source, .from = from, .options = options};
    huf_report report = HUF_REPORT_INIT;
    huf_status status =
        huf_convert_file(source, target, decode_to_the_damage, &salvage, options, &report);

    salvage.decoding.report = report;
    if (status != HUF_OK)
        salvage.decoding.status = status;
    return salvage.decoding;
}
