#include "sources/embedded/fault-text.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "base/text/numbers.h"
#include "sources/embedded/walk/fault.h"

static const char *const damage_causes[FAULTS] = {
    /* Translators: this and the next causes follow ““a.gz” is damaged near byte 12: ”. */
    [FAULT_HEADER] = N_("a header is wrong"),
    [FAULT_BLOCK_HEADER] = N_("the header of a block is wrong"),
    [FAULT_TABLE] = N_("a table describes no tree"),
    [FAULT_TABLE_MISSING] = N_("a scan needs a table that the file does not define"),
    [FAULT_CODE] = N_("some bits are not a code of their tree"),
    [FAULT_SYMBOL] = N_("a symbol has no meaning where it stands"),
    [FAULT_DISTANCE] = N_("a distance reaches back past the start"),
    [FAULT_IMAGE_TOO_SHORT] = N_("the data ends before the image does"),
    [FAULT_RESTART] = N_("a restart marker is missing"),
    [FAULT_STRAY_BYTES] = N_("there are stray bytes"),
    [FAULT_SIZE] = N_("the data before it does not have the size that it claims"),
    [FAULT_CHECKSUM] = N_("the data before it does not match its checksum"),
    [FAULT_DIRECTORY] = N_("the archive does not hold what its directory lists"),
};

/* These are not damage, but what Ramure does not read. */
static const char *const limits[FAULTS] = {
    [FAULT_SPLIT] = N_("%s is the first part of a split ZIP, and Ramure does not read the others."),
    [FAULT_ARITHMETIC] = N_("%s is a JPEG with arithmetic coding, which uses no Huffman tree."),
    [FAULT_LOSSLESS] = N_("%s is a lossless JPEG, which Ramure does not read."),
    [FAULT_HIERARCHICAL] = N_("%s is a hierarchical JPEG, which Ramure does not read."),
    [FAULT_TOO_MANY_TREES] = N_("Only the first %s trees of %s are listed."),
    [FAULT_TOO_MANY_SCANS] = N_("Only the first %s scans of %s are read."),
    /* Translators: a sample is one component of one pixel. */
    [FAULT_TOO_MANY_SAMPLES] =
        N_("%s is a progressive JPEG of more than %s samples, so only its first scans are read."),
};

static char *name_zip_method(uint64_t number)
{
    static const char *const names[] = {
        [1] = "Shrink", [6] = "Implode",    [9] = "Deflate64", [12] = "bzip2",
        [14] = "LZMA",  [93] = "Zstandard", [95] = "XZ",       [98] = "PPMd",
    };

    if (number < LENGTH_OF(names) && names[number])
        return copy_string(names[number]);
    /* Translators: follows “is compressed by ”. */
    return format(_("method %u"), (unsigned)number);
}

static char *describe_damage_at(const Problem *problem, const char *file, const char *member)
{
    AUTO_FREE char *offset = format_count(problem->offset);
    /* Translators: the position of a byte, then the name of a file in an archive, in quotes. */
    AUTO_FREE char *place =
        problem->subject ? format(_("%s, in %s"), offset, member) : copy_string(offset);

    if (problem->fault == FAULT_CUT)
        /* Translators: a file’s name in quotes, then the position of a byte. */
        return format(_("%s is cut short at byte %s."), file, place);
    /* Translators: a file’s name in quotes, the position of a byte, then a cause. */
    return format(_("%s is damaged near byte %s: %s."), file, place,
                  _(damage_causes[problem->fault]));
}

static char *describe_members_left_out(const Problem *problem, const char *file, const char *member)
{
    AUTO_FREE char *method = name_zip_method(problem->limit);
    bool is_encrypted = problem->fault == FAULT_ENCRYPTED;
    char *text =
        /* Translators: the names of an archive and of a file in it, in quotes. */
        is_encrypted
            ? format(_("In %s, %s is encrypted, so its trees cannot be read."), file, member)
            /* Translators: the same two names, then a method such as bzip2. */
            : format(_("In %s, %s is compressed by %s, which Ramure does not read."), file, member,
                     method);

    if (problem->count > 1)
        append_sentence(&text,
                        format_plural("%s other member is left out too.",
                                      "%s other members are left out too.", problem->count - 1));
    return text;
}

char *describe_fault(const Problem *problem)
{
    AUTO_FREE char *file = quote_name(name_or_standard_input(problem->file));
    AUTO_FREE char *member = quote_name(problem->subject ? problem->subject : "?");
    AUTO_FREE char *limit = format_count(problem->limit);

    if (problem->fault == FAULT_ENCRYPTED || problem->fault == FAULT_ZIP_METHOD)
        return describe_members_left_out(problem, file, member);
    if (problem->fault == FAULT_TOO_MANY_TREES || problem->fault == FAULT_TOO_MANY_SCANS)
        return format_unchecked(_(limits[problem->fault]), limit, file);
    return limits[problem->fault] ? format_unchecked(_(limits[problem->fault]), file, limit)
                                  : describe_damage_at(problem, file, member);
}

char *describe_faults(const ForeignFile *file)
{
    char *text = NULL;

    for (Fault fault = 0; fault < FAULTS; fault++)
        if (file->faults[fault])
            append_sentence(&text, describe_fault(file->faults[fault]));
    return text;
}
