/* Implements marks_list(), which decides what is checked against what. */
#include "study/marking/marks.h"

#include "base/memory.h"
#include "base/text/utf8.h"
#include "study/marking/check.h"
#include "study/marking/students.h"

#include <string.h>
#include <sys/stat.h>
#include <zlib.h>

char *original_beside(const char *path)
{
    char *original = path ? path_before_compression(path) : NULL;
    struct stat info;

    if (original && stat(original, &info) == 0 && S_ISREG(info.st_mode) &&
        (uint64_t)info.st_size <= MAX_CHECKED_BYTES)
        return original;
    free(original);
    return NULL;
}

static void add_path(Marks *marks, const char *path, const MarkingRequest *request,
                     const Originals *originals, const huf_options *options)
{
    FileList list = list_compressed_files(path, request, options);
    AUTO_PROBLEM *nothing = problem_new(PROBLEM_NOTHING_TO_DECOMPRESS);

    if (list.count == 0)
        marks_add(marks, path)->finding = finding_of_problem(nothing);
    for (size_t i = 0; i < list.count; i++) {
        Mark *mark = add_listed_file(marks, &list.files[i], originals);
        bool is_inside = path && strcmp(path, mark->path) != 0;

        if (path)
            mark->name_start = (size_t)(is_inside && request->path_count == 1
                                            ? path_inside(path, mark->path) - mark->path
                                            : file_name_of(path) - path);
        if (request->against == AGAINST_NEIGHBOURS)
            mark->original = original_beside(mark->path);
        else if (request->against == AGAINST_PATH && !originals)
            mark->original = copy_string_or_null(request->original);
    }
    file_list_clear(&list);
}

static bool names_only_folders(const MarkingRequest *request)
{
    for (size_t i = 0; i < request->path_count; i++)
        if (!is_folder(request->paths[i]))
            return false;
    return request->enters_folders && request->path_count > 0;
}

static void add_paths(Marks *marks, const MarkingRequest *request, const Originals *originals,
                      const huf_options *options)
{
    if (originals && names_only_folders(request))
        add_students(marks, request, originals, options);

    bool has_students = marks->count > 0;
    for (size_t i = 0; i < request->path_count && !has_students && marks->count <= MAX_MARKS; i++)
        add_path(marks, request->paths[i], request, originals, options);
    if (marks->count > MAX_MARKS)
        marks->problem = problem_new(PROBLEM_TOO_MANY_TO_CHECK, .limit = MAX_MARKS);
}

static void add_paths_by_name(Marks *marks, const MarkingRequest *request,
                              const huf_options *options)
{
    Originals originals;

    marks->problem = originals_list(&originals, request, options);
    if (!marks->problem) {
        marks->columns = allocate(originals.count, sizeof *marks->columns);
        for (; marks->column_count < originals.count; marks->column_count++)
            marks->columns[marks->column_count] =
                utf8_printable(originals.names[marks->column_count]);
        add_paths(marks, request, &originals, options);
    }
    originals_clear(&originals);
}

/* A program may set the time of modification back, but not that of the change of status. A folder's
 * own times say nothing: they change with any file in it. */
static void stamp_path(Marks *marks, const char *path)
{
    struct stat info = {0};

    if (!path)
        return;
    if (stat(path, &info) != 0 || S_ISDIR(info.st_mode))
        info = (struct stat){.st_mode = info.st_mode};

    int64_t facts[] = {info.st_mode,         info.st_size,        info.st_mtim.tv_sec,
                       info.st_mtim.tv_nsec, info.st_ctim.tv_sec, info.st_ctim.tv_nsec};
    marks->stamp = (uint32_t)crc32(marks->stamp, (const uint8_t *)path, (unsigned)strlen(path));
    marks->stamp = (uint32_t)crc32(marks->stamp, (const uint8_t *)facts, sizeof facts);
}

Marks *marks_list(const MarkingRequest *request, const huf_options *options)
{
    Marks *marks = marks_new();
    const char *original = request->against == AGAINST_PATH ? request->original : NULL;

    if (is_folder(original))
        add_paths_by_name(marks, request, options);
    else
        add_paths(marks, request, NULL, options);
    stamp_path(marks, original);
    for (size_t i = 0; i < marks->count && !work_is_cancelled(options); i++) {
        stamp_path(marks, marks->marks[i].path);
        stamp_path(marks, marks->marks[i].original);
    }
    return marks;
}
