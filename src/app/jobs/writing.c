/* The step that writes an output: it finds a place and a name for it, runs the plan's operation,
 * and says what came of that. */
#include "app/jobs/attempt.h"

#include "app/archive/archive.h"
#include "app/base/files.h"
#include "app/jobs/listing.h"
#include "app/jobs/odd-files.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "base/shared.h"
#include "base/text/label.h"
#include "huf/huf-internal.h"
#include "sources/courses/course-text.h"
#include "sources/size-text.h"
#include "study/marking/wrong-name-hints.h"

#include <errno.h>

typedef struct {
    const Attempt *attempt;
    const Plan *plan;
    huf_options options;
    const char *source;
    const char *name;      /* the source's, to show */
    const char *folder;    /* where the output goes */
    const Output *earlier; /* what an earlier try wrote, or NULL */
    bool replaces_earlier; /* that is untouched, and the new output takes its name */
    Output output;         /* filled in as the work goes; its path is the result's */
    char *original_path;
    Result *result;
} Writing;

static bool has_output(const Result *result)
{
    return result->path && problem_exit_status(result->problem) != EXIT_ERROR;
}

static bool has_status(const Result *result, huf_status status)
{
    return result->problem && result->problem->status == status;
}

/* ---- Each of these writes to result->path, and fills in the rest of the result. ---- */

static void take_archive_result(Writing *writing, ArchiveResult archive)
{
    Result *result = writing->result;
    bool packs = plan_direction(writing->plan) == COMPRESS;

    result->problem = archive.problem;
    result->file_count = archive.folder.files;
    result->size_before = packs ? archive.folder.size : archive.archive_size;
    result->size_after = packs ? archive.archive_size : archive.folder.size;
    if (archive.omissions && problem_exit_status(archive.problem) != EXIT_ERROR) {
        result->state = ITEM_DONE_WITH_WARNING;
        result->remarks = g_steal_pointer(&archive.omissions);
    }
    g_free(archive.omissions);
    *(packs ? &writing->output.source_stamp : &writing->output.stamp) = archive.folder.stamp;
}

static void write_archive(Writing *writing)
{
    take_archive_result(writing, pack_folder(writing->source, writing->plan->expected,
                                             writing->result->path, &writing->options));
}

static void write_file(Writing *writing)
{
    Result *result = writing->result;
    const Conversion *conversion = &writing->plan->conversion;
    Direction direction = plan_direction(writing->plan);
    Decoding decoding =
        conversion->operation == OPERATION_SALVAGE
            ? salvage_file(writing->source, result->path, conversion->from, &writing->options)
            : convert_file(direction, writing->source, result->path, conversion->from,
                           &writing->options);

    result->size_before = decoding.report.input_size;
    result->size_after = decoding.report.output_size;
    result->problem = decoding_problem(&decoding, writing->name, file_name_of(result->path));
    if (conversion->operation == OPERATION_SALVAGE && can_salvage_after(result->problem))
        result->problem->is_warning = result->size_after > 0;
    if (!has_output(result))
        return;

    result->remarks = describe_course(&decoding, writing->name);
    append_sentence(&result->remarks,
                    describe_doubt(&decoding, writing->source, writing->name, &writing->options));
    if (direction == COMPRESS && result->size_after > result->size_before)
        append_sentence(&result->remarks, copy_string(describe_growth(result->size_before)));
}

/* ---- Names ---- */

static bool is_taken(const char *path)
{
    return lstat(path, &(struct stat){0}) == 0 || errno != ENOENT;
}

/* Returns the path to try first, and may change what is to be done if it exists. */
static char *choose_path(Writing *writing, ExistingChoice *existing)
{
    const Plan *plan = writing->plan;
    g_autofree char *name = plan_output_name(plan);
    g_autofree char *original = plan->target ? NULL : plan_original_name(plan);
    g_autofree char *earlier_folder =
        writing->earlier ? g_path_get_dirname(writing->earlier->path) : NULL;

    if (g_strcmp0(earlier_folder, writing->folder) == 0 &&
        output_find_fate(writing->earlier, &writing->options) == OUTPUT_UNTOUCHED) {
        *existing = EXISTING_REPLACE;
        writing->replaces_earlier = true;
        return g_strdup(writing->earlier->path);
    }
    if (plan->target) {
        const Result *last = writing->attempt->earlier;

        /* The dialog in which it was chosen has asked, but only about what was there then. */
        if (!last || last->state == ITEM_ASKS_FOR_PLACE)
            *existing = EXISTING_REPLACE;
        return g_file_get_path(plan->target);
    }
    if (original) {
        writing->original_path = g_build_filename(writing->folder, original, NULL);
        writing->output.is_original_taken = is_taken(writing->original_path);
        if (plan->conversion.naming == NAMING_ORIGINAL && !writing->output.is_original_taken)
            return g_steal_pointer(&writing->original_path);
    }
    return g_build_filename(writing->folder, name, NULL);
}

