#include "study/convert/conversion.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "sources/size-text.h"

#include <string.h>
#include <sys/vfs.h>

Decoding convert_file(Direction direction, const char *source, const char *target,
                      const Course *from, const huf_options *options)
{
    if (direction == DECOMPRESS)
        return decode_file(source, target, from, options);

    Decoding result = {.report = HUF_REPORT_INIT};
    result.status = huf_compress_file(source, target, options, &result.report);
    return result;
}

const char *file_name_of(const char *path)
{
    const char *slash = strrchr(path, '/');

    return slash ? slash + 1 : path;
}

bool is_name_of_stream(const char *path)
{
    const long proc_file_system = 0x9FA0;
    AUTO_FREE char *folder = format("%.*s.", (int)(file_name_of(path) - path), path);
    struct statfs volume;

    /* /dev/fd is a link into /proc. */
    return strcmp(path, "/dev/stdin") == 0 ||
           (statfs(folder, &volume) == 0 && (long)volume.f_type == proc_file_system);
}

static int length_without_extension(const char *path)
{
    return (int)(strrchr(path, '.') - path);
}

char *output_path(const char *source, Direction direction)
{
    if (direction == COMPRESS)
        return format("%s.HUF", source);
    return has_huf_extension(source) ? format("%.*s.DEC", length_without_extension(source), source)
                                     : format("%s.DEC", source);
}

char *path_before_compression(const char *source)
{
    if (!has_compressed_extension(source) || strrchr(source, '.') == file_name_of(source))
        return NULL;
    return format("%.*s", length_without_extension(source), source);
}

char *proposed_path(const char *source, Direction direction)
{
    char *original = direction == DECOMPRESS ? path_before_compression(source) : NULL;

    return original ? original : output_path(source, direction);
}

/* Returns the last dot before `end`, or `end` if there is none. A dot that starts a name does not
 * start an extension. */
static const char *extension_before(const char *name, const char *end)
{
    const char *dot = memrchr(name, '.', (size_t)(end - name));

    return dot && dot > name ? dot : end;
}

char *marked_path(const char *path, const char *mark)
{
    const char *name = file_name_of(path);
    const char *extension = extension_before(name, name + strlen(name));

    /* The mark goes before the original extension too, so that the file keeps its type when it
     * gets its name back. */
    if (has_compressed_extension(extension) || strcmp(extension, ".DEC") == 0)
        extension = extension_before(name, extension);
    return format("%.*s%s%s", (int)(extension - path), path, mark, extension);
}

char *numbered_path(const char *path, unsigned number)
{
    AUTO_FREE char *mark = format(" (%u)", number);

    return marked_path(path, mark);
}

const char *part_mark(void)
{
    /* Translators: goes in the name of what was saved from a damaged file: “photo (part).jpg”. */
    return _(" (part)");
}

char *describe_result(Direction direction, const huf_report *report)
{
    AUTO_FREE char *sizes = describe_sizes(report->input_size, report->output_size);

    if (direction == DECOMPRESS)
        return copy_string(sizes);

    AUTO_FREE char *saving = describe_saving(report->input_size, report->output_size);
    return format("%s, %s", sizes, saving);
}
