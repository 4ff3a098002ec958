#include "study/base/choice.h"

#include "base/memory.h"

#include <string.h>

int find_choice(const char *const *names, const char *value)
{
    for (int i = 0; names[i]; i++)
        if (strcmp(value, names[i]) == 0)
            return i;
    return -1;
}

unsigned parse_choice(const char *option, const char *value, const char *const *names,
                      Problem **problem)
{
    int position = find_choice(names, value);

    if (position >= 0)
        return (unsigned)position;

    StringBuilder builder;
    FILE *out = string_builder_open(&builder);
    for (size_t i = 0; names[i]; i++)
        fprintf(out, "%s%s", i > 0 ? ", " : "", names[i]);

    AUTO_FREE char *choices = string_builder_close(&builder);
    *problem =
        problem_new(PROBLEM_UNKNOWN_CHOICE, .option = option, .subject = value, .choices = choices);
    return 0;
}
