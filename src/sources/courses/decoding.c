#include "sources/courses/decoding.h"

#include "base/passes.h"
#include "huf/huf-internal.h"
#include "sources/courses/course-clues.h"
#include "sources/courses/course-decoder.h"
#include "sources/courses/own-file.h"
#include "sources/courses/rereader.h"

#include <string.h>

typedef struct {
    Rereader file;
    const char *name;
    Passes passes;
    huf_options options; /* for each pass */
    Decoding result;
} Work;

/* Reads the whole file once, in one format. `tree` may be NULL. */
static huf_status read_as(Work *work, const Course *course, const huf_sink *sink, unsigned flags,
                          huf_tree **tree)
{
    huf_report *report = &work->result.report;
    huf_options options = work->options;
    huf_source source;
    huf_tree *found = NULL;
    huf_status status = rereader_begin(&work->file, &source, report);

    options.flags |= flags;
    if (status == HUF_OK && course == &classic_course) {
        status = huf_tree_stored_in(&source, sink, &options, report, &found);
    } else if (status == HUF_OK) {
        CourseHeader header = course_header_read(course, work->file.start, NULL);

        found = header.tree;
        status = found ? course_decode(&header, &source, sink, &options, report,
                                       &work->result.excess_bits)
                       : header.status;
    }
    work->result.is_own =
        status == HUF_OK && course == &classic_course && is_own_file(report, found);
    if (tree && status >= 0)
        *tree = found;
    else
        huf_tree_free(found);
    work->passes.finished += work->passes.finished + 1 < work->passes.count;
    return status;
}

/* Reads the file without output. A failure that is not the file's own ends all the work. */
static bool holds_as(Work *work, const Course *course, unsigned flags)
{
    huf_status status =
        work->result.status == HUF_OK ? read_as(work, course, NULL, flags, NULL) : HUF_OK;

    if (status < 0 && huf_status_damage(status) == HUF_DAMAGE_NONE)
        work->result.status = status;
    return status == HUF_OK && work->result.status == HUF_OK;
}

/* Princeton's files end in .huf, and Ramure's in .HUF. */
static bool is_named_as_princeton(const char *name)
{
    const char *extension = name ? strrchr(name, '.') : NULL;

    return extension && strcmp(extension, ".huf") == 0;
}

/* A file of Ramure's may be a sound one of another course by accident: long runs make zeros where
 * Princeton's length would be. */
static const Course *choose_for_own_file(Work *work, const Course *other)
{
    if (!course_is_read(other) || !holds_as(work, other, 0))
        return &classic_course;

    bool is_turned_round = other == &princeton_course && is_named_as_princeton(work->name);
    work->result.alternative = is_turned_round ? &classic_course : other;
    return is_turned_round ? other : &classic_course;
}

/* Chooses between the classic format and the other one that the file starts like. Most files need
 * no trial, since their start rules out all formats but one. */
static const Course *identify(Work *work, const Course *other)
{
    bool has_classic_tree = may_be_classic(work->file.start);
    bool has_signature = !course_is_guessed(other);

    if (!other)
        return &classic_course;
    if (has_signature && !has_classic_tree)
        return other;

    work->result.status = rereader_keep_copy(&work->file, work->passes.whole, &work->result.report);
    work->passes.count = has_classic_tree ? 3 : 2;

    bool other_holds = course_is_only_named(other) || holds_as(work, other, HUF_SKIP_FIT);
    if (!other_holds && !has_signature)
        return &classic_course;

    bool classic_holds = has_classic_tree && holds_as(work, &classic_course, 0);
    if (!other_holds)
        return classic_holds ? &classic_course : other;
    if (classic_holds && work->result.is_own)
        return choose_for_own_file(work, other);
    if (classic_holds && !has_signature)
        work->result.alternative = &classic_course;
    return other;
}

static void decode(Work *work, const huf_sink *sink, const Course *from, huf_tree **tree)
{
    Decoding *result = &work->result;
    Bytes start = work->file.start;
    bool is_free = !from && !huf_is_checked_format(start.data, start.size);
    Likeness likeness = UNLIKE;
    const Course *named = is_free ? course_named_only(start, work->file.size, &likeness) : NULL;

    if (is_free)
        result->course =
            identify(work, likeness == SURELY_LIKE ? named : course_to_try(start, work->file.size));
    else
        result->course = from ? from : &classic_course;

    work->passes.finished = work->passes.count - 1;
    if (result->status == HUF_OK)
        result->status = course_is_only_named(result->course)
                             ? HUF_ERROR_OTHER_FORMAT
                             : read_as(work, result->course, sink, 0, tree);

    bool is_unsound = result->status > 0 || huf_status_damage(result->status) != HUF_DAMAGE_NONE;
    if (named && is_unsound) {
        result->course = named;
        result->status = HUF_ERROR_OTHER_FORMAT;
    } else if (is_free && result->course == &classic_course && !result->is_own &&
               (result->status == HUF_OK || is_unsound)) {
        result->resembled = course_resembled(start, work->file.size);
    }
}

/* Of a long pipe that failed early, all that is known is that it goes on past its start. */
static uint64_t size_of_file(const Work *work)
{
    uint64_t read = work->result.report.input_size;

    if (work->file.is_whole || work->file.size > 0)
        return work->file.size;
    return read > work->file.start.size ? read : work->file.start.size + 1;
}

Decoding decode_stream(const huf_source *source, const char *name, const huf_sink *sink,
                       const Course *from, const huf_options *options, StoredParts *parts)
{
    Work work = {.name = name, .passes = {options, 1, 0}, .result.report = HUF_REPORT_INIT};
    huf_tree *tree = NULL;

    work.options = options_for_passes(&work.passes);
    work.result.status = rereader_open(&work.file, source, options, &work.result.report);
    if (work.result.status == HUF_OK)
        decode(&work, sink, from, parts ? &tree : NULL);
    if (work.result.status < 0) {
        huf_tree_free(tree);
        tree = NULL;
    }
    if (parts)
        *parts = (StoredParts){tree, bytes_copy(work.file.start.data, work.file.start.size),
                               size_of_file(&work)};
    rereader_close(&work.file);
    return work.result;
}

typedef struct {
    const char *name;
    const Course *from;
    const huf_options *options;
    Decoding result;
} FileWork;

static huf_status decode_open_file(void *context, const huf_source *source, const huf_sink *sink,
                                   huf_report *report)
{
    FileWork *work = context;

    work->result = decode_stream(source, work->name, sink, work->from, work->options, NULL);
    *report = work->result.report;
    return work->result.status;
}

Decoding decode_file(const char *source, const char *target, const Course *from,
                     const huf_options *options)
{
    FileWork work = {.name = source, .from = from, .options = options};
    huf_report report = HUF_REPORT_INIT;
    huf_status status = huf_convert_file(source, target, decode_open_file, &work, options, &report);

    work.result.status = status;
    work.result.report = report;
    return work.result;
}

Problem *decoding_problem(const Decoding *decoding, const char *name, const char *target)
{
    Problem *problem = problem_from_status(decoding->status, &decoding->report, name, target);

    if (problem) {
        problem->course = decoding->course;
        problem->resembled = decoding->resembled;
    }
    return problem;
}

const Course *decoding_likeliest_course(const Decoding *decoding)
{
    if (decoding->status != HUF_OK && decoding->resembled)
        return decoding->resembled;
    return course_is_only_named(decoding->course) ? &classic_course : decoding->course;
}
