#include "study/marking/check.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "huf/huf-internal.h"
#include "sources/courses/course-text.h"
#include "sources/size-text.h"
#include "study/convert/conversion.h"
#include "study/marking/course-marking.h"
#include "study/marking/mistakes.h"
#include "study/marking/wrong-name-hints.h"

Problem *check_load(const Source *source, const huf_options *options, Bytes *bytes)
{
    return source_read_all(source, MAX_CHECKED_BYTES, PROBLEM_FILE_TOO_LARGE_TO_CHECK, options,
                           bytes);
}

static char *describe_sound_file(const Decoding *decoding)
{
    AUTO_FREE char *sizes =
        describe_sizes(decoding->report.input_size, decoding->report.output_size);

    if (!is_other_course(decoding->alternative))
        return copy_string(sizes);
    /* Translators: two sizes, then a value of the option, such as princeton. */
    return format(_("%s; with --from %s it gives other contents"), sizes,
                  decoding->alternative->name);
}

static Finding check_alone(const char *path, const Course *from, const huf_options *options)
{
    Decoding decoding = source_decode(&(Source){.path = path, .from = from}, NULL, options, NULL);
    huf_status status = decoding.status;
    huf_report report = decoding.report;
    char *doubt = decoding.alternative
                      ? NULL
                      : describe_doubt(&decoding, path, path ? file_name_of(path) : NULL, options);

    if (doubt)
        return (Finding){GRADE_DOUBTFUL, doubt};
    if (status == HUF_OK && report.input_size == 0)
        return (Finding){
            GRADE_EMPTY,
            /* Translators: follows a file’s name and its verdict. */
            copy_string(
                _("it has no bytes: its original was empty, or a download or copy failed"))};
    if (status == HUF_OK)
        return finding_in_course(decoding.course, GRADE_UNDAMAGED, describe_sound_file(&decoding));
    if (status == HUF_WARNING_TREE_MISFIT)
        return finding_in_course(decoding.course, GRADE_DOUBTFUL,
                                 /* Translators: follows a file’s name and its verdict. */
                                 copy_string(_("it decodes, but its tree does not fit its data")));

    AUTO_PROBLEM *problem = decoding_problem(&decoding, path, NULL);
    return finding_of_problem(problem);
}

/* Says in which field of the expected file a bit lies, as in "in the tree". */
static char *name_field(Bytes expected, const Original *original, uint64_t bit)
{
    if (bit >= 8 * expected.size)
        /* Translators: a place in a file, as in “first difference past the end”. */
        return copy_string(_("past the end"));
    if (bit < HUF_PADDING_COUNT_BITS)
        /* Translators: a place in a file, as in “first difference in the padding count”. */
        return copy_string(_("in the padding count"));

    huf_tree *tree = check_allocation(tree_of_file(expected));
    uint64_t end = huf_classic_header_bits(tree);
    size_t count = 0;
    while (end <= bit && count < original->bytes.size &&
           !loop_is_cancelled(original->options, count))
        end += huf_tree_code(tree, huf_tree_leaf(tree, original->bytes.data[count++]), NULL, 0);
    huf_tree_free(tree);
    if (count == 0 || end <= bit)
        /* Translators: a place in a file, as in “first difference in the tree”. */
        return copy_string(count == 0 ? _("in the tree")
                                      /* Translators: a place in a file, after its last code. */
                                      : _("in the padding"));

    AUTO_FREE char *label = byte_label(original->bytes.data[count - 1], CONTENT_UTF8_TEXT);
    /* Translators: a place in a file. %zu is the position of a byte, and %s its character. */
    return format(_("in the code of the original’s byte %zu (%s)"), count - 1, label);
}

/* Returns the position of the first bit that differs, or the end of the shorter file. The search
 * starts at `first_bit`, which must be below 8. */
static size_t find_difference(Bytes file, Bytes expected, unsigned first_bit)
{
    size_t byte = 0;

    for (; byte < file.size && byte < expected.size; byte++) {
        unsigned differing =
            (file.data[byte] ^ expected.data[byte]) & (byte > 0 ? 0xFFU : 0xFFU >> first_bit);

        /* __builtin_clz() counts the leading zeros of 32 bits, of which 24 are above the byte. */
        if (differing)
            return 8 * byte + (size_t)__builtin_clz(differing) - 24;
    }
    return 8 * byte;
}

