/* An analysis as text. */
#pragma once

#include "study/analysis.h"

#include <stdio.h>

/* For people, in their language. */
void report_text(const Analysis *analysis, FILE *out);

/* For programs, the same in every locale. */
void report_json(const Analysis *analysis, FILE *out);
