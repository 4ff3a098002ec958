/* This module turns a setup into the text of a lesson's file, and back. docs/formats.md describes
 * that format. It touches no file, and any thread may call it. */
#pragma once

#include "app/model/setup.h"

#define MAX_LESSON_SOURCE ((size_t)8 * 1024 * 1024)

/* Escapes may double the size of the source, and the codes come on top. */
#define MAX_LESSON_FILE (4 * MAX_LESSON_SOURCE)

bool has_lesson_extension(const char *name);

/* `content` is the source itself: its text, or the bytes of its file. */
GBytes *lesson_write(const Setup *setup, GBytes *content);

/* Assigns *setup, which gets no file, and returns the content. Or else it returns NULL with
 * *problem set, which has this name.
 *
 * `changes` may be NULL. It maps options, such as "rule", to values that replace the lesson's own;
 * that of "code" is the text of the table. */
GBytes *lesson_read(const char *data, size_t size, const char *name, GHashTable *changes,
                    Setup *setup, Problem **problem);
