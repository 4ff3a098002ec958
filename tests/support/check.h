/* The C tests' harness. It needs no GLib, so that the library's tests run without it. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Defines a test. The harness runs them in the order of the file, each in an empty folder. */
#define TEST(name)                                                                                 \
    static void name(void);                                                                        \
    __attribute__((constructor)) static void add_##name(void)                                      \
    {                                                                                              \
        check_add(#name, name);                                                                    \
    }                                                                                              \
    static void name(void)

/* A check that fails ends the program, and says where. */
#define CHECK(condition) ((condition) ? (void)0 : check_fail(__FILE__, __LINE__, "%s", #condition))
#define CHECK_INT(found, wanted) check_int(__FILE__, __LINE__, (int64_t)(found), (int64_t)(wanted))
#define CHECK_TEXT(found, wanted) check_text(__FILE__, __LINE__, found, wanted)
#define CHECK_NEAR(found, wanted, within) check_near(__FILE__, __LINE__, found, wanted, within)

/* Compares a string, then frees it. */
#define CHECK_TAKEN(found, wanted) check_taken(__FILE__, __LINE__, found, wanted)

/* Describes the input that is being tried. It is printed if a later check of this test fails. */
__attribute__((format(printf, 1, 2))) void check_note(const char *pattern, ...);

void check_add(const char *name, void (*test)(void));
__attribute__((noreturn, format(printf, 3, 4))) void check_fail(const char *file, int line,
                                                                const char *pattern, ...);
void check_int(const char *file, int line, int64_t found, int64_t wanted);
void check_text(const char *file, int line, const char *found, const char *wanted);
void check_taken(const char *file, int line, char *found, const char *wanted);
void check_near(const char *file, int line, double found, double wanted, double within);
