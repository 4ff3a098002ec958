/* This module writes an analysis as JSON, for other programs. docs/scripting.md lists the keys. */
#pragma once

#include "study/analysis/analysis.h"
#include "study/report/report-kind.h"

#include <stdio.h>

/* Prints the members of the object without its braces, so that the caller can add more. */
void report_json_members(const Analysis *analysis, ReportKind kind, FILE *out);
