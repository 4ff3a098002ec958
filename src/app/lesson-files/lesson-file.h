/* This module saves and opens the files of lessons. It waits on the disk, on any thread. */
#pragma once

#include "app/lesson-files/lesson-format.h"

/* Returns the text of a setup's lesson, or NULL with *problem set. It reads the setup's file, or
 * else its source's path, unless there is a typed text. */
GBytes *lesson_of_setup(const Setup *setup, const huf_options *options, Problem **problem);

/* Writes the file whole or not at all, and never onto its source. */
Problem *lesson_save(const Setup *setup, const char *path, const huf_options *options);

/* Returns the text of a lesson's file, or NULL with *problem set. */
GBytes *lesson_file_read(const char *path, const char *name, const huf_options *options,
                         Problem **problem);

/* Assigns *setup, as lesson_read() does. A file that is inside the lesson becomes a private copy,
 * which is removed with the last reference to its GFile. */
Problem *lesson_open(GBytes *lesson, const char *name, GHashTable *changes, Setup *setup);

/* These two touch no file. The first returns a name to offer, and the second says where one went.
 */
char *propose_lesson_name(const Setup *setup);
char *describe_saved_lesson(const char *path);
