#include "base/choice.h"

#include "base/memory.h"

#include <string.h>
#include <strings.h>

int find_choice(const char *const *names, const char *value)
{
    for (int i = 0; names[i]; i++)
        if (strcmp(value, names[i]) == 0)
            return i;
    return -1;
}

static const char *const *row_at(const void *table, size_t place)
{
    const char *const *row = NULL;

    memcpy(&row, (const char *)table + place * sizeof row, sizeof row);
    return row;
}

const void *find_row(const void *table, const char *name)
{
    const char *const *row = NULL;

    for (size_t i = 0; (row = row_at(table, i)); i++)
        if (*row && strcmp(*row, name) == 0)
            break;
    return row;
}

char *list_rows(const void *table, const char *separator)
{
    char *list = NULL;

    for (size_t i = 0; row_at(table, i); i++)
        append_part(&list, separator, copy_string_or_null(*row_at(table, i)));
    return list;
}

static Problem *refuse(const char *option, const char *value, char *choices)
{
    AUTO_FREE char *list = choices;

    return problem_new(PROBLEM_UNKNOWN_CHOICE, .option = option, .subject = value, .choices = list);
}

unsigned parse_choice(const char *option, const char *value, const char *const *names,
                      Problem **problem)
{
    int position = find_choice(names, value);
    char *choices = NULL;

    if (position >= 0)
        return (unsigned)position;
    for (size_t i = 0; names[i]; i++)
        append_part(&choices, ", ", copy_string(names[i]));
    *problem = refuse(option, value, choices);
    return 0;
}

const void *parse_row(const char *option, const char *value, const void *table, Problem **problem)
{
    const void *row = find_row(table, value);

    if (!row)
        *problem = refuse(option, value, list_rows(table, ", "));
    return row;
}

bool is_one_of(const char *text, const char *const *words, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (strcasecmp(text, words[i]) == 0)
            return true;
    return false;
}
