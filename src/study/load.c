#include "study/load.h"

#include "study/memory.h"

#include <string.h>

#define START_CAPACITY 65536

typedef struct {
    char bytes[START_CAPACITY];
    size_t size;
} Start;

static int keep_start(void *context, const void *data, size_t size, size_t *written)
{
    Start *start = context;
    size_t room = START_CAPACITY - start->size;
    size_t kept = size < room ? size : room;

    memcpy(start->bytes + start->size, data, kept);
    start->size += kept;
    *written = size;
    return 0;
}

huf_status load_file(const char *path, ReadAs read_as, const huf_options *options,
                     huf_report *report, Analysis **analysis)
{
    huf_source source;

    *analysis = NULL;
    report->system_error = huf_source_open(&source, path);
    if (report->system_error)
        return HUF_ERROR_READ;

    AUTO_FREE Start *start = allocate(1, sizeof *start);
    huf_sink sink = {keep_start, start};
    huf_tree *tree = NULL;
    huf_status status = read_as == READ_AS_HUF
                            ? huf_tree_stored_in(&source, &sink, options, report, &tree)
                            : huf_tree_of_source(&source, &sink, options, report, &tree);
    huf_source_close(&source);
    if (status < 0)
        return status;

    *analysis = analysis_of_byte_tree(tree, start->bytes, start->size);
    if (read_as == READ_AS_HUF) {
        (*analysis)->is_stored = true;
        (*analysis)->is_misfit = status == HUF_WARNING_TREE_MISFIT;
        (*analysis)->compressed_size = report->input_size;
    }
    return status;
}
