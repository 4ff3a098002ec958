#include "study/marking/check.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/numbers.h"
#include "huf/huf-internal.h"
#include "sources/courses/course-text.h"
#include "sources/size-text.h"
#include "study/convert/conversion.h"
#include "study/marking/course-of-attempt.h"
#include "study/marking/wrong-name-hints.h"

Problem *check_load(const Source *source, const huf_options *options, Bytes *bytes)
{
    return source_read_all(source, MAX_CHECKED_BYTES, PROBLEM_FILE_TOO_LARGE_TO_CHECK, options,
                           bytes);
}

static char *describe_sound_file(const Decoding *decoding)
{
    AUTO_FREE char *sizes =
        describe_sizes(decoding->report.input_size, decoding->report.output_size);

    if (!is_other_course(decoding->alternative))
        return copy_string(sizes);
    /* Translators: two sizes, then a value of the option, such as princeton. */
    return format(_("%s; with --from %s it gives other contents"), sizes,
                  decoding->alternative->name);
}

Finding check_alone(const char *path, const Course *from, const huf_options *options)
{
    Decoding decoding = source_decode(&(Source){.path = path, .from = from}, NULL, options, NULL);
    huf_status status = decoding.status;
    huf_report report = decoding.report;
    char *doubt = decoding.alternative
                      ? NULL
                      : describe_doubt(&decoding, path, path ? file_name_of(path) : NULL, options);

    if (doubt)
        return (Finding){GRADE_DOUBTFUL, .detail = doubt};
    if (status == HUF_OK && report.input_size == 0)
        return (Finding){
            GRADE_EMPTY,
            /* Translators: follows a file’s name and its verdict. */
            .detail = copy_string(
                _("it has no bytes: its original was empty, or a download or copy failed"))};
    if (status == HUF_OK)
        return finding_in_course(decoding.course, GRADE_UNDAMAGED, describe_sound_file(&decoding));
    if (status == HUF_WARNING_TREE_MISFIT)
        return finding_in_course(decoding.course, GRADE_DOUBTFUL,
                                 /* Translators: follows a file’s name and its verdict. */
                                 copy_string(_("it decodes, but its tree does not fit its data")));

    AUTO_PROBLEM *problem = decoding_problem(&decoding, path, NULL);
    return finding_of_problem(problem);
}

static Finding grade_tree(const Decoding *decoding, uint64_t excess_bits)
{
    AUTO_FREE char *excess = format_bits(excess_bits);
    const Course *course = decoding->course;

    if (excess_bits > 0)
        return finding_in_course(
            course, GRADE_TOO_LONG,
            /* Translators: “it” is the file, and %s is a size, such as “3 bits”. */
            format(_("it decodes right, but is %s longer than the optimum"), excess));
    if (!is_other_course(course))
        return decoding->is_own
                   ? (Finding){GRADE_IDENTICAL,
                               .detail = copy_string(_("the same bytes as Ramure’s"))}
                   : (Finding){GRADE_RIGHT,
                               .detail = copy_string(_("it has another optimal tree"))};
    if (decoding->status == HUF_WARNING_TREE_MISFIT)
        return finding_in_course(
            course, GRADE_DOUBTFUL,
            copy_string(_("it decodes right, but its header does not fit its data")));
    return finding_in_course(course, GRADE_RIGHT,
                             copy_string(_("it holds the original, with an optimal tree")));
}

static Finding grade_right_file(Bytes file, const Decoding *decoding, const Original *original)
{
    if (!is_other_course(decoding->course) && huf_is_checked_format(file.data, file.size))
        return (Finding){GRADE_RIGHT,
                         .detail =
                             copy_string(_("it is of the checked format, and holds the original"))};

    uint64_t excess_bits = 0;
    Diagnosis *diagnosis = diagnose_right_file(file, decoding->course, original, &excess_bits);

    /* The classic file of an empty original has no byte at all. */
    if (original->bytes.size == 0 && !is_other_course(decoding->course))
        excess_bits = 8 * (uint64_t)file.size;

    Finding finding = grade_tree(decoding, excess_bits);
    finding.diagnosis = diagnosis;
    return finding;
}

/* A file that holds the original as a classic one is classic, whatever else it could be. */
static DecodedText decode_attempt(Bytes file, const Course *from, const Original *original)
{
    DecodedText text = decode_and_compare(file, from ? from : &classic_course, original);

    if (from || text.is_original || huf_is_checked_format(file.data, file.size))
        return text;

    const Course *course = course_of_attempt(file, original);
    return is_other_course(course) ? decode_and_compare(file, course, original) : text;
}

static Finding grade(Bytes file, const Course *from, const Original *original)
{
    DecodedText text = decode_attempt(file, from, original);

    if (text.is_original)
        return grade_right_file(file, &text.decoding, original);

    Diagnosis *diagnosis = diagnose(file, from, &text, original);
    if (!course_is_only_named(diagnosis->course))
        return (Finding){GRADE_WRONG, .diagnosis = diagnosis};
    diagnosis_free(diagnosis);
    return finding_in_course(text.decoding.course, GRADE_UNDECODABLE,
                             /* Translators: follows “Purdue’s format: ”. */
                             copy_string(_("Ramure does not read it")));
}

Finding check_bytes(Bytes file, const Course *from, const Original *original)
{
    Finding finding = grade(file, from, original);

    if (!work_is_cancelled(original->options))
        return finding;

    AUTO_PROBLEM *cancelled = problem_cancelled();
    finding_clear(&finding);
    return finding_of_problem(cancelled);
}

Finding check_against(const char *path, const Course *from, const Original *original)
{
    AUTO_BYTES file = {0};
    AUTO_PROBLEM *problem = check_load(&(Source){.path = path}, original->options, &file);

    return problem ? finding_of_problem(problem) : check_bytes(file, from, original);
}
