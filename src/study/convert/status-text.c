#include "study/convert/status-text.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "base/text/numbers.h"
#include "huf/huf-internal.h"

#include <errno.h>
#include <string.h>

/* Ramure words the common errors itself: the C library's translations are often not installed. */
static const struct {
    int error;
    const char *cause;
} system_causes[] = {
    /* Translators: this and the other causes follow a colon, as in “Cannot read “a.txt”: ”. */
    {EACCES, N_("permission is denied")},
    {EDQUOT, N_("the disk quota is used up")},
    {EFBIG, N_("the file is larger than this disk or account allows")},
    {EIO, N_("the device reported an input/output error")},
    /* Translators: follows “Cannot read “a.txt”: ”. “It” is that file. */
    {EISDIR, N_("it is a folder")},
    /* Translators: follows “Cannot read “a.txt”: ”. The links are symbolic links. */
    {ELOOP, N_("its links go round in a loop")},
    {EMFILE, N_("too many files are open")},
    {ENAMETOOLONG, N_("the name is too long")},
    {ENOENT, N_("there is no such file or folder")},
    {ENOMEM, N_("there is not enough memory")},
    {ENOSPC, N_("the disk is full")},
    {ENOTDIR, N_("a part of its path is not a folder")},
    {EPERM, N_("the operation is not permitted")},
    /* Translators: follows “Cannot write “standard output”: ”. */
    {EPIPE, N_("the program that was reading it has stopped")},
    {EROFS, N_("the disk is read-only")},
};

/* Returns the cause behind an errno value, in words that can follow a colon. */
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
        /* Translators: this and the other kinds of damage follow ““a.HUF” is damaged: ”. */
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
        /* Translators: follows ““a.HUF” is damaged: ”. The end of the file is missing. */
        return _("it is cut short");
    case HUF_ERROR_CHUNK:
        /* Translators: follows ““a.HUF” is damaged: ”. Chunks are the pieces of a file. */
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
    AUTO_FREE char *source_name = quote_name(name_or_standard_input(source));
    AUTO_FREE char *target_name = quote_name(name_or_standard_output(target));
    const char *cause = describe_system_error(report->system_error);

    /* Only the checked format has a signature. A bad classic file may be no .HUF at all. */
    huf_damage damage = huf_status_damage(status);
    if (damage == HUF_DAMAGE_CLASSIC || damage == HUF_DAMAGE_CHECKED)
        /* Translators: a file’s name in quotes, then a cause such as “a checksum is wrong”. */
        return format(damage == HUF_DAMAGE_CHECKED
                          ? _("%s is damaged: %s.")
                          /* Translators: a file, then a cause. */
                          : _("%s is not in a format that Ramure knows, or damaged: %s."),
                      source_name, describe_damage(status));

    switch (status) {
    case HUF_WARNING_TREE_MISFIT:
        return format(_("%s decodes, but its tree does not fit its data. It may have been cut "
                        "short, damaged, or written by a faulty encoder."),
                      source_name);
    case HUF_ERROR_VERSION:
        /* Translators: a file’s name in quotes, then a number. */
        return format(_("%s is in version %s of the format, which this Ramure does not know. It "
                        "needs a later one, or is damaged."),
                      source_name, report->found);
    case HUF_ERROR_METHOD:
        /* Translators: a file’s name in quotes, then a number. */
        return format(_("%s uses method %s, which this Ramure does not know. It needs a later one, "
                        "or is damaged."),
                      source_name, report->found);
    case HUF_ERROR_OTHER_FORMAT:
        /* Translators: a file’s name in quotes, then a format such as gzip. */
        return format(_("%s is a %s file, not a .HUF file."), source_name, report->found);
    case HUF_ERROR_MEMORY:
        return format(_("There is not enough memory to process %s."), source_name);
    case HUF_ERROR_CANCELLED:
        return format(_("The work on %s was cancelled."), source_name);
    case HUF_ERROR_TOO_LARGE:
        return format(_("%s is too large: its totals do not fit in 64 bits."), source_name);
    case HUF_ERROR_READ:
        /* Translators: a file’s name in quotes, then a cause such as “it is a folder”. */
        return format(_("Cannot read %s: %s."), source_name, cause);
    case HUF_ERROR_WRITE:
        /* Translators: a file’s name in quotes, then a cause such as “the disk is full”. */
        return format(_("Cannot write %s: %s."), target_name, cause);
    case HUF_ERROR_SPOOL:
        /* Translators: a file’s name in quotes, then a cause. Do not translate TMPDIR. */
        return format(_("Cannot keep a temporary copy of %s: %s. Set TMPDIR to another folder."),
                      source_name, cause);
    case HUF_ERROR_SOURCE_CHANGED:
        return format(_("%s changed while it was being read."), source_name);
    case HUF_ERROR_TARGET_EXISTS:
        return format(_("%s already exists."), target_name);
    case HUF_ERROR_SAME_FILE:
        /* Translators: the names of the output and of the input, in quotes. */
        return format(_("Cannot write %s: it is the same file as %s."), target_name, source_name);
    default:
        /* Translators: a file’s name in quotes, then the name of an error, which is in English. */
        return format(_("Internal error on %s: %s."), source_name, huf_status_name(status));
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
        /* Translators: follows two sizes, or “compressed, it”. Compression gains no room. */
        return copy_string(_("saves nothing"));
    if (compressed_size > plain_size) {
        AUTO_FREE char *growth = format_bytes(compressed_size - plain_size);

        /* Translators: follows two sizes, or “compressed, it”. %s is a size, such as “12 bytes”. */
        return format(_("grows by %s"), growth);
    }

    AUTO_FREE char *saving = format_percent(share_of(plain_size - compressed_size, plain_size), 1);
    /* Translators: follows two sizes, or “compressed, it”. %s is the percentage of room gained. */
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
    /* A classic header takes 321 bytes at most. A file of this size or more that does not save that
     * much has codes that save little. */
    const uint64_t short_file = 4096;

    if (plain_size < short_file)
        return _("The file is so short that its header takes more room than its codes save.");
    return _("The codes save less room than the header takes: the bytes are about equally "
             "frequent, as in a file that is already compressed, or do not suit this method.");
}