/* Trying each name, rather than looking first, leaves no moment for another program to take it. */
static void write_under_free_name(Writing *writing, void (*write)(Writing *writing))
{
    Result *result = writing->result;
    ExistingChoice existing = writing->attempt->existing;
    g_autofree char *wanted = choose_path(writing, &existing);

    /* A name that the job reads or has written for another file is never offered for replacing. */
    result->problem = batch_check_target(writing->attempt->places->batch, writing->source, wanted);
    if (result->problem && writing->plan->target)
        return;
    if (result->problem)
        existing = EXISTING_KEEP_BOTH;
    if (existing == EXISTING_REPLACE) {
        writing->options.flags |= HUF_REPLACE;
        writing->output.has_replaced =
            writing->replaces_earlier ? writing->earlier->has_replaced : is_taken(wanted);
    }

    unsigned last = existing == EXISTING_KEEP_BOTH ? MAX_NAME_NUMBER : 1;
    for (unsigned n = 1; n == 1 || (n <= last && has_status(result, HUF_ERROR_TARGET_EXISTS));
         n++) {
        problem_clear(&result->problem);
        g_free(result->path);
        result->path = n == 1 ? g_strdup(wanted) : numbered_path(wanted, n);
        write(writing);
    }

    if (has_status(result, HUF_ERROR_TARGET_EXISTS) && existing == EXISTING_SKIP)
        result->state = ITEM_SKIPPED;
    if (has_status(result, HUF_ERROR_TARGET_EXISTS) && existing == EXISTING_ASK &&
        lstat(result->path, &result->in_way) == 0)
        result->state = ITEM_ASKS_TO_REPLACE;
    if (has_output(result))
        writing->output.stamp = folder_measure(result->path, NULL).stamp;
}

/* ---- The operations ---- */

static void convert(Writing *writing)
{
    write_under_free_name(writing, write_file);
}

static void pack(Writing *writing)
{
    write_under_free_name(writing, write_archive);
}

static void decompress(Writing *writing)
{
    if (!writing->plan->conversion.from &&
        only_happens_to_decode(writing->source, &writing->options))
        writing->result->state = ITEM_ASKS_IF_COMPRESSED;
    else
        convert(writing);
}

static void decompress_anyway(Writing *writing)
{
    convert(writing);
    if (has_output(writing->result)) {
        writing->result->state = ITEM_DONE_WITH_WARNING;
        if (!writing->result->remarks)
            writing->result->remarks = g_strdup(_("What it holds is probably nonsense."));
    }
}

/* A file that has an archive's name but holds something else is a file like any other. */
static void unpack(Writing *writing)
{
    ArchiveResult archive = unpack_archive(writing->source, writing->plan->conversion.from,
                                           writing->folder, &writing->options);

    if (archive.problem && archive.problem->code == PROBLEM_NOT_A_TAR) {
        problem_free(archive.problem);
        decompress(writing);
        return;
    }
    writing->result->is_folder = true;
    writing->result->path = archive.path;
    take_archive_result(writing, archive);
}

static void salvage(Writing *writing)
{
    Result *result = writing->result;

    writing->options.flags |= HUF_READ_TO_THE_CUT;
    if (plan_may_write_folder(writing->plan))
        unpack(writing);
    else
        convert(writing);
    if (can_salvage_after(result->problem))
        append_sentence(&result->remarks,
                        copy_string(has_output(result) ? _("This is the part that could be read.")
                                                       : _("Nothing of it can be read.")));
}

/* ---- The step ---- */

static bool was_denied(const Problem *problem)
{
    int error = problem && problem->status == HUF_ERROR_WRITE ? problem->report.system_error : 0;

    return error == EACCES || error == EPERM || error == EROFS;
}

