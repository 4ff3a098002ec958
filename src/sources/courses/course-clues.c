#include "sources/courses/course-clues.h"

#include "huf/huf-internal.h"
#include "sources/courses/course-header.h"

/* Bits that are no tree seldom read as one with this many different leaves. */
#define LEAVES_BEYOND_CHANCE 48

#define COSTLY_LENGTH (1 << 24)

static uint32_t count_classic_leaves(Bytes start)
{
    huf_tree *tree = NULL;

    huf_classic_read_tree(start.data, 8 * start.size, NULL, &tree);

    uint32_t leaves = huf_tree_leaf_count(tree);
    huf_tree_free(tree);
    return leaves;
}

bool may_be_classic(Bytes start)
{
    /* The signatures of Duke and Texas read as a lone leaf, followed by both 0s and 1s. */
    return count_classic_leaves(start) > 0 && !course_has_end_symbol(course_of_signature(start));
}

/* This is what a file would be, if it were Princeton's. */
typedef struct {
    uint32_t leaves; /* 0 if its header cannot be read */
    uint64_t height;
    uint64_t length;
    uint64_t data_bits;
} Princeton;

static Princeton read_as_princeton(Bytes start, uint64_t size)
{
    CourseHeader header = course_header_read(&princeton_course, start, NULL);
    Princeton file = {huf_tree_leaf_count(header.tree),
                      header.tree ? huf_tree_height(header.tree) : 0, header.length,
                      size >= start.size ? 8 * size - header.position : 0};

    huf_tree_free(header.tree);
    return file;
}

const Course *course_to_try(Bytes start, uint64_t size)
{
    const Course *signed_by = course_of_signature(start);
    if (signed_by)
        return signed_by;

    Princeton file = read_as_princeton(start, size);
    bool length_fits = size == 0 || (file.length <= file.data_bits &&
                                     file.data_bits < file.length * file.height + 8);

    /* A trial means copying a long pipe, or reading a large file twice. Chance gives many classic
     * files such a header, but with a far smaller tree than their own. */
    bool is_costly = size == 0 || file.length > COSTLY_LENGTH;
    bool is_unlikely = count_classic_leaves(start) >= file.leaves + LEAVES_BEYOND_CHANCE;
    return file.leaves >= 2 && length_fits && !(is_costly && is_unlikely) ? &princeton_course
                                                                          : NULL;
}

const Course *course_resembled(Bytes start, uint64_t size)
{
    const Course *signed_by = course_of_signature(start);

    if (signed_by) {
        CourseHeader header = course_header_read(signed_by, start, NULL);

        huf_tree_free(header.tree);
        return header.status == HUF_OK ? signed_by : NULL;
    }

    /* Read as classic, Princeton's file shows only one branch of its tree. Its length is small for
     * 32 bits, and of the order of its size. */
    Princeton file = read_as_princeton(start, size);
    return file.leaves >= 8 && 2 * file.leaves >= 3 * count_classic_leaves(start) &&
                   file.length < 1 << 26 && file.length <= 4 * file.data_bits &&
                   file.data_bits <= 16 * file.length
               ? &princeton_course
               : NULL;
}

const Course *course_named_only(Bytes start, uint64_t size, Likeness *likeness)
{
    for (const Course *const *course = all_courses; *course; course++) {
        *likeness = course_is_only_named(*course) ? (*course)->recognise(start, size) : UNLIKE;
        if (*likeness != UNLIKE)
            return *course;
    }
    return NULL;
}
