#include "study/marking/totals.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/numbers.h"

#define COMMONEST_CAUSES 3

static ExitStatus status_of(const Mark *mark)
{
    return grade_exit_status(mark->finding.grade);
}

/* Every column has a mark or more, so those of one cannot come earlier than its number. */
static const Mark *first_in_cell(const Marks *marks, size_t student, size_t column, size_t *count)
{
    const Student *row = &marks->students[student];
    const Mark *end = marks->marks + row->first_mark + row->mark_count;
    const Mark *first = marks->marks + row->first_mark + column;

    while (first < end && first->column < column)
        first++;
    for (*count = 0; first + *count < end && first[*count].column == column;)
        ++*count;
    return first;
}

const Mark *mark_in_cell(const Marks *marks, size_t student, size_t column, size_t *count)
{
    size_t found = 0;
    const Mark *first = first_in_cell(marks, student, column, &found);
    const Mark *worst = found > 0 ? first : NULL;

    for (const Mark *mark = first; mark < first + found; mark++)
        if (worse_status(status_of(worst), status_of(mark)) != status_of(worst))
            worst = mark;
    if (count)
        *count = found;
    return worst;
}

char *describe_cell(const Marks *marks, size_t student, size_t column)
{
    size_t count = 0;
    const Mark *first = first_in_cell(marks, student, column, &count);
    char *text = NULL;

    if (column == marks->column_count)
        return count > 0 ? format_plural("%s not checked", "%s not checked", count)
                         : copy_string("");
    for (size_t i = 0; i < count; i++)
        append_part(&text, " / ", copy_string(finding_title(&first[i].finding)));
    return text;
}

static bool cell_passes(const Marks *marks, size_t student, size_t column)
{
    return status_of(mark_in_cell(marks, student, column, NULL)) == EXIT_OK;
}

size_t count_passes_of_student(const Marks *marks, size_t student)
{
    size_t passes = 0;

    for (size_t column = 0; column < marks->column_count; column++)
        passes += cell_passes(marks, student, column);
    return passes;
}

size_t count_passes_of_column(const Marks *marks, size_t column)
{
    size_t passes = 0;

    for (size_t student = 0; student < marks->student_count; student++)
        passes += cell_passes(marks, student, column);
    return passes;
}

bool has_other_files(const Marks *marks)
{
    for (size_t i = 0; i < marks->count; i++)
        if (marks->marks[i].student != NO_STUDENT && marks->marks[i].column == marks->column_count)
            return true;
    return false;
}

const Mark *first_failure(const Mark *marks, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (status_of(&marks[i]) != EXIT_OK)
            return &marks[i];
    return marks;
}

ExitStatus marks_exit_status(const Marks *marks)
{
    ExitStatus status = EXIT_OK;

    for (size_t i = 0; i < marks->count; i++)
        status = worse_status(status, status_of(&marks->marks[i]));
    return status;
}

static int compare_counts(const void *first, const void *second)
{
    const CauseCount *a = first;
    const CauseCount *b = second;

    return a->files != b->files ? (a->files > b->files ? -1 : 1) : (int)a->cause - (int)b->cause;
}

size_t count_causes(const Marks *marks, CauseCount counts[CAUSES])
{
    size_t last_student[CAUSES];
    size_t used = 0;

    for (Cause cause = CAUSE_NONE; cause < CAUSES; cause++) {
        counts[cause] = (CauseCount){.cause = cause};
        last_student[cause] = NO_STUDENT;
    }
    for (const Mark *mark = marks->marks; mark < marks->marks + marks->count; mark++) {
        Cause cause = finding_cause(&mark->finding);

        if (cause == CAUSE_NONE)
            continue;
        used += counts[cause].files++ == 0;
        counts[cause].students += mark->student != last_student[cause];
        last_student[cause] = mark->student;
    }
    qsort(counts, CAUSES, sizeof *counts, compare_counts);
    return used;
}

static size_t count_grade(const Marks *marks, Grade grade)
{
    size_t count = 0;

    for (size_t i = 0; i < marks->count; i++)
        count += marks->marks[i].finding.grade == grade;
    return count;
}

char *describe_passes(const Marks *marks)
{
    size_t passes = 0;
    size_t perfect = 0;

    for (size_t i = 0; i < marks->count; i++)
        passes += status_of(&marks->marks[i]) == EXIT_OK;
    for (size_t student = 0; student < marks->student_count; student++)
        perfect += count_passes_of_student(marks, student) == marks->column_count;

    AUTO_FREE char *part = format_count(passes);
    AUTO_FREE char *whole = format_count(marks->count);
    /* Translators: the number of files that are right or sound, then that of all the files. */
    char *text = format(plural("%s file of %s passes", "%s files of %s pass", passes), part, whole);
    AUTO_FREE char *some = format_count(perfect);
    AUTO_FREE char *all = format_count(marks->student_count);

    if (marks->student_count > 1)
        append_part(&text, " · ",
                    /* Translators: two numbers of students. All of their files are right. */
                    format(plural("%s student of %s has no fault",
                                  "%s students of %s have no fault", perfect),
                           some, all));
    return text;
}

static char *format_tally(const char *title, size_t count)
{
    AUTO_FREE char *number = format_count(count);

    /* Translators: a verdict or a mistake, then the number of files that have it. */
    return format(_("%s (%s)"), title, number);
}

char *describe_failures(const Marks *marks)
{
    AUTO_FREE char *list = NULL;

    for (Grade grade = 0; grade < GRADES; grade++)
        if (grade_exit_status(grade) != EXIT_OK && count_grade(marks, grade) > 0)
            append_part(&list, ", ", format_tally(grade_title(grade), count_grade(marks, grade)));
    /* Translators: follows “3 files of 5 pass”. %s is a list such as “wrong (1), missing (1)”. */
    return list ? format(_("The others: %s."), list) : NULL;
}

char *describe_commonest_causes(const Marks *marks)
{
    CauseCount counts[CAUSES];
    size_t used = count_causes(marks, counts);
    AUTO_FREE char *list = NULL;

    for (size_t i = 0; i < used && i < COMMONEST_CAUSES; i++)
        append_part(&list, ", ", format_tally(cause_title(counts[i].cause), counts[i].files));
    /* Translators: %s is a list such as “bit order (12), extra byte (5)”. */
    return list ? format(_("Commonest causes: %s."), list) : NULL;
}
