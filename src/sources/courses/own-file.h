/* This module tells a file that Ramure itself would write from one that merely decodes. Such a file
 * is Ramure's, whatever else its bits could spell. */
#pragma once

#include <huf.h>

/* Takes the report of a reading in Ramure's formats that gave HUF_OK, and the tree that it found,
 * weighted by the decoded counts. The tree may be NULL for the checked format. */
bool is_own_file(const huf_report *report, const huf_tree *tree);
