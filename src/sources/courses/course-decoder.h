/* This module decodes the codes of another course's file, in one pass and in bounded memory.
 * libhuf's decoders cannot serve: they know no symbol but the bytes, and stop only at the end. */
#pragma once

#include "sources/courses/course-header.h"

/* Decodes a file whose header is sound. The source gives the whole file, header included, and a
 * NULL sink discards the output. If the options have HUF_SKIP_FIT, that is all. Otherwise the
 * header's tree gets the decoded counts as its weights, and HUF_WARNING_TREE_MISFIT says that it is
 * not optimal for them, by *excess_bits. */
huf_status course_decode(const CourseHeader *header, const huf_source *source, const huf_sink *sink,
                         const huf_options *options, huf_report *report, uint64_t *excess_bits);
