/* These read the options of `ramure` once GLib has parsed them, and print what is wrong. */
#pragma once

#include "sources/source-arguments.h"

#include <gio/gio.h>

/* The process that was started reads the file of --code, and passes its text on under this key. */
#define CODE_TEXT "code-text"

bool has_option(GVariantDict *options, const char *name);

/* Returns NULL for an option that is not given. */
const char *option_value(GVariantDict *options, const char *name);

/* `file` is the one that the command line names, or NULL. */
SourceArguments source_options(GVariantDict *options, const char *file);

/* The source borrows from both of the others. */
Problem *parse_source_options(GVariantDict *options, SourceArguments *given, Source *source);

/* Does what file_save() does, and leaves nothing behind if a signal ends the program meanwhile. */
Problem *save_unless_interrupted(GBytes *bytes, const char *source_path, const char *path);

/* The last two return the exit status that is due. A NULL problem prints nothing. */
void print_message(const char *sentence);
ExitStatus print_error(const char *sentence);
ExitStatus print_problem(const Problem *problem);
