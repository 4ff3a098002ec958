/* An analysis for programs. docs/scripting.md lists the keys. */
#pragma once

#include "study/report/report.h"

/* The members of the object, without its braces. */
void report_json_members(const Analysis *analysis, Show show, FILE *out);
