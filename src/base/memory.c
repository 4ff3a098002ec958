#include "base/memory.h"

#include "base/i18n.h"

#include <stdarg.h>
#include <string.h>

void *check_allocation(void *memory)
{
    if (!memory) {
        fprintf(stderr, "%s\n", _("There is not enough memory."));
        _Exit(EXIT_FAILURE);
    }
    return memory;
}

void *allocate(size_t count, size_t size)
{
    return check_allocation(calloc(count > 0 ? count : 1, size));
}

void *reallocate(void *memory, size_t count, size_t size)
{
    return check_allocation(reallocarray(memory, count > 0 ? count : 1, size));
}

void *grow_array(void *array, size_t *capacity, size_t count, size_t size)
{
    if (array && count <= *capacity)
        return array;
    *capacity = 2 * count + 16;
    return reallocate(array, *capacity, size);
}

char *copy_string(const char *text)
{
    return check_allocation(strdup(text));
}

char *copy_string_or_null(const char *text)
{
    return text ? copy_string(text) : NULL;
}

char *format(const char *pattern, ...)
{
    va_list arguments;
    char *text = NULL;

    va_start(arguments, pattern);
    int length = vasprintf(&text, pattern, arguments);
    va_end(arguments);
    return check_allocation(length < 0 ? NULL : text);
}

char *format_unchecked(const char *pattern, ...) __attribute__((alias("format")));

void append_part(char **text, const char *separator, char *part)
{
    if (!*text || !part) {
        *text = *text ? *text : part;
        return;
    }

    AUTO_FREE char *before = *text;
    *text = format("%s%s%s", before, separator, part);
    free(part);
}

void append_sentence(char **text, char *sentence)
{
    append_part(text, " ", sentence);
}

FILE *string_builder_open(StringBuilder *builder)
{
    *builder = (StringBuilder){0};
    builder->stream = check_allocation(open_memstream(&builder->text, &builder->size));
    return builder->stream;
}

char *string_builder_close(StringBuilder *builder)
{
    int failed = ferror(builder->stream);

    failed |= fclose(builder->stream);
    return check_allocation(failed ? NULL : builder->text);
}