static void run_operation(Writing *writing)
{
    static void (*const operations[])(Writing * writing) = {
        [OPERATION_COMPRESS] = convert,      [OPERATION_PACK] = pack,
        [OPERATION_DECOMPRESS] = decompress, [OPERATION_DECOMPRESS_ANYWAY] = decompress_anyway,
        [OPERATION_UNPACK] = unpack,         [OPERATION_SALVAGE] = salvage,
    };
    const Plan *plan = writing->plan;
    Result *result = writing->result;
    bool is_beside_source = !plan->folder && !plan->target;
    int error = plan->folder && plan->subfolder
                    ? job_places_make_folder(writing->attempt->places, writing->folder)
                    : 0;

    if (plan->conversion.operation != OPERATION_PACK)
        writing->output.source_stamp = folder_measure(writing->source, &writing->options).stamp;

    if (error)
        result->problem = problem_from_write_error(error, plan->subfolder);
    else if (is_beside_source && file_folder_is_virtual(writing->source))
        result->state = ITEM_ASKS_FOR_PLACE;
    else
        operations[plan->conversion.operation](writing);

    if (is_beside_source && was_denied(result->problem))
        result->state = ITEM_ASKS_FOR_PLACE;
}

/* One that replaced a file stays, or there would be nothing left under that name. */
static void remove_earlier_output(const Writing *writing)
{
    const Output *earlier = writing->earlier;
    OutputFate fate = output_find_fate(earlier, NULL);
    bool may_go = fate == OUTPUT_UNTOUCHED && !earlier->has_replaced;
    AUTO_PROBLEM *problem = may_go ? output_remove(earlier, writing->attempt->places) : NULL;

    if (fate != OUTPUT_GONE && (!may_go || problem)) {
        g_autofree char *quoted = quote_name(earlier->path);

        /* Translators: %s is the path of a file, in quotes. */
        append_sentence(&writing->result->remarks, format(_("The earlier %s is kept."), quoted));
    }
}

static void record_output(Writing *writing)
{
    Result *result = writing->result;

    writing->output.path = result->path;
    writing->output.source = writing->plan->text ? NULL : writing->source;
    writing->output.original_path = writing->original_path;
    result->output = output_copy(&writing->output);
    batch_add_target(writing->attempt->places->batch, writing->source, result->path);

    if (writing->original_path && writing->plan->conversion.naming == NAMING_ORIGINAL) {
        g_autofree char *quoted = quote_name(file_name_of(writing->original_path));

        append_sentence(&result->remarks, format(_("%s already exists."), quoted));
    }
    if (writing->earlier && !g_str_equal(writing->earlier->path, result->path))
        remove_earlier_output(writing);
}

static char *find_output_folder(const Plan *plan, const char *source)
{
    if (plan->folder)
        return g_build_filename(g_file_peek_path(plan->folder), plan->subfolder, NULL);
    return g_path_get_dirname(plan->target ? g_file_peek_path(plan->target) : source);
}

static void write_from(const Attempt *attempt, const char *source, const huf_options *options,
                       Result *result)
{
    g_autofree char *name = file_display_name(attempt->plan->source);
    g_autofree char *folder = find_output_folder(attempt->plan, source);
    Writing writing = {attempt,
                       attempt->plan,
                       *options,
                       source,
                       name,
                       folder,
                       attempt->earlier ? attempt->earlier->output : NULL,
                       .result = result};

    writing.options.method = plan_method(attempt->plan);
    run_operation(&writing);
    if (has_output(result))
        record_output(&writing);
    else
        job_places_tidy(attempt->places, folder);
    g_free(writing.original_path);
}

const Result *attempt_write(const Attempt *attempt, const huf_options *options)
{
    const Plan *plan = attempt->plan;
    AUTO_SHARED Result *result = result_new(ITEM_DONE, NULL);
    g_autofree char *name = g_file_get_basename(plan->source);
    g_autofree char *source =
        plan->text ? temporary_file_new(name, plan->text, strlen(plan->text), &result->problem)
                   : file_source_path(plan->source, &result->problem);

    if (source && plan->conversion.operation == OPERATION_COMPRESS_EACH) {
        result->problem = count_files_to_convert(source, COMPRESS, options, &result->file_count);
        result->state = result->problem ? ITEM_FAILED : ITEM_ASKS_FOR_EACH_FILE;
    } else if (source) {
        write_from(attempt, source, options, result);
    }
    if (plan->text)
        g_clear_pointer(&source, temporary_file_remove);

    if (problem_is_cancellation(result->problem))
        return NULL;
    if (result->state == ITEM_DONE && result->problem)
        result->state = result->output ? ITEM_DONE_WITH_WARNING : ITEM_FAILED;
    if (!result->output && attempt->earlier) {
        result->output = shared_ref(attempt->earlier->output);
        result->is_folder = attempt->earlier->is_folder;
    }
    return g_steal_pointer(&result);
}
