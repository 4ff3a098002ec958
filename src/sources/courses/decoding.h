/* This module decompresses a file of any format that Ramure reads. It finds out which that is, by
 * the rules of docs/other-formats.md, before it writes anything. */
#pragma once

#include "base/bytes.h"
#include "base/problem.h"
#include "sources/courses/course.h"

/* This says how a decoding went. */
typedef struct {
    huf_status status;
    huf_report report;
    const Course *course;      /* the format in which the file was read, or that it was named as */
    const Course *alternative; /* another in which it is sound too, with other contents */
    const Course *resembled; /* it was read as classic, but may be a damaged file of this course */
    uint64_t excess_bits;    /* what another course's tree takes beyond the optimum */
    bool is_own;             /* Ramure itself would write it, so it is beyond doubt */
} Decoding;

/* These are the parts of a file that the programs show. The caller frees the tree and the start. */
typedef struct {
    huf_tree *tree; /* weighted by the decoded counts; NULL after an error, or if it has none */
    Bytes start;
    uint64_t size;
} StoredParts;

/* `from` forces a format, unless it is NULL. The name of the file settles one rare tie. It,
 * the sink, the options and the parts may each be NULL. */
Decoding decode_stream(const huf_source *source, const char *name, const huf_sink *sink,
                       const Course *from, const huf_options *options, StoredParts *parts);

/* Does the same from one path to another, as safely as huf_decompress_file(). */
Decoding decode_file(const char *source, const char *target, const Course *from,
                     const huf_options *options);

/* Returns the error or the warning under these names, or NULL. */
Problem *decoding_problem(const Decoding *decoding, const char *name, const char *target);

/* Returns the format in which a file that may be damaged is best explained. */
const Course *decoding_likeliest_course(const Decoding *decoding);
