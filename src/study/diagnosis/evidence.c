#include "study/diagnosis/evidence.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "base/text/numbers.h"
#include "sources/courses/course-text.h"
#include "study/bits/bit-fields.h"
#include "study/diagnosis/header-difference.h"

#define BYTES_IN_HEXADECIMAL 6

/* A shorter file may hold nothing but the characters 0 and 1 by chance. */
#define MIN_DIGITS 16

static const Explanation explanations[] = {
    /* Translators: each is a sentence in which “it” is the student’s compressed file, then advice
     * on the student’s program. */
    [SYMPTOM_EMPTY] = {N_("It is empty, and the original is not."),
                       N_("See whether the program reaches its end, and closes its output.")},
    [SYMPTOM_COPY_OF_ORIGINAL] = {N_("It is a copy of the original, and is not compressed."),
                                  N_("Look at what the program writes to this file.")},
    [SYMPTOM_ONLY_DIGITS] =
        {N_("It holds only the characters 0 and 1, and as bits they are not right either."),
         N_("First gather eight bits in each byte, and then check again.")},
    [SYMPTOM_HEADER_UNREADABLE] =
        {N_("It cannot be read as far as its first code."),
         N_("Look at how the tree is written, and at how bits are packed into bytes.")},
    [SYMPTOM_LEAF_MISSING] =
        {N_("Its tree does not have all the bytes of the original."),
         N_("Look at how the bytes are counted, and at how the tree is built and written.")},
    [SYMPTOM_ENDS_AFTER_TREE] = {N_("It ends in the byte where its tree does."),
                                 N_("See whether the file is whole, and whether the second pass "
                                    "reads the input from its start.")},
    [SYMPTOM_CUT_SHORT] = {N_("It is right as far as it goes, but it stops short."),
                           N_("See whether the file is whole, whether the last piece of the input "
                              "is encoded, and whether the output is closed.")},
    [SYMPTOM_CODE_DIFFERS] = {N_("Its tree suits the original, but its codes do not follow it."),
                              N_("Look at how the code that differs is made, and written.")},
    [SYMPTOM_ENDING_DIFFERS] =
        {N_("Its tree and its codes are right, but what follows them is not."),
         N_("Look at what is written after the last code. Only zeros may follow, up to the end of "
            "its byte.")},
    [SYMPTOM_NUMBER_DIFFERS] =
        {N_("Its tree and its codes are right, but a number in its header is not."),
         N_("Look at how that number is worked out, and written.")},
};

const Explanation *symptom_explanation(Symptom symptom)
{
    return &explanations[symptom];
}

/* A file may also stop early and be padded, so that zeros stand where its next code should. */
static Symptom symptom_in_codes(const Replay *replay, const DifferenceColumn *column)
{
    uint64_t size = replay->bits.count;
    bool is_cut = column->yours[column_same_bits(column)] == '\0';
    bool is_padded = size < column->position + 8 && bits_at(&replay->bits, column->position) == 0;

    if (size >= replay->end || !(is_cut || is_padded))
        return SYMPTOM_CODE_DIFFERS;
    return size < replay->header.read.position + 8 ? SYMPTOM_ENDS_AFTER_TREE : SYMPTOM_CUT_SHORT;
}

Symptom find_symptom(const Replay *replay, const Difference *difference, Bytes file)
{
    FileBits digits = file_bits(file, PACKING_AS_CHARACTERS, replay->original->options);

    free(digits.copy);
    if (file.size == 0)
        return SYMPTOM_EMPTY;
    if (bytes_equal(file, replay->original->bytes))
        return SYMPTOM_COPY_OF_ORIGINAL;
    if (digits.count >= MIN_DIGITS)
        return SYMPTOM_ONLY_DIGITS;
    if (replay->header.read.status != HUF_OK)
        return SYMPTOM_HEADER_UNREADABLE;
    if (!replay->has_codes)
        return SYMPTOM_LEAF_MISSING;
    if (difference->count == 0)
        return SYMPTOM_ENDING_DIFFERS;

    const DifferenceColumn *column = &difference->columns[difference->marked];
    if (column->kind == FIELD_CODE)
        return symptom_in_codes(replay, column);
    return column->kind == FIELD_PADDING ? SYMPTOM_ENDING_DIFFERS : SYMPTOM_NUMBER_DIFFERS;
}

static char *describe_sizes_of_input(const Replay *replay)
{
    AUTO_FREE char *held = format_bytes(replay->input->size);
    AUTO_FREE char *whole = format_bytes(replay->original->bytes.size);

    /* Translators: “it” is the student’s file. Both values are sizes, such as “12 bytes”. */
    return format(_("It holds %s, and the original has %s."), held, whole);
}

