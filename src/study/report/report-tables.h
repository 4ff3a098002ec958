/* These are the tables of a report. Each is worded for the reader that its format has. */
#pragma once

#include "study/report/report.h"

/* Returns the table of any kind of report but a message. For CSV its titles are fixed keys. For CSV
 * and ODS its numbers are plain. */
TextTable report_table(const Code *code, ReportKind kind, Format form);

/* Returns the figures of the working, each with its formula and its calculation. */
TextTable report_formulas(const Code *code, Format form);
