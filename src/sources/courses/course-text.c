#include "sources/courses/course-text.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "huf/huf-internal.h"
#include "sources/courses/course-header.h"
#include "study/convert/status-text.h"

const char *describe_course_damage(Course course, huf_status status)
{
    if (!is_other_course(course))
        return describe_damage(status);
    if (course_is_only_named(course))
        return NULL;

    switch (status) {
    case COURSE_ERROR_SIGNATURE:
        /* Translators: this and the next causes follow a colon. “It” is a file. */
        return _("it does not start with that format’s signature");
    case COURSE_ERROR_HEADER:
        return _("its header contradicts itself");
    case COURSE_ERROR_NO_END_LEAF:
        return _("its tree has no leaf for EOF");
    case HUF_ERROR_CUT:
        return course_has_end_symbol(course) ? _("it ends before the code of EOF")
                                             : describe_damage(status);
    default:
        return describe_damage(status);
    }
}

static char *describe_resemblance(Course resembled)
{
    /* Translators: %s is “Princeton’s format” or the like. */
    return resembled == COURSE_ANY
               ? NULL
               : format(_("It starts like a file in %s, and may be a damaged one."),
                        course_title(resembled));
}

char *describe_status_problem(const Problem *problem)
{
    AUTO_FREE char *name = quote_name(name_or_standard_input(problem->file));
    const char *title = course_title(problem->course);

    if (!is_other_course(problem->course) ||
        huf_status_damage(problem->status) == HUF_DAMAGE_NONE) {
        char *text =
            describe_status(problem->status, &problem->report, problem->file, problem->target);

        append_sentence(&text, describe_resemblance(problem->resembled));
        return text;
    }

    const char *damage = describe_course_damage(problem->course, problem->status);
    if (!damage)
        /* Translators: a file’s name in quotes, then “Purdue’s format” or the like. */
        return format(_("%s is in %s, which Ramure does not read."), name, title);
    if (problem->course == COURSE_PRINCETON || problem->status == COURSE_ERROR_SIGNATURE)
        /* Translators: a file’s name in quotes, “Duke’s format” or the like, then a cause. */
        return format(_("%s is damaged, or is not in %s: %s."), name, title, damage);
    /* Translators: a file’s name in quotes, “Duke’s format” or the like, then a cause. */
    return format(_("%s is in %s, but damaged: %s."), name, title, damage);
}

char *describe_course(const Decoding *decoding, const char *name)
{
    AUTO_FREE char *quoted = quote_name(name_or_standard_input(name));

    return decoding->status >= 0 && is_other_course(decoding->course)
               /* Translators: a file’s name in quotes, then “Duke’s format” or the like. */
               ? format(_("%s is in %s."), quoted, course_title(decoding->course))
               : NULL;
}

char *describe_other_reading(const Decoding *decoding, const char *name)
{
    AUTO_FREE char *quoted = quote_name(name_or_standard_input(name));

    if (decoding->status >= 0 && is_other_course(decoding->alternative))
        /* Translators: a file’s name in quotes, “Princeton’s format” or the like, then a value of
         * the option. “Read As” is a menu of the window. */
        return format(_("%s also reads as a file in %s, with other contents. For those, use --from "
                        "%s, or Read As in the window."),
                      quoted, course_title(decoding->alternative),
                      course_names[decoding->alternative]);
    if (decoding->status >= 0 && decoding->alternative == COURSE_CLASSIC)
        /* Translators: “Read As” is a menu of the window. */
        return copy_string(_("It also reads as a classic file, with other contents. For those, use "
                             "--from classic, or Read As in the window."));
    if (decoding->status != HUF_OK || decoding->resembled == COURSE_ANY)
        return NULL;

    /* Translators: %s is a file’s name, in quotes. */
    char *text = format(_("%s decodes as a classic file, perhaps by chance."), quoted);
    append_sentence(&text, describe_resemblance(decoding->resembled));
    return text;
}
