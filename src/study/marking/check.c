#include "study/marking/check.h"

#include "huf/huf-internal.h"
#include "study/base/i18n.h"
#include "study/base/memory.h"
#include "study/convert/status-text.h"
#include "study/marking/mistakes.h"
#include "study/marking/wrong-name-hints.h"
#include "study/report/problem-text.h"
#include "study/text/label.h"
#include "study/text/numbers.h"

const char *grade_title(Grade grade)
{
    static const char *const titles[] = {
        N_("sound"), N_("doubtful"), N_("damaged"), N_("identical"),
        N_("right"), N_("too long"), N_("wrong"),   N_("not checked"),
    };
    return _(titles[grade]);
}

ExitStatus grade_exit_status(Grade grade)
{
    switch (grade) {
    case GRADE_SOUND:
    case GRADE_IDENTICAL:
    case GRADE_RIGHT:
        return EXIT_OK;
    case GRADE_MISFIT:
    case GRADE_LONGER:
        return EXIT_WARNING;
    default:
        return EXIT_ERROR;
    }
}

Finding finding_of_problem(const Problem *problem)
{
    bool is_damaged = huf_status_damage(problem->status) != HUF_DAMAGE_NONE;

    /* The file's name is already in the row, so plain damage is told without it. */
    if (describe_damage(problem->status))
        return (Finding){GRADE_DAMAGED, copy_string(describe_damage(problem->status))};
    return (Finding){is_damaged ? GRADE_DAMAGED : GRADE_UNREAD, describe_problem(problem)};
}

Problem *check_load(const Source *source, const huf_options *options, Bytes *bytes)
{
    return source_read_all(source, MAX_CHECKED_BYTES, PROBLEM_FILE_TOO_LARGE_TO_CHECK, options,
                           bytes);
}

static Finding check_alone(const char *path, const huf_options *options)
{
    huf_report report = HUF_REPORT_INIT;
    huf_status status =
        source_read(&(Source){.kind = SOURCE_HUF, .path = path}, NULL, options, &report);
    char *hint =
        status == HUF_OK && path ? hint_if_plain_text(path, file_name_of(path), options) : NULL;
    if (hint)
        return (Finding){GRADE_MISFIT, hint};
    if (status == HUF_OK)
        return (Finding){GRADE_SOUND, describe_sizes(report.input_size, report.output_size)};
    if (status == HUF_WARNING_TREE_MISFIT)
        return (Finding){GRADE_MISFIT,
                         copy_string(_("it decodes, but its tree does not fit its data"))};

    AUTO_PROBLEM *problem = problem_from_status(status, &report, path, NULL);
    return finding_of_problem(problem);
}

/* The field of the expected file in which a bit lies. */
static char *name_field(Bytes expected, Bytes original, uint64_t bit)
{
    if (bit >= 8 * expected.size)
        return copy_string(_("past the end"));
    if (bit < HUF_PADDING_COUNT_BITS)
        return copy_string(_("in the padding count"));

    huf_tree *tree = allocated(tree_of_file(expected));
    uint64_t end = huf_classic_header_bits(tree);
    size_t count = 0;
    while (end <= bit && count < original.size)
        end += huf_tree_code(tree, huf_tree_leaf(tree, original.data[count++]), NULL, 0);
    huf_tree_free(tree);
    if (count == 0 || end <= bit)
        return copy_string(count == 0 ? _("in the tree") : _("in the padding"));
    AUTO_FREE char *label = byte_label(original.data[count - 1], CONTENT_UTF8_TEXT);
    return format(_("in the code of the original’s byte %zu (%s)"), count - 1, label);
}

/* The first from bit `start` on, which lies in the first byte. */
static size_t find_difference(Bytes file, Bytes expected, unsigned start)
{
    size_t byte = 0;
    for (; byte < file.size && byte < expected.size; byte++) {
        unsigned differing =
            (file.data[byte] ^ expected.data[byte]) & (byte > 0 ? 0xFFU : 0xFFU >> start);
        if (differing)
            return 8 * byte + (size_t)__builtin_clz(differing) - 24;
    }
    return 8 * byte;
}

static char *describe_difference(Bytes file, Bytes expected, Bytes original, unsigned start)
{
    size_t bit = find_difference(file, expected, start);
    size_t byte = bit / 8;
    AUTO_FREE char *field = name_field(expected, original, bit);
    if (byte < file.size && byte < expected.size)
        return format(start == 0
                          ? _("first difference %s, at bit %zu: byte %zu is 0x%02x, not 0x%02x")
                          : _("the next is %s, at bit %zu: byte %zu is 0x%02x, not 0x%02x"),
                      field, bit, byte, file.data[byte], expected.data[byte]);
    return format(byte == file.size ? _("it stops short %s, at bit %zu: byte %zu is missing")
                                    : _("it goes on %s, at bit %zu: byte %zu is one too many"),
                  field, bit, byte);
}

static Finding grade_wrong(Bytes file, Bytes original)
{
    const char *mistake = find_mistake(file, original);
    AUTO_BYTES expected = expected_file(file, original);
    AUTO_FREE char *first = describe_difference(file, expected, original, 0);
    if (mistake)
        return (Finding){GRADE_WRONG, format(_("%s; %s"), mistake, first)};
    if (file.size == 0 || expected.size == 0 ||
        find_difference(file, expected, 0) >= HUF_PADDING_COUNT_BITS)
        return (Finding){GRADE_WRONG, copy_string(first)};

    /* Most mistakes change the length, and so the padding count, which is not to blame. */
    AUTO_FREE char *next = describe_difference(file, expected, original, HUF_PADDING_COUNT_BITS);
    return (Finding){GRADE_WRONG, format(_("%s; %s"), first, next)};
}

/* The bits after the tree, which for a sound file are codes. */
static uint64_t data_bits(Bytes file)
{
    if (file.size == 0)
        return 0;
    huf_tree *tree = allocated(tree_of_file(file));
    uint64_t header = huf_classic_header_bits(tree);
    huf_tree_free(tree);
    return 8 * file.size - header - huf_classic_padding(file.data);
}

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

Finding check_bytes(Bytes file, Bytes original)
{
    huf_status status = HUF_OK;
    bool is_same = decodes_to(file, original, &status);
    if (huf_is_checked_format(file.data, file.size))
        return grade_checked(status, is_same);
    if (!is_same)
        return grade_wrong(file, original);

    AUTO_BYTES ours = expected_file((Bytes){0}, original);
    if (bytes_equal(file, ours))
        return (Finding){GRADE_IDENTICAL, copy_string(_("the same bytes as Ramure’s"))};
    uint64_t excess = original.size > 0 ? data_bits(file) - data_bits(ours) : 8 * file.size;
    if (excess == 0)
        return (Finding){GRADE_RIGHT, copy_string(_("it has another optimal tree"))};
    AUTO_FREE char *bits = format_bits(excess);
    return (Finding){GRADE_LONGER,
                     format(_("it decodes right, but is %s longer than the optimum"), bits)};
}

Finding check_file(const char *path, const Bytes *original, const huf_options *options)
{
    if (!original)
        return check_alone(path, options);
    AUTO_BYTES file = {0};
    AUTO_PROBLEM *problem = check_load(&(Source){.path = path}, options, &file);
    return problem ? finding_of_problem(problem) : check_bytes(file, *original);
}
