/* This is `ramure --export`, which writes a drawing or a table to a file, with no window. */
#pragma once

#include "app/command-options.h"

/* Returns a sentence if an option of the export is given without it, or else NULL. */
const char *find_stray_export_option(GVariantDict *options);

ExitStatus command_export(GVariantDict *options, const Source *source);
