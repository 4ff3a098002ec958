#include "sources/courses/course-text.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "sources/courses/course-header.h"

const char *describe_damage(huf_status status)
{
    static const char *const causes[] = {
        /* Translators: this and the other kinds of damage follow ““a.HUF” is damaged: ”. */
        [-HUF_ERROR_TREE_CUT] = N_("it ends in the middle of its tree"),
        [-HUF_ERROR_TREE_TOO_DEEP] = N_("its tree is more than 255 levels deep"),
        [-HUF_ERROR_TREE_DUPLICATE] = N_("its tree has the same byte on two leaves"),
        [-HUF_ERROR_CODE_CUT] = N_("its data ends in the middle of a code"),
        [-HUF_ERROR_PADDING] = N_("its padding bits are not all zero"),
        [-HUF_ERROR_LONE_LEAF_MIXED] = N_("its tree is a lone leaf, yet its data mixes 0s and 1s"),
        [-HUF_ERROR_LONE_LEAF_NO_COUNT] =
            N_("its tree is a lone leaf with no bits after it, so the number of times that "
               "the byte occurs is lost"),
        [-HUF_ERROR_CHECKSUM] = N_("a checksum is wrong"),
        /* Translators: follows ““a.HUF” is damaged: ”. The end of the file is missing. */
        [-HUF_ERROR_CUT] = N_("it is cut short"),
        /* Translators: follows ““a.HUF” is damaged: ”. Chunks are the pieces of a file. */
        [-HUF_ERROR_CHUNK] = N_("the sizes of its chunks do not add up"),
        [-HUF_ERROR_TRAILING] = N_("other bytes follow its end"),
    };
    bool is_listed = status < 0 && (size_t)-status < LENGTH_OF(causes) && causes[-status];

    return is_listed ? _(causes[-status]) : NULL;
}

const char *describe_course_damage(const Course *course, huf_status status)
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

char *describe_resemblance(const Course *resembled)
{
    /* Translators: %s is “Princeton’s format” or the like. */
    return !resembled ? NULL
                      : format(_("It starts like a file in %s, and may be a damaged one."),
                               course_title(resembled));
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
                      quoted, course_title(decoding->alternative), decoding->alternative->name);
    if (decoding->status >= 0 && decoding->alternative == &classic_course)
        /* Translators: “Read As” is a menu of the window. */
        return copy_string(_("It also reads as a classic file, with other contents. For those, use "
                             "--from classic, or Read As in the window."));
    if (decoding->status != HUF_OK || !decoding->resembled)
        return NULL;

    /* Translators: %s is a file’s name, in quotes. */
    char *text = format(_("%s decodes as a classic file, perhaps by chance."), quoted);
    append_sentence(&text, describe_resemblance(decoding->resembled));
    return text;
}
