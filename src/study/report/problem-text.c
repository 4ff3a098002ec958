#include "study/report/problem-text.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "base/text/numbers.h"
#include "base/text/utf8.h"
#include "huf/huf-internal.h"
#include "sources/courses/course-header.h"
#include "sources/courses/course-text.h"
#include "sources/courses/course.h"
#include "sources/embedded/fault-text.h"
#include "study/report/problem-sentences.h"

#include <inttypes.h>
#include <string.h>

/* A faulty cell may be a whole paragraph. Its start is enough to find it by. */
#define MAX_QUOTED_CHARACTERS 40

/* Turns the lines of a problem's choices into "“a”, “b” or “c”". */
static char *list_choices(const Problem *problem)
{
    bool are_titles =
        problem->code != PROBLEM_WHICH_COLUMN_NUMBER && problem->code != PROBLEM_WHICH_LINE_NUMBER;
    AUTO_FREE char *lines = copy_string(problem->choices ? problem->choices : "");
    char *list = NULL;

    for (char *rest = lines; rest;) {
        AUTO_FREE char *start = utf8_shorten(strsep(&rest, "\n"), MAX_QUOTED_CHARACTERS);
        AUTO_FREE char *choice = are_titles ? quote_name(start) : copy_string(start);
        AUTO_FREE char *before = list;

        if (!before)
            list = copy_string(choice);
        else
            /* Translators: joins a list of choices to the last of them. */
            list = format(rest ? "%s, %s" : _("%s or %s"), before, choice);
    }
    return list;
}

/* Returns NULL if the table has no sentence for this code. */
static char *fill_in(const Sentence *table, int code, const Problem *problem)
{
    while (table->pattern && table->code != code)
        table++;
    if (!table->pattern)
        return NULL;

    const char *subject = problem->subject ? problem->subject : "";
    AUTO_FREE char *start = utf8_shorten(subject, MAX_QUOTED_CHARACTERS);
    char *values[BLANKS] = {
        [SOURCE] = quote_name(name_or_standard_input(problem->file)),
        [TARGET] = quote_name(name_or_standard_output(problem->target)),
        [SUBJECT] = quote_name(subject),
        [CELL] = quote_name(start),
        [REASON] = copy_string(subject),
        [OPTION] = copy_string_or_null(problem->option),
        [VALUES] = copy_string_or_null(problem->choices),
        [CHOICES] = list_choices(problem),
        [NUMBER] = format("%" PRIu64, problem->limit),
        [COUNT] = format_count(problem->limit),
        [SIZE] = format_bytes(problem->limit),
        [EARLIER_LINE] = format("%zu", problem->earlier_line),
        [FOUND] = copy_string(problem->report.found),
        [CAUSE] = copy_string(describe_system_error(problem->report.system_error)),
    };
    char *text = format_unchecked(_(table->pattern), values[table->blanks[0]],
                                  values[table->blanks[1]], values[table->blanks[2]]);

    for (Blank blank = 0; blank < BLANKS; blank++)
        free(values[blank]);
    return text;
}

static char *describe_course_problem(const Problem *problem, const char *name)
{
    const char *title = course_title(problem->course);
    const char *damage = describe_course_damage(problem->course, problem->status);

    if (!damage)
        /* Translators: a file’s name in quotes, then “Purdue’s format” or the like. */
        return format(_("%s is in %s, which Ramure does not read."), name, title);
    if (course_is_guessed(problem->course) || problem->status == COURSE_ERROR_SIGNATURE)
        /* Translators: a file’s name in quotes, “Duke’s format” or the like, then a cause. */
        return format(_("%s is damaged, or is not in %s: %s."), name, title, damage);
    /* Translators: a file’s name in quotes, “Duke’s format” or the like, then a cause. */
    return format(_("%s is in %s, but damaged: %s."), name, title, damage);
}

/* Only the checked format has a signature. A bad classic file may be no .HUF at all. */
static char *describe_status(const Problem *problem)
{
    AUTO_FREE char *name = quote_name(name_or_standard_input(problem->file));
    huf_damage damage = huf_status_damage(problem->status);

    if (is_other_course(problem->course) && damage != HUF_DAMAGE_NONE)
        return describe_course_problem(problem, name);

    char *text = fill_in(status_sentences, problem->status, problem);
    if (damage == HUF_DAMAGE_CHECKED)
        /* Translators: a file’s name in quotes, then a cause such as “a checksum is wrong”. */
        text = format(_("%s is damaged: %s."), name, describe_damage(problem->status));
    else if (damage == HUF_DAMAGE_CLASSIC)
        /* Translators: a file, then a cause. */
        text = format(_("%s is not in a format that Ramure knows, or damaged: %s."), name,
                      describe_damage(problem->status));
    else if (!text)
        /* Translators: a file’s name in quotes, then the name of an error, which is in English. */
        text = format(_("Internal error on %s: %s."), name, huf_status_name(problem->status));
    append_sentence(&text, describe_resemblance(problem->resembled));
    return text;
}

static char *describe_missing_tree(const Problem *problem)
{
    AUTO_FREE char *file = quote_name(name_or_standard_input(problem->file));
    AUTO_FREE char *count = format_count(problem->limit);

    return format(plural("There is no such tree: %s has %s tree.",
                         "There is no such tree: %s has %s trees.", problem->limit),
                  file, count);
}

char *describe_problem(const Problem *problem)
{
    if (problem->code == PROBLEM_STATUS)
        return describe_status(problem);
    if (problem->code == PROBLEM_FAULT)
        return describe_fault(problem);
    if (problem->code == PROBLEM_NO_SUCH_TREE)
        return describe_missing_tree(problem);

    AUTO_FREE char *on_line = fill_in(line_sentences, (int)problem->code, problem);
    /* Translators: %s says what is wrong on that line of a table. */
    return on_line ? format(_("Line %zu: %s"), problem->line, on_line)
                   : fill_in(problem_sentences, (int)problem->code, problem);
}

char *describe_problem_in_terminal(const Problem *problem)
{
    char *text = describe_problem(problem);
    AUTO_FREE char *choices = list_choices(problem);

    if (problem->code == PROBLEM_NO_SUCH_COLUMN && problem->choices)
        /* Translators: %s is a list such as “2 or 3”. */
        append_sentence(&text, format(_("Choose %s."), choices));
    else if (problem->code >= PROBLEM_WHICH_COLUMN && problem->code <= PROBLEM_WHICH_LINE_NUMBER &&
             problem->choices)
        append_sentence(&text, copy_string(_("Choose one with --column.")));
    else if (problem->code == PROBLEM_CODE_DIGIT_TOO_LARGE ||
             problem->code == PROBLEM_TOO_MANY_BRANCHES)
        append_sentence(&text, copy_string(_("Give their number with --arity.")));
    return text;
}
