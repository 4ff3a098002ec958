/* These are the uses of a lesson's file that need no window: as a source, and `ramure --save`. */
#pragma once

#include "app/command-options.h"
#include "app/model/setup.h"

bool is_lesson_source(const Source *source);

/* Returns the options that change a lesson, as lesson_read() takes them. */
GHashTable *lesson_changes(GVariantDict *options);

/* Assigns *setup the source that the options give, or the lesson that this is, with the messages of
 * --message and --decode. Its source can then be read, through its path or its text. */
Problem *command_setup(GVariantDict *options, const Source *source, Setup *setup);

ExitStatus command_save(GVariantDict *options, const Source *source);
