/* A report is an analysis written out as text, as `huf codes` prints it. It shows the table of the
 * codes, the table of the nodes, or the steps that build the tree. */
#pragma once

#include "base/text/text-table.h"
#include "study/analysis/analysis.h"
#include "study/report/report-kind.h"

/* Prints a report. Text, Markdown and LaTeX are for people, in their language. JSON and CSV are for
 * programs, and their keys and numbers are the same in every locale. DOT is always the tree, and in
 * LaTeX a tree that is small enough follows the codes. */
void report_print(const Analysis *analysis, ReportKind kind, Format form, FILE *out);
