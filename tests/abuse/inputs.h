/* The files that the monkey opens, pastes and drops. */
#pragma once

#include <gio/gio.h>

/* Writes them in the current folder. */
void write_inputs(void);

/* It may be damaged, missing or a folder. */
GFile *any_input(void);

/* The path of a file that seems lent by the document portal, so that nothing goes beside it. */
char *lent_path(const char *name);
