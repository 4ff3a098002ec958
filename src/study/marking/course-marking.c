#include "study/marking/course-marking.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/streams.h"
#include "base/text/numbers.h"
#include "huf/huf-internal.h"
#include "sources/courses/course-clues.h"
#include "sources/courses/course-header.h"
#include "sources/courses/course-text.h"

#include <errno.h>

/* With fewer leaves than this, a faulty classic file could spell the right ones by chance. */
#define MIN_LEAVES_TO_RECOGNISE 3

/* Says whether the file has Princeton's length field for the original; or else its tree for these
 * very bytes, and room for a length. Without that, it is a classic file with no padding count. */
static bool has_princeton_header(Bytes file, const Original *original)
{
    CourseHeader header = course_header_read(&princeton_course, file, NULL);
    uint64_t counts[256] = {0};
    size_t leaves = 0;
    bool has_same_bytes = true;

    if (!header.tree)
        return false;
    count_original(original, counts);
    for (uint32_t byte = 0; byte < 256; byte++) {
        has_same_bytes &= (huf_tree_leaf(header.tree, byte) != HUF_NONE) == (counts[byte] > 0);
        leaves += counts[byte] > 0;
    }
    huf_tree_set_weights(header.tree, counts);

    bool has_room = 8 * (uint64_t)file.size + 8 >= header.position + huf_tree_bits(header.tree);
    huf_tree_free(header.tree);
    return (header.length > 0 && header.length == original->bytes.size) ||
           (has_same_bytes && has_room && leaves >= MIN_LEAVES_TO_RECOGNISE);
}

static bool is_own(Bytes file, const Original *original)
{
    huf_source source = memory_source(&file);

    return decode_stream(&source, NULL, NULL, &classic_course, original->options, NULL).is_own;
}

const Course *course_of_attempt(Bytes file, const Original *original)
{
    const Course *course = course_of_signature(file);

    if (!course)
        course = course_named_only(file, file.size, &(Likeness){UNLIKE});
    if (!course && has_princeton_header(file, original))
        return &princeton_course;
    if (!course)
        course = course_resembled(file, file.size);
    return !course || is_own(file, original) ? &classic_course : course;
}

/* This is a sink that stops the decoding at the first byte that is not the original's. */
typedef struct {
    Bytes original;
    size_t matched;
} Matcher;

static int match(void *context, const void *data, size_t size, size_t *written)
{
    Matcher *matcher = context;
    const uint8_t *bytes = data;

    for (*written = 0; *written < size; ++*written, matcher->matched++)
        if (matcher->matched == matcher->original.size ||
            bytes[*written] != matcher->original.data[matcher->matched])
            return EILSEQ;
    return 0;
}

static char *describe_mistake(Bytes file, const Decoding *decoding, const Matcher *matcher)
{
    CourseHeader header = course_header_read(decoding->course, file, NULL);
    AUTO_FREE char *matched = format_count(matcher->matched);
    AUTO_FREE char *size = format_count(matcher->original.size);
    AUTO_FREE char *length = format_count(header.length);
    const char *damage = describe_course_damage(decoding->course, decoding->status);

    huf_tree_free(header.tree);
    if (header.status == HUF_OK && header.course->end == END_BY_LENGTH &&
        header.length != matcher->original.size)
        /* Translators: “it” is a file. Then come the value that it has, and the right one. */
        return format(_("its length field is %s, not %s"), length, size);
    if (damage)
        return copy_string(damage);
    if (decoding->status >= 0)
        /* Translators: “it” is a file. Both values are numbers of bytes. */
        return format(_("it holds only the start of the original, %s bytes of %s"), matched, size);
    if (matcher->matched == matcher->original.size)
        return copy_string(_("it holds more bytes after the original’s last"));
    /* Translators: “it” is a file, and %s the position of a byte. */
    return format(_("it first differs from the original at byte %s"), matched);
}

static Finding grade_tree(const Decoding *decoding)
{
    if (decoding->excess_bits > 0)
        return finding_of_excess(decoding->excess_bits);
    if (decoding->status == HUF_WARNING_TREE_MISFIT)
        return (Finding){GRADE_DOUBTFUL,
                         copy_string(_("it decodes right, but its header does not fit its data"))};
    return (Finding){GRADE_RIGHT, copy_string(_("it holds the original, with an optimal tree"))};
}

Finding grade_course_file(Bytes file, const Course *course, const Original *original)
{
    if (course_is_only_named(course))
        return finding_in_course(course, GRADE_UNDECODABLE,
                                 /* Translators: follows “Purdue’s format: ”. */
                                 copy_string(_("Ramure does not read it")));

    Bytes rest = file;
    huf_source source = memory_source(&rest);
    Matcher matcher = {original->bytes, 0};

    Decoding decoding =
        decode_stream(&source, NULL, &(huf_sink){match, &matcher}, course, original->options, NULL);
    Finding finding = decoding.status >= 0 && matcher.matched == original->bytes.size
                          ? grade_tree(&decoding)
                          : (Finding){GRADE_WRONG, NULL};

    if (!finding.detail)
        finding.detail = decoding.status == HUF_ERROR_CANCELLED
                             ? copy_string("")
                             : describe_mistake(file, &decoding, &matcher);

    return finding_in_course(course, finding.grade, finding.detail);
}
