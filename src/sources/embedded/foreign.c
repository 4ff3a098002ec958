#include "sources/embedded/foreign.h"

#include "base/cancel.h"
#include "base/memory.h"
#include "base/problem.h"
#include "huf/huf-internal.h"
#include "sources/embedded/formats/walkers.h"
#include "sources/embedded/walk/fault.h"
#include "sources/embedded/walk/signatures.h"

const char *const foreign_format_names[] = {"gzip", "zip", "png", "jpeg"};
const char *const tree_kind_names[] = {"code-length", "literal-length", "distance", "dc", "ac"};

/* To the walkers, an error or a cancel looks like the end of the file. */
typedef struct {
    const huf_source *source;
    const huf_options *options;
    uint64_t size;
    huf_status status;
    huf_report report;
} FileReader;

static size_t fetch_from_file(void *context, uint8_t *buffer, size_t capacity)
{
    FileReader *reader = context;
    const huf_options *options = reader->options;
    size_t size = 0;

    if (reader->status == HUF_OK)
        reader->status =
            huf_read_fully(reader->source, buffer, capacity, &size, options, &reader->report);
    reader->size += size;
    if (options && options->progress)
        options->progress(options->context, reader->size, reader->source->expected_size);
    return reader->status == HUF_OK ? size : 0;
}

static void walk_file(Walk *walk, const FileReader *reader)
{
    static void (*const walkers[FOREIGN_FORMATS])(Walk * walk) = {gzip_walk, zip_walk, png_walk,
                                                                  jpeg_walk};
    ForeignFile *file = walk->result;
    uint64_t *bits = file->bits;

    walkers[file->format](walk);
    walk_end_member(walk);
    if (!walk->request.stops_at_tree)
        input_drain(&walk->file);
    file->size = reader->size;
    if (file->faults[FAULT_CUT])
        file->faults[FAULT_CUT]->offset = file->size;
    else if (walk->stop_offset < file->size)
        walk_note_unread(walk, UNREAD_AFTER_STOP, file->size - walk->stop_offset);
    bits[BITS_EXTRA] = walk->symbol_bits - bits[BITS_FOR_CODES];
    bits[BITS_FOR_THE_REST] =
        8 * file->size - bits[BITS_FOR_TABLES] - walk->symbol_bits - bits[BITS_UNREAD];
    for (Fault fault = 0; fault < FAULTS; fault++)
        if (file->faults[fault])
            file->faults[fault]->is_warning = file->tree_count > 0;
}

ForeignFile *foreign_read(const huf_source *source, const char *name, WalkRequest request,
                          const huf_options *options, Problem **problem)
{
    FileReader reader = {source, options, .report = HUF_REPORT_INIT};
    ForeignFile *file = allocate(1, sizeof *file);
    AUTO_FREE Walk *walk = allocate(1, sizeof *walk);

    walk->result = file;
    walk->name = name;
    walk->options = options;
    walk->request = request;
    walk->stop_offset = UINT64_MAX;
    input_begin(&walk->file, fetch_from_file, &reader);
    file->format = foreign_format_of(input_peek(&walk->file, FOREIGN_SIGNATURE_SIZE));
    if (file->format != FOREIGN_FORMATS)
        walk_file(walk, &reader);

    *problem = problem_from_status(work_is_cancelled(options) ? HUF_ERROR_CANCELLED : reader.status,
                                   &reader.report, name, NULL);
    if (!*problem && file->format == FOREIGN_FORMATS)
        *problem = problem_new(PROBLEM_NOT_FOREIGN, .file = name);
    if (!*problem)
        return file;
    foreign_file_free(file);
    return NULL;
}

ForeignFile *foreign_read_file(const char *path, const char *name, WalkRequest request,
                               const huf_options *options, Problem **problem)
{
    huf_source source;
    int error = huf_source_open(&source, path);

    if (error) {
        *problem =
            problem_from_status(HUF_ERROR_READ, &(huf_report){.system_error = error}, name, NULL);
        return NULL;
    }

    ForeignFile *file = foreign_read(&source, name, request, options, problem);
    huf_source_close(&source);
    return file;
}

void foreign_file_free(ForeignFile *file)
{
    if (!file)
        return;
    for (uint32_t i = 0; i < file->tree_count; i++)
        free(file->trees[i].leaves);
    for (uint32_t i = 0; i < file->member_count; i++)
        free(file->members[i].name);
    for (Fault fault = 0; fault < FAULTS; fault++)
        problem_free(file->faults[fault]);
    free(file->trees);
    free(file->members);
    free(file);
}

const Problem *foreign_first_fault(const ForeignFile *file)
{
    for (Fault fault = 0; fault < FAULTS; fault++)
        if (file->faults[fault])
            return file->faults[fault];
    return NULL;
}
