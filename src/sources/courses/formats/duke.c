/* In Duke's format the tree follows the signature. Its leaves take 9 bits, for END_SYMBOL. */
#include "sources/courses/course-header.h"

#include "base/i18n.h"

const Course duke_course = {
    .name = "duke",
    .label = "Duke",
    .title = N_("Duke’s format"),
    .signatures = {0xFACE8201},
    .read_header = header_read_tree,
    .end = END_BY_SYMBOL,
};