static char *describe_header_fault(const Replay *replay)
{
    AUTO_FREE char *bit = format_count(replay->header.read.position);
    huf_status status = replay->header.read.status;

    /* Translators: a position in a file, then a cause such as “it is cut short”. */
    return format(_("Reading stops at bit %s: %s."), bit,
                  describe_course_damage(replay->course, status));
}

char *describe_missing_leaves(const Replay *replay)
{
    size_t count = 0;
    AUTO_FREE char *label =
        stored_symbol_label(first_symbol_without_leaf(replay, &count), replay->original->content);
    AUTO_FREE char *quoted = quote_name(label);
    AUTO_FREE char *others = format_count(count - 1);

    if (count == 1)
        /* Translators: %s is a symbol, in quotes. */
        return format(_("It has no leaf for %s."), quoted);
    /* Translators: a symbol in quotes, then a number. */
    return format(plural("It has no leaf for %s, nor for %s other byte.",
                         "It has no leaf for %s, nor for %s other bytes.", count - 1),
                  quoted, others);
}

static char *name_column(const DifferenceColumn *column)
{
    AUTO_FREE char *index = format_count(column->byte);

    /* Translators: a field such as “code of a”, then a position. */
    return column->byte != NO_BYTE
               ? format(_("%s, for byte %s of the original"), column->title, index)
               : copy_string(column->title);
}

static char *describe_column(const DifferenceColumn *column)
{
    AUTO_FREE char *bit = format_count(column->position + column_same_bits(column));
    AUTO_FREE char *name = name_column(column);
    /* Translators: stands for the bits of a field that a file does not have. */
    const char *yours = *column->yours ? column->yours : _("nothing");
    const char *expected = *column->expected ? column->expected : _("nothing");

    if (strcmp(expected, "?") == 0 && column->kind != FIELD_CODE)
        /* Translators: a position in a file, then a field such as “leaf a”. */
        return format(_("The first field that cannot be right is at bit %s (%s)."), bit, name);
    if (strcmp(expected, "?") == 0)
        /* Translators: a position in a file, then a field such as “leaf a”. */
        return format(_("The first difference is at bit %s (%s)."), bit, name);
    /* Translators: a position in a file, a field such as “leaf a”, then two strings of bits. */
    return format(_("The first difference is at bit %s (%s): it has %s, where %s is expected."),
                  bit, name, yours, expected);
}

char *describe_evidence(const Replay *replay, const Difference *difference, Symptom symptom)
{
    char *text = NULL;

    if (replay->encoder->input != INPUT_WHOLE)
        append_sentence(&text, describe_sizes_of_input(replay));
    if (symptom == SYMPTOM_HEADER_UNREADABLE)
        append_sentence(&text, describe_header_fault(replay));
    if (symptom == SYMPTOM_LEAF_MISSING)
        append_sentence(&text, describe_missing_leaves(replay));
    if (difference->count > 0)
        append_sentence(&text, describe_column(&difference->columns[difference->marked]));
    return text;
}

char *describe_format(const Course *course)
{
    /* Translators: %s is “Duke’s format” or the like. */
    return is_other_course(course) ? format(_("It was read in %s."), course_title(course)) : NULL;
}

char *describe_other_causes(const bool also[CAUSES])
{
    AUTO_FREE char *titles = NULL;

    for (Cause cause = CAUSE_NONE; cause < CAUSES; cause++)
        if (also[cause])
            append_part(&titles, ", ", copy_string(cause_title(cause)));
    /* Translators: %s is the short title of a mistake, or a few of them. */
    return titles ? format(_("On this original, another mistake gives the same bytes (%s): check "
                             "with a second one to be sure."),
                           titles)
                  : NULL;
}

char *describe_in_hexadecimal(Bytes file, const Difference *difference)
{
    const DifferenceColumn *column =
        difference->count > 0 ? &difference->columns[difference->marked] : NULL;
    size_t first = column ? (size_t)((column->position + column_same_bits(column)) / 8) : 0;
    AUTO_FREE char *bytes = NULL;

    if (file.size == 0)
        return NULL;
    first = first < file.size ? first : file.size - 1;
    for (size_t i = first; i < file.size && i < first + BYTES_IN_HEXADECIMAL; i++)
        append_part(&bytes, " ", format("%02x", file.data[i]));

    AUTO_FREE char *place = format_count(first);
    /* Translators: a position in a file, then some of its bytes. */
    return format(_("In hexadecimal, from byte %s: %s%s"), place, bytes,
                  file.size > first + BYTES_IN_HEXADECIMAL ? "…" : ".");
}

char *describe_checked_damage(huf_status status)
{
    /* Translators: %s is a cause, such as “a checksum is wrong”. */
    return describe_damage(status) ? format(_("It is a damaged file of the checked format: %s."),
                                            describe_damage(status))
                                   : copy_string(_("It is of the checked format, in a version or a "
                                                   "method that Ramure does not know."));
}
