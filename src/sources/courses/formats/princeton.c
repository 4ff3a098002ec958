/* Princeton's format has no signature. Its tree is the classic one, followed by the number of bytes
 * in the original, and then by their codes. course-clues.c says how its files are told from
 * Ramure's. */
#include "sources/courses/course-header.h"

#include "base/i18n.h"

static void read_header(HeaderReader *reader)
{
    header_read_tree(reader);
    reader->header.length = header_read_field(reader, FIELD_LENGTH, 32);
}

const Course princeton_course = {
    .name = "princeton",
    .label = "Princeton",
    .title = N_("Princeton’s format"),
    .read_header = read_header,
    .end = END_BY_LENGTH,
};
