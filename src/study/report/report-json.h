/* This module writes an analysis as JSON, for other programs. docs/scripting.md lists the keys. */
#pragma once

#include "study/report/report.h"

/* Prints the members of the object without its braces, so that the caller can add more. */
void report_json_members(const Analysis *analysis, Show show, FILE *out);
