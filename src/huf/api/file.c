/* Implements the functions of huf.h and huf-internal.h that write a file, given its path. */
#include "huf/formats/formats.h"
#include "huf/huf-internal.h"
#include "huf/io/file-target.h"

#include <errno.h>
#include <fcntl.h>

/* Tries again for as long as another program has a lease on the file. */
static huf_status open_source(huf_run *run, huf_descriptor *source, const char *path)
{
    for (;;) {
        int error = huf_descriptor_open_input(source, path);
        if (error != EWOULDBLOCK)
            return error ? huf_run_fail(run, HUF_ERROR_READ, error) : HUF_OK;
        if (huf_run_is_cancelled(run))
            return HUF_ERROR_CANCELLED;
        huf_pause();
    }
}

/* This is what turns the source into the output: one of the library's operations, or else the
 * caller's converter. */
typedef struct {
    huf_operation operation;
    huf_converter converter;
    void *context;
} conversion;

static huf_status run_conversion(huf_run *run, const conversion *how)
{
    if (how->operation)
        return how->operation(run);

    huf_status status = how->converter(how->context, &run->source, &run->sink, &run->report);
    run->offset = run->report.input_size;
    return status < 0 ? huf_run_fail(run, status, run->report.system_error) : status;
}

static huf_status convert_open_file(huf_run *run, const conversion *how, huf_descriptor *source,
                                    const char *source_path, const char *target_path)
{
    const huf_file source_file = {source_path ? source_path : "/dev/stdin", source->info};
    huf_target target;
    huf_status status = huf_target_open(run, &target, target_path, &source_file, true);

    if (status == HUF_OK) {
        run->source = huf_descriptor_source(source);
        run->sink = huf_descriptor_sink(&target.file);
        status = run_conversion(run, how);

        /* A file that was still being written may also look damaged, but the change is the cause to
         * report. */
        if (status != HUF_ERROR_CANCELLED && huf_descriptor_has_changed(source))
            status = HUF_ERROR_SOURCE_CHANGED;
    }
    if (status >= 0) {
        huf_status committed = huf_target_commit(run, &target);
        if (committed != HUF_OK)
            status = committed;
    }
    huf_target_discard(&target);
    return status;
}

static huf_status convert_file(conversion how, const char *source_path, const char *target_path,
                               const huf_options *options, huf_report *report)
{
    huf_run run;
    huf_status status = huf_run_begin(&run, options, report);
    if (status != HUF_OK)
        return huf_run_end(&run, status, report);

    huf_descriptor source;
    status = open_source(&run, &source, source_path);
    if (status != HUF_OK)
        return huf_run_end(&run, status, report);

    status = convert_open_file(&run, &how, &source, source_path, target_path);
    huf_descriptor_close(&source);
    return huf_run_end(&run, status, report);
}

huf_status huf_compress_file(const char *source, const char *target, const huf_options *options,
                             huf_report *report)
{
    return convert_file((conversion){.operation = huf_run_compress}, source, target, options,
                        report);
}

huf_status huf_decompress_file(const char *source, const char *target, const huf_options *options,
                               huf_report *report)
{
    return convert_file((conversion){.operation = huf_run_decompress}, source, target, options,
                        report);
}

huf_status huf_convert_file(const char *source, const char *target, huf_converter converter,
                            void *context, const huf_options *options, huf_report *report)
{
    return convert_file((conversion){NULL, converter, context}, source, target, options, report);
}

huf_status huf_compress_to_file(const huf_source *source, const struct stat *model,
                                const char *target, const huf_options *options, huf_report *report,
                                int *discarded)
{
    *discarded = -1;

    huf_run run;
    huf_status status = huf_run_begin(&run, options, report);
    if (status != HUF_OK)
        return huf_run_end(&run, status, report);

    huf_target file;
    huf_file like = {"", *model};

    like.info.st_mode = S_IFREG | 0600 | (model->st_mode & 0066);
    like.info.st_mtim.tv_nsec = UTIME_OMIT;
    status = huf_target_open(&run, &file, target, &like, true);
    run.source = *source;
    run.sink = huf_descriptor_sink(&file.file);
    if (status == HUF_OK)
        status = huf_run_compress(&run);
    if (status == HUF_ERROR_CANCELLED)
        *discarded = fcntl(file.file.fd, F_DUPFD_CLOEXEC, 0);
    if (status == HUF_OK)
        status = huf_target_commit(&run, &file);
    huf_target_discard(&file);
    return huf_run_end(&run, status, report);
}

huf_status huf_save(const void *data, size_t size, const char *source, const char *target,
                    const huf_options *options, huf_report *report)
{
    huf_run run;
    huf_status status = huf_run_begin(&run, options, report);
    if (status != HUF_OK)
        return huf_run_end(&run, status, report);

    huf_target file;
    huf_file source_file = {.path = source};

    if (source && stat(source, &source_file.info) != 0)
        source_file.info = (struct stat){0};

    run.options.flags |= HUF_REPLACE;
    status = huf_target_open(&run, &file, target, &source_file, false);
    run.sink = huf_descriptor_sink(&file.file);
    if (status == HUF_OK)
        status = huf_run_write(&run, data, size);
    if (status == HUF_OK)
        status = huf_target_commit(&run, &file);
    huf_target_discard(&file);
    return huf_run_end(&run, status, report);
}
