/* This module allocates memory and builds strings for all the code outside libhuf. As in GLib,
 * running out of memory ends the program, so callers need no check.
 *
 * Throughout, a `char *` that a function returns is the caller's to free, and a `const char *`
 * is not. */
#pragma once

#include <stdio.h>
#include <stdlib.h>

#define LENGTH_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Declares a pointer whose memory is freed when it goes out of scope. */
#define AUTO_FREE __attribute__((cleanup(free_variable)))

static inline void free_variable(void *variable)
{
    free(*(void **)variable);
}

/* Returns `memory`, which another allocator gave, or ends the program if that is NULL. */
__attribute__((returns_nonnull)) void *check_allocation(void *memory);

/* Returns zeroed memory for `count` elements of `size` bytes. The count may be 0. */
__attribute__((returns_nonnull)) void *allocate(size_t count, size_t size);

/* Resizes the memory to `count` elements. The part that it gains is not zeroed. */
__attribute__((returns_nonnull)) void *reallocate(void *memory, size_t count, size_t size);

/* Returns the array with room for `count` elements. It doubles, so that adding them one by one
 * takes linear time. The array starts as NULL, with a capacity of 0. */
__attribute__((returns_nonnull)) void *grow_array(void *array, size_t *capacity, size_t count,
                                                  size_t size);

__attribute__((returns_nonnull)) char *copy_string(const char *text);
char *copy_string_or_null(const char *text);

/* Returns a new string that holds what printf() would print. */
__attribute__((returns_nonnull, format(printf, 1, 2))) char *format(const char *pattern, ...);

/* Does the same with a pattern from a table, which the compiler cannot check. */
__attribute__((returns_nonnull)) char *format_unchecked(const char *pattern, ...);

/* Appends a part to a text, after a separator, and frees the part. Either may be NULL. */
void append_part(char **text, const char *separator, char *part);

/* Does the same with a space between them. */
void append_sentence(char **text, char *sentence);

/* A string builder is a string that grows as one prints to its stream. */
typedef struct {
    FILE *stream;
    char *text;
    size_t size;
} StringBuilder;

/* Starts an empty string, and returns the stream to print to. The builder must not move until it is
 * closed. */
FILE *string_builder_open(StringBuilder *builder);

/* Closes the stream, and returns all that was printed to it. Its length is then in `size`. */
__attribute__((returns_nonnull)) char *string_builder_close(StringBuilder *builder);
