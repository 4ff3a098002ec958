/* These are the names in a lesson's key file, and what its reader and its writer share. */
#pragma once

#include <glib.h>

#define LESSON_VERSION 1

#define HEADER_GROUP "Ramure Lesson"
#define SOURCE_GROUP "Source"
#define CODE_GROUP "Code"
#define PAGES_GROUP "Pages"
#define GIVEN_GROUP "Given Codewords"
#define TRIED_GROUP "Tried Codewords"

/* A key ends with this where a key file could not hold its value as a text. */
#define BASE64_ENDING "-base64"

/* These name each SourceKind, BuildMode and CodingMode. Each list ends with NULL. */
extern const char *const source_kind_names[];
extern const char *const build_mode_names[];
extern const char *const coding_mode_names[];

/* It covers every key but its own, and leaves out comments and the ends of lines. */
char *lesson_checksum(GKeyFile *keys);
