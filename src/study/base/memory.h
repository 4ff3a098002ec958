/* Allocation above the library. As in GLib, running out of memory ends the program, so callers
 * need no check. Every `char *` that a function of this folder returns is the caller's to free. */
#pragma once

#include <stdio.h>
#include <stdlib.h>

#define LENGTH_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Frees a variable when it goes out of scope. */
#define AUTO_FREE __attribute__((cleanup(free_variable)))

static inline void free_variable(void *variable)
{
    free(*(void **)variable);
}

/* Returns its argument, the result of an allocation, unless that is NULL. */
__attribute__((returns_nonnull)) void *allocated(void *memory);

/* The memory is zeroed. */
__attribute__((returns_nonnull)) void *allocate(size_t count, size_t size);
__attribute__((returns_nonnull)) void *reallocate(void *memory, size_t count, size_t size);

__attribute__((returns_nonnull)) char *copy_string(const char *text);
char *copy_string_or_null(const char *text);
__attribute__((returns_nonnull, format(printf, 1, 2))) char *format(const char *pattern, ...);

/* A string that grows as one prints to its stream. */
typedef struct {
    FILE *stream;
    char *text;
    size_t size;
} StringBuilder;

FILE *string_builder_open(StringBuilder *builder);
__attribute__((returns_nonnull)) char *string_builder_close(StringBuilder *builder);
