/* This module deals with two kinds of file that cannot simply be decompressed: one that was never
 * compressed, and one that is damaged. It waits on the disk. */
#pragma once

#include "sources/courses/decoding.h"

/* The classic format has no signature, so many an ordinary file decodes, to nonsense. This says
 * whether a file would, as far as its name and its start can tell. */
bool only_happens_to_decode(const char *path, const huf_options *options);

/* Does what decode_file() does, but keeps what came out before any damage. The status is still that
 * of the damage. If the report's output size is 0, nothing was kept. */
Decoding salvage_file(const char *source, const char *target, const Course *from,
                      const huf_options *options);
