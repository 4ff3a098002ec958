/* The kinds of report that `huf codes --show` offers. The text and the JSON writers share them. */
#pragma once

typedef enum {
    REPORT_CODES,   /* the table of the codes */
    REPORT_NODES,   /* the table of the nodes */
    REPORT_STEPS,   /* the steps that build the tree */
    REPORT_MESSAGE, /* a message and its bits, which report-message.h prints */
} ReportKind;
