#include "study/marking/finding.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/numbers.h"
#include "huf/huf-internal.h"
#include "sources/courses/course-text.h"
#include "study/report/problem-text.h"

static const struct {
    const char *title;
    ExitStatus exit_status;
} grades[] = {
    /* Translators: a verdict on a file: it is undamaged. */
    {N_("sound"), EXIT_OK},
    /* Translators: a verdict on a file: it has no byte. */
    {N_("empty"), EXIT_OK},
    /* Translators: a verdict on a file: it decodes, but may be damaged. */
    {N_("doubtful"), EXIT_WARNING},
    /* Translators: a verdict on a file: it does not decode. */
    {N_("damaged"), EXIT_ERROR},
    /* Translators: a verdict on a file: its format is unknown, or it is damaged. */
    {N_("undecodable"), EXIT_ERROR},
    /* Translators: a verdict on a file: it is the same as Ramure’s. */
    {N_("identical"), EXIT_OK},
    /* Translators: a verdict on a file: it is correct. */
    {N_("right"), EXIT_OK},
    /* Translators: a verdict on a file: it has more bits than the optimum. */
    {N_("too long"), EXIT_WARNING},
    /* Translators: a verdict on a file: it is incorrect. */
    {N_("wrong"), EXIT_ERROR},
    /* Translators: a verdict on a file: it could not be read. */
    {N_("not checked"), EXIT_ERROR},
};

const char *grade_title(Grade grade)
{
    return _(grades[grade].title);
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
                         describe_problem(problem)};
    if (is_other_course(problem->course))
        return finding_in_course(problem->course, GRADE_DAMAGED, copy_string(cause));
    if (damage == HUF_DAMAGE_CHECKED)
        return (Finding){GRADE_DAMAGED, copy_string(cause)};
    return (Finding){GRADE_UNDECODABLE,
                     /* Translators: follows a file’s name and its verdict. %s is a cause. */
                     format(_("not in a format that Ramure knows, or damaged: %s"), cause)};
}

Finding finding_in_course(const Course *course, Grade grade, char *detail)
{
    AUTO_FREE char *taken = detail;

    /* Translators: “Duke’s format” or the like, then a remark about a file. */
    return (Finding){grade, is_other_course(course)
                                ? format(_("%s: %s"), course_title(course), taken)
                                : copy_string(taken)};
}

Finding finding_of_excess(uint64_t excess_bits)
{
    AUTO_FREE char *bits = format_bits(excess_bits);

    return (Finding){GRADE_TOO_LONG,
                     /* Translators: “it” is the file, and %s is a size, such as “3 bits”. */
                     format(_("it decodes right, but is %s longer than the optimum"), bits)};
}
