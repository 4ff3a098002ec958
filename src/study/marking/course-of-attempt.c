#include "study/marking/course-of-attempt.h"

#include "base/streams.h"
#include "huf/huf-internal.h"
#include "sources/courses/course-clues.h"
#include "sources/courses/course-header.h"
#include "sources/courses/decoding.h"

/* With fewer leaves than this, a faulty classic file could spell the right ones by chance. */
#define MIN_LEAVES_TO_RECOGNISE 3

/* Says whether the file has Princeton's length field for the original; or else its tree for these
 * very bytes, and room for a length. Without that, it is a classic file with no padding count. */
static bool has_princeton_header(Bytes file, const Original *original)
{
    CourseHeader header = course_header_read(&princeton_course, file, NULL);
    const uint64_t *counts = original->counts;
    size_t leaves = 0;
    bool has_same_bytes = true;

    if (!header.tree)
        return false;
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

const Course *course_of_attempt(Bytes file, const Original *original)
{
    const Course *course = course_of_signature(file);

    if (!course)
        course = course_named_only(file, file.size, &(Likeness){UNLIKE});
    if (!course && has_princeton_header(file, original))
        return &princeton_course;
    if (!course)
        course = course_resembled(file, file.size);
    if (!course && !course_to_try(file, file.size))
        return &classic_course;

    /* A file that is sound by itself is in the format that a decoder finds. */
    huf_source source = memory_source(&file);
    Decoding decoding = decode_stream(&source, NULL, NULL, NULL, original->options, NULL);
    return decoding.is_own || !course ? decoding.course : course;
}