static char *describe_difference(Bytes file, Bytes expected, const Original *original,
                                 unsigned first_bit)
{
    size_t bit = find_difference(file, expected, first_bit);
    size_t byte = bit / 8;
    AUTO_FREE char *field = name_field(expected, original, bit);

    if (byte < file.size && byte < expected.size)
        return format(first_bit == 0
                          /* Translators: %s is a place, such as “in the tree”. Then come two
                           * positions, the value that was found, and the right one. */
                          ? _("first difference %s, at bit %zu: byte %zu is 0x%02x, not 0x%02x")
                          /* Translators: follows “first difference…”, with the same values. */
                          : _("the next is %s, at bit %zu: byte %zu is 0x%02x, not 0x%02x"),
                      field, bit, byte, file.data[byte], expected.data[byte]);
    /* Translators: “it” is the file, and %s is a place, such as “in the tree”. */
    return format(byte == file.size ? _("it stops short %s, at bit %zu: byte %zu is missing")
                                    /* Translators: %s is a place, such as “past the end”. */
                                    : _("it goes on %s, at bit %zu: byte %zu is one too many"),
                  field, bit, byte);
}

static Finding grade_wrong(Bytes file, const Original *original)
{
    const char *mistake = find_mistake(file, original);
    AUTO_BYTES expected = expected_file(file, original);

    if (work_is_cancelled(original->options))
        return (Finding){GRADE_NOT_CHECKED, NULL};

    AUTO_FREE char *first = describe_difference(file, expected, original, 0);

    if (mistake)
        /* Translators: joins two remarks about a file. */
        return (Finding){GRADE_WRONG, format(_("%s; %s"), mistake, first)};
    if (file.size == 0 || expected.size == 0 ||
        find_difference(file, expected, 0) >= HUF_PADDING_COUNT_BITS)
        return (Finding){GRADE_WRONG, copy_string(first)};

    /* Most mistakes change the length, and so the padding count. The cause is then further on, so
     * the next difference is given too. */
    AUTO_FREE char *next = describe_difference(file, expected, original, HUF_PADDING_COUNT_BITS);
    return (Finding){GRADE_WRONG, format(_("%s; %s"), first, next)};
}

/* Returns the number of bits between the tree and the padding, in a file that decodes. */
static uint64_t data_bits(Bytes file)
{
    if (file.size == 0)
        return 0;

    huf_tree *tree = check_allocation(tree_of_file(file));
    uint64_t header = huf_classic_header_bits(tree);
    huf_tree_free(tree);
    return 8 * file.size - header - huf_classic_padding(file.data);
}

/* A file of the checked format is judged only by what it holds. HUF_ERROR_NO_ROOM means that it
 * holds more than the original, and not that it is damaged. */
static Finding grade_checked(huf_status status, bool is_same)
{
    if (status < 0 && status != HUF_ERROR_NO_ROOM)
        return (Finding){GRADE_WRONG,
                         copy_string(describe_damage(status) ? describe_damage(status)
                                                             : _("it cannot be decoded"))};
    return (Finding){is_same ? GRADE_RIGHT : GRADE_WRONG,
                     copy_string(is_same
                                     ? _("it is of the checked format, and holds the original")
                                     : _("it is of the checked format, and holds something else"))};
}

/* A file that holds the original as a classic one is classic, whatever else it could be. */
static Finding grade(Bytes file, const Course *from, const Original *original)
{
    if (is_other_course(from))
        return grade_course_file(file, from, original);

    huf_status status = HUF_OK;
    bool is_same = decodes_to(file, original, &status);

    if (huf_is_checked_format(file.data, file.size))
        return grade_checked(status, is_same);
    if (!is_same) {
        const Course *course = !from ? course_of_attempt(file, original) : from;

        return is_other_course(course) ? grade_course_file(file, course, original)
                                       : grade_wrong(file, original);
    }

    AUTO_BYTES ramures_file = expected_file((Bytes){0}, original);
    if (work_is_cancelled(original->options))
        return (Finding){GRADE_NOT_CHECKED, NULL};
    if (bytes_equal(file, ramures_file))
        return (Finding){GRADE_IDENTICAL, copy_string(_("the same bytes as Ramure’s"))};

    uint64_t excess =
        original->bytes.size > 0 ? data_bits(file) - data_bits(ramures_file) : 8 * file.size;
    if (excess == 0)
        return (Finding){GRADE_RIGHT, copy_string(_("it has another optimal tree"))};

    return finding_of_excess(excess);
}

Finding check_bytes(Bytes file, const Course *from, Bytes original, const huf_options *options)
{
    Finding finding = grade(file, from, &(Original){original, options});

    if (!work_is_cancelled(options))
        return finding;

    AUTO_PROBLEM *cancelled = problem_cancelled();
    free(finding.detail);
    return finding_of_problem(cancelled);
}

Finding check_file(const char *path, const Course *from, const Bytes *original,
                   const huf_options *options)
{
    if (!original)
        return check_alone(path, from, options);

    AUTO_BYTES file = {0};
    AUTO_PROBLEM *problem = check_load(&(Source){.path = path}, options, &file);
    return problem ? finding_of_problem(problem) : check_bytes(file, from, *original, options);
}
