#include "study/marking/finding.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "huf/huf-internal.h"
#include "sources/courses/course-text.h"
#include "study/report/problem-text.h"

static const struct {
    const char *name;
    const char *title;
    ExitStatus exit_status;
} grades[] = {
    /* Translators: a verdict on a file: it is undamaged. */
    {"sound", N_("sound"), EXIT_OK},
    /* Translators: a verdict on a file: it has no byte. */
    {"empty", N_("empty"), EXIT_OK},
    /* Translators: a verdict on a file: it decodes, but may be damaged. */
    {"doubtful", N_("doubtful"), EXIT_WARNING},
    /* Translators: a verdict on a file: it does not decode. */
    {"damaged", N_("damaged"), EXIT_ERROR},
    /* Translators: a verdict on a file: its format is unknown, or it is damaged. */
    {"undecodable", N_("undecodable"), EXIT_ERROR},
    /* Translators: a verdict on a file: it is the same as Ramure’s. */
    {"identical", N_("identical"), EXIT_OK},
    /* Translators: a verdict on a file: it is correct. */
    {"right", N_("right"), EXIT_OK},
    /* Translators: a verdict on a file: it has more bits than the optimum. */
    {"too-long", N_("too long"), EXIT_WARNING},
    /* Translators: a verdict on a file: it is incorrect. */
    {"wrong", N_("wrong"), EXIT_ERROR},
    /* Translators: a verdict on a file: it could not be read. */
    {"not-checked", N_("not checked"), EXIT_ERROR},
    /* Translators: a verdict on a file: the student has not handed it in. */
    {"missing", N_("missing"), EXIT_ERROR},
};

const char *grade_title(Grade grade)
{
    return _(grades[grade].title);
}

const char *grade_name(Grade grade)
{
    return grades[grade].name;
}

ExitStatus grade_exit_status(Grade grade)
{
    return grades[grade].exit_status;
}

/* A finding is shown beside the file's name, so damage is described without that name. */
Finding finding_of_problem(const Problem *problem)
{
    huf_damage damage = huf_status_damage(problem->status);
    const char *cause = describe_course_damage(problem->course, problem->status);

    if (!cause)
        return (Finding){damage != HUF_DAMAGE_NONE ? GRADE_UNDECODABLE : GRADE_NOT_CHECKED,
                         .detail = describe_problem(problem)};
    if (is_other_course(problem->course))
        return finding_in_course(problem->course, GRADE_DAMAGED, copy_string(cause));
    if (damage == HUF_DAMAGE_CHECKED)
        return (Finding){GRADE_DAMAGED, .detail = copy_string(cause)};
    return (Finding){GRADE_UNDECODABLE,
                     /* Translators: follows a file’s name and its verdict. %s is a cause. */
                     .detail =
                         format(_("not in a format that Ramure knows, or damaged: %s"), cause)};
}

Finding finding_in_course(const Course *course, Grade grade, char *detail)
{
    AUTO_FREE char *taken = detail;

    /* Translators: “Duke’s format” or the like, then a remark about a file. */
    return (Finding){grade, .detail = is_other_course(course)
                                          ? format(_("%s: %s"), course_title(course), taken)
                                          : copy_string(taken)};
}

void finding_clear(Finding *finding)
{
    free(finding->detail);
    diagnosis_free(finding->diagnosis);
    *finding = (Finding){0};
}

Cause finding_cause(const Finding *finding)
{
    return finding->diagnosis ? finding->diagnosis->cause : CAUSE_NONE;
}

const char *finding_summary(const Finding *finding)
{
    return finding->detail ? finding->detail : finding->diagnosis->effect;
}

char *describe_finding(const Finding *finding)
{
    const Diagnosis *diagnosis = finding->diagnosis;
    char *text = copy_string(finding_summary(finding));

    if (finding_cause(finding) != CAUSE_NONE) {
        append_sentence(&text, copy_string_or_null(diagnosis->advice));
        append_sentence(&text, copy_string_or_null(diagnosis->evidence));
        append_sentence(&text, copy_string_or_null(diagnosis->hexadecimal));
    }
    return text;
}

const char *finding_title(const Finding *finding)
{
    Cause cause = finding_cause(finding);

    return cause != CAUSE_NONE && cause != CAUSE_UNKNOWN ? cause_title(cause)
                                                         : grade_title(finding->grade);
}
