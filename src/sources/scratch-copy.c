#include "sources/scratch-copy.h"

#include "base/memory.h"
#include "base/streams.h"
#include "base/text/label.h"
#include "huf/huf-internal.h"

#include <errno.h>
#include <unistd.h>

/* The files of /proc claim to be empty, and change at each reading. */
bool can_be_read_again(const char *path)
{
    struct stat info;

    return path && stat(path, &info) == 0 && S_ISREG(info.st_mode) && info.st_size > 0;
}

Problem *scratch_copy_make(const Source *source, const huf_options *options, ScratchCopy *copy)
{
    huf_report report = HUF_REPORT_INIT;
    huf_sink sink = descriptor_sink(&copy->descriptor);
    huf_status status = HUF_ERROR_WRITE;

    copy->descriptor = huf_open_scratch_file();
    if (copy->descriptor < 0) {
        report.system_error = errno;
    } else {
        copy->path = format("/proc/self/fd/%d", copy->descriptor);
        status = source_read(source, &sink, options, &report);
    }
    if (status >= 0)
        return NULL;
    return problem_from_status(status == HUF_ERROR_WRITE ? HUF_ERROR_SPOOL : status, &report,
                               source_name(source), NULL);
}

Problem *scratch_copy_if_pipe(Source *source, const huf_options *options, ScratchCopy *copy)
{
    if (source->text || can_be_read_again(source->path))
        return NULL;

    Problem *problem =
        scratch_copy_make(&(Source){.path = source->path, .name = source->name}, options, copy);

    /* The copy must mean what the pipe does, whose start is never looked at for a signature. */
    source->is_read_as_plain = source->kind == SOURCE_FILE;
    source->name = name_or_standard_input(source_name(source));
    source->path = copy->path;
    return problem;
}

void scratch_copy_clear(ScratchCopy *copy)
{
    if (copy->path)
        close(copy->descriptor);
    free(copy->path);
    copy->path = NULL;
}
