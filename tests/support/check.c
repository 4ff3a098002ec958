#include "check.h"

#include <ftw.h>
#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define MAX_TESTS 100

static struct {
    const char *name;
    void (*run)(void);
} tests[MAX_TESTS];
static size_t test_count;
static char note[1000];

void check_add(const char *name, void (*test)(void))
{
    CHECK(test_count < MAX_TESTS);
    tests[test_count].name = name;
    tests[test_count++].run = test;
}

void check_note(const char *pattern, ...)
{
    va_list arguments;
    va_start(arguments, pattern);
    vsnprintf(note, sizeof note, pattern, arguments);
    va_end(arguments);
}

void check_fail(const char *file, int line, const char *pattern, ...)
{
    va_list arguments;
    printf("FAILED\n%s:%d: ", file, line);
    va_start(arguments, pattern);
    vprintf(pattern, arguments);
    va_end(arguments);
    printf("\n");
    if (*note)
        printf("The input was: %s\n", note);
    fflush(stdout);
    _Exit(EXIT_FAILURE);
}

void check_int(const char *file, int line, int64_t found, int64_t wanted)
{
    if (found != wanted)
        check_fail(file, line, "found %" PRId64 ", wanted %" PRId64, found, wanted);
}

void check_text(const char *file, int line, const char *found, const char *wanted)
{
    if (!found || strcmp(found, wanted) != 0)
        check_fail(file, line, "found \"%s\", wanted \"%s\"", found ? found : "(NULL)", wanted);
}

void check_taken(const char *file, int line, char *found, const char *wanted)
{
    check_text(file, line, found, wanted);
    free(found);
}

void check_near(const char *file, int line, double found, double wanted, double within)
{
    if (!(fabs(found - wanted) <= within))
        check_fail(file, line, "found %.10g, wanted %.10g", found, wanted);
}

static int remove_entry(const char *path, const struct stat *info, int kind, struct FTW *place)
{
    (void)info, (void)kind, (void)place;
    return remove(path);
}

int main(int argc, char **argv)
{
    size_t run_count = 0;
    for (size_t i = 0; i < test_count; i++) {
        char folder[] = "/tmp/ramure-test-XXXXXX";
        if (argc > 1 && !strstr(tests[i].name, argv[1]))
            continue;
        CHECK(mkdtemp(folder) && chdir(folder) == 0);
        printf("%s ... ", tests[i].name);
        fflush(stdout);
        *note = '\0';
        tests[i].run();
        printf("ok\n");
        CHECK(chdir("/") == 0 && nftw(folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS) == 0);
        run_count++;
    }
    return run_count > 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
