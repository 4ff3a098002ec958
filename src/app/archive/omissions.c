#include "app/archive/omissions.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "base/text/numbers.h"
#include "base/text/utf8.h"

#define MAX_NAME_LENGTH 120

static const char *const sentences[OMISSION_KINDS] = {
    /* Translators: in this and the next six, %s is a list of the names of files. */
    [OMITTED_OUTSIDE] = N_("Left out, for a path that leads outside the folder: %s."),
    [OMITTED_THROUGH_LINK] = N_("Left out, for a path that goes through a link: %s."),
    [OMITTED_SPECIAL] = N_("Left out, as a device, a pipe or a socket: %s."),
    [OMITTED_SET_ID] = N_("Unpacked without the set-user-ID or set-group-ID bit: %s."),
    [OMITTED_LINK] = N_("Left out, as a link that cannot be made here: %s."),
    [OMITTED_REPEAT] = N_("Unpacked over an earlier file of the same name: %s."),
    [OMITTED_CUT] = N_("Left out, as it is not whole: %s."),
};

void omissions_add(Omissions *omissions, Omission kind, const char *name)
{
    if (omissions->counts[kind]++ >= MAX_NAMED_OMISSIONS)
        return;

    AUTO_FREE char *printable = utf8_printable(name);
    AUTO_FREE char *start = utf8_shorten(printable, MAX_NAME_LENGTH);
    append_part(&omissions->names[kind], ", ", quote_name(start));
}

char *omissions_finish(Omissions *omissions)
{
    char *text = NULL;

    for (Omission kind = 0; kind < OMISSION_KINDS; kind++) {
        AUTO_FREE char *names = omissions->names[kind];

        if (omissions->counts[kind] > MAX_NAMED_OMISSIONS)
            append_part(&names, " ",
                        /* Translators: ends a list of the names of files. */
                        format_plural("and %s other", "and %s others",
                                      omissions->counts[kind] - MAX_NAMED_OMISSIONS));
        if (names)
            append_sentence(&text, format_unchecked(_(sentences[kind]), names));
    }
    *omissions = (Omissions){0};
    return text;
}
