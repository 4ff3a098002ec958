/* These are the tables of a report. Each is worded for the reader that its format has. */
#pragma once

#include "base/text/text-table.h"
#include "code/code.h"

/* The kinds of report that `huf codes --show` offers. */
typedef enum {
    REPORT_CODES,     /* the table of the codes */
    REPORT_NODES,     /* the table of the nodes */
    REPORT_STEPS,     /* the steps that build the tree */
    REPORT_MESSAGE,   /* a message and its bits, which message_print() prints */
    REPORT_WORKING,   /* the table of a correction, and its formulas */
    REPORT_REDUCTION, /* the sorted weights after each join */
} ReportKind;

/* Returns the table of any kind of report but a message. For CSV its titles are fixed keys. For CSV
 * and ODS its numbers are plain. */
TextTable report_table(const Code *code, ReportKind kind, Format form);

/* Returns the figures of the working, each with its formula and its calculation. */
TextTable report_formulas(const Code *code, Format form);
