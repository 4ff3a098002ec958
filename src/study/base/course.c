#include "study/base/course.h"

#include "base/i18n.h"

#include <stddef.h>

const char *const course_names[] = {"auto",  "classic",  "princeton", "duke",
                                    "texas", "stanford", NULL};

const char *course_title(Course course)
{
    static const char *const titles[] = {
        /* Translators: this and the other formats stand alone, or follow ““a.huf” is in ”. */
        [COURSE_ANY] = N_("unknown format"),
        [COURSE_CLASSIC] = N_("classic format"),
        [COURSE_PRINCETON] = N_("Princeton’s format"),
        [COURSE_DUKE] = N_("Duke’s format"),
        [COURSE_TEXAS] = N_("Texas’s format"),
        [COURSE_STANFORD] = N_("Stanford’s format"),
        [COURSE_SANTA_CRUZ] = N_("Santa Cruz’s format"),
        [COURSE_PURDUE] = N_("Purdue’s format"),
    };

    return _(titles[course]);
}

const char *end_symbol_name(void)
{
    /* Translators: explains the symbol EOF. */
    return _("end of file");
}
