#include "study/convert/conversion.h"

#include "study/base/memory.h"

#include <string.h>
#include <strings.h>

#define EXTENSION_LENGTH 4

huf_status convert_file(Direction direction, const char *source, const char *target,
                        const huf_options *options, huf_report *report)
{
    return direction == COMPRESS ? huf_compress_file(source, target, options, report)
                                 : huf_decompress_file(source, target, options, report);
}

const char *file_name_of(const char *path)
{
    const char *slash = strrchr(path, '/');

    return slash ? slash + 1 : path;
}

bool has_huf_extension(const char *path)
{
    size_t length = strlen(path);

    return length >= EXTENSION_LENGTH && strcasecmp(path + length - EXTENSION_LENGTH, ".HUF") == 0;
}

static int length_without_huf(const char *path)
{
    return (int)strlen(path) - (has_huf_extension(path) ? EXTENSION_LENGTH : 0);
}

char *output_path(const char *source, Direction direction)
{
    if (direction == COMPRESS)
        return format("%s.HUF", source);
    return format("%.*s.DEC", length_without_huf(source), source);
}

char *proposed_path(const char *source, Direction direction)
{
    if (direction == COMPRESS || !has_huf_extension(source) ||
        strlen(file_name_of(source)) == EXTENSION_LENGTH)
        return output_path(source, direction);
    return format("%.*s", length_without_huf(source), source);
}

/* Returns the last dot before `end`, or `end` if there is none. A dot that starts a name does not
 * start an extension. */
static const char *extension_before(const char *name, const char *end)
{
    const char *dot = memrchr(name, '.', (size_t)(end - name));

    return dot && dot > name ? dot : end;
}

char *numbered_path(const char *path, unsigned number)
{
    const char *name = file_name_of(path);
    const char *extension = extension_before(name, name + strlen(name));

    /* The number goes before the original extension too, so that the file keeps its type when it
     * gets its name back. */
    if (has_huf_extension(extension) || strcmp(extension, ".DEC") == 0)
        extension = extension_before(name, extension);
    return format("%.*s (%u)%s", (int)(extension - path), path, number, extension);
}
