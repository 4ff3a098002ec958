#include "study/convert/status-text.h"

#include "huf/huf-internal.h"
#include "study/base/i18n.h"
#include "study/base/memory.h"
#include "study/text/label.h"
#include "study/text/numbers.h"

#include <errno.h>
#include <string.h>

/* The C library's own translations are often not installed. */
static const struct {
    int error;
    const char *cause;
} system_causes[] = {
    {EACCES, N_("permission is denied")},
    {EDQUOT, N_("the disk quota is used up")},
    {EFBIG, N_("the file is larger than this disk or account allows")},
    {EIO, N_("the device reported an input/output error")},
    {EISDIR, N_("it is a folder")},
    {ELOOP, N_("its links go round in a loop")},
    {EMFILE, N_("too many files are open")},
    {ENAMETOOLONG, N_("the name is too long")},
    {ENOENT, N_("there is no such file or folder")},
    {ENOMEM, N_("there is not enough memory")},
    {ENOSPC, N_("the disk is full")},
    {ENOTDIR, N_("a part of its path is not a folder")},
    {EPERM, N_("the operation is not permitted")},
    {EPIPE, N_("the program that was reading it has stopped")},
    {EROFS, N_("the disk is read-only")},
};

/* The cause behind an errno value, to follow a colon. */
static const char *describe_system_error(int error)
{
    for (size_t i = 0; i < LENGTH_OF(system_causes); i++)
        if (system_causes[i].error == error)
            return _(system_causes[i].cause);
    return strerror(error);
}

const char *describe_damage(huf_status status)
{
    switch (status) {
    case HUF_ERROR_TREE_CUT:
        return _("it ends in the middle of its tree");
    case HUF_ERROR_TREE_TOO_DEEP:
        return _("its tree is more than 255 levels deep");
    case HUF_ERROR_TREE_DUPLICATE:
        return _("its tree has the same byte on two leaves");
    case HUF_ERROR_CODE_CUT:
        return _("its data ends in the middle of a code");
    case HUF_ERROR_PADDING:
        return _("its padding bits are not all zero");
    case HUF_ERROR_LONE_LEAF_MIXED:
        return _("its tree is a lone leaf, yet its data mixes 0s and 1s");
    case HUF_ERROR_LONE_LEAF_NO_COUNT:
        return _("its tree is a lone leaf with no bits after it, so the number of times that "
                 "the byte occurs is lost");
    case HUF_ERROR_CHECKSUM:
        return _("a checksum is wrong");
    case HUF_ERROR_CUT:
        return _("it is cut short");
    case HUF_ERROR_CHUNK:
        return _("the sizes of its chunks do not add up");
    case HUF_ERROR_TRAILING:
        return _("other bytes follow its end");
    default:
        return NULL;
    }
}

char *describe_status(huf_status status, const huf_report *report, const char *source,
                      const char *target)
{
    AUTO_FREE char *from = quote_name(source ? source : _("standard input"));
    AUTO_FREE char *to = quote_name(target ? target : _("standard output"));
    const char *cause = describe_system_error(report->system_error);

    /* Only the checked format has a signature to be sure by. */
    huf_damage damage = huf_status_damage(status);
    if (damage == HUF_DAMAGE_CLASSIC || damage == HUF_DAMAGE_CHECKED)
        return format(damage == HUF_DAMAGE_CHECKED ? _("%s is damaged: %s.")
                                                   : _("%s is damaged, or is not a .HUF file: %s."),
                      from, describe_damage(status));

    switch (status) {
    case HUF_WARNING_TREE_MISFIT:
        return format(_("%s decodes, but its tree does not fit its data. It may have been cut "
                        "short, damaged, or written by a faulty encoder."),
                      from);
    case HUF_ERROR_VERSION:
        return format(_("%s is in version %s of the format, which this Ramure does not know. It "
                        "needs a later one, or is damaged."),
                      from, report->found);
    case HUF_ERROR_METHOD:
        return format(_("%s uses method %s, which this Ramure does not know. It needs a later one, "
                        "or is damaged."),
                      from, report->found);
    case HUF_ERROR_OTHER_FORMAT:
        return format(_("%s is a %s file, not a .HUF file."), from, report->found);
    case HUF_ERROR_MEMORY:
        return format(_("There is not enough memory to process %s."), from);
    case HUF_ERROR_CANCELLED:
        return format(_("The work on %s was cancelled."), from);
    case HUF_ERROR_TOO_LARGE:
        return format(_("%s is too large: its totals do not fit in 64 bits."), from);
    case HUF_ERROR_READ:
        return format(_("Cannot read %s: %s."), from, cause);
    case HUF_ERROR_WRITE:
        return format(_("Cannot write %s: %s."), to, cause);
    case HUF_ERROR_SPOOL:
        return format(_("Cannot keep a temporary copy of %s: %s. Set TMPDIR to another folder."),
                      from, cause);
    case HUF_ERROR_SOURCE_CHANGED:
        return format(_("%s changed while it was being read."), from);
    case HUF_ERROR_TARGET_EXISTS:
        return format(_("%s already exists."), to);
    case HUF_ERROR_SAME_FILE:
        return format(_("Cannot write %s: it is the same file as %s."), to, from);
    default:
        return format(_("Internal error on %s: %s."), from, huf_status_name(status));
    }
}

char *describe_sizes(uint64_t before, uint64_t after)
{
    AUTO_FREE char *first = format_count(before);
    AUTO_FREE char *second = format_bytes(after);

    return format("%s → %s", first, second);
}

char *describe_saving(uint64_t plain_size, uint64_t compressed_size)
{
    if (compressed_size == plain_size)
        return copy_string(_("saves nothing"));
    if (compressed_size > plain_size) {
        AUTO_FREE char *growth = format_bytes(compressed_size - plain_size);
        return format(_("grows by %s"), growth);
    }

    AUTO_FREE char *saving = format_percent(share_of(plain_size - compressed_size, plain_size), 1);
    return format(_("saves %s"), saving);
}

char *describe_result(Direction direction, const huf_report *report)
{
    AUTO_FREE char *sizes = describe_sizes(report->input_size, report->output_size);
    if (direction == DECOMPRESS)
        return copy_string(sizes);

    AUTO_FREE char *saving = describe_saving(report->input_size, report->output_size);
    return format("%s, %s", sizes, saving);
}

const char *describe_growth(uint64_t plain_size)
{
    /* A tree takes 321 bytes at most. Past this size, failing to pay for it is the codes' doing. */
    const uint64_t short_file = 4096;

    if (plain_size < short_file)
        return _("The file is so short that its header takes more room than its codes save.");
    return _("The codes save less room than the header takes: the bytes are about equally "
             "frequent, as in a file that is already compressed, or do not suit this method.");
}
