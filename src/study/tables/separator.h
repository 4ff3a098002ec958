/* This module makes the reader's first decision: how a text is cut into cells. A separator that
 * every row has is the separator, whatever then turns out to be wrong with a cell. */
#pragma once

#include "sources/tables/cells/sheet.h"
#include "sources/tables/table-kind.h"

/* Returns a sheet to clear. It has no row if the text is blank, or the work was cancelled. */
Sheet cut_at_separator(const TableKind *kind, const char *text, const huf_options *options);
