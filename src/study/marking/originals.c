#include "study/marking/originals.h"

#include "base/memory.h"
#include "base/text/accents.h"
#include "study/convert/file-list.h"

#include <string.h>
#include <strings.h>
#include <sys/stat.h>

const char *path_inside(const char *folder, const char *path)
{
    path += strlen(folder);
    return path + (*path == '/');
}

bool is_folder(const char *path)
{
    struct stat info;

    return path && stat(path, &info) == 0 && S_ISDIR(info.st_mode);
}

bool is_same_folder(const char *first, const char *second)
{
    struct stat a;
    struct stat b;

    return stat(first, &a) == 0 && stat(second, &b) == 0 && a.st_dev == b.st_dev &&
           a.st_ino == b.st_ino;
}

/* A teacher may keep the class's folder among the originals. */
static bool is_students_own(const char *path, const MarkingRequest *request)
{
    AUTO_FREE char *folder = copy_string(path);
    const char *top = path_inside(request->original, folder);

    for (char *slash = strrchr(top, '/'); slash; slash = strrchr(top, '/')) {
        *slash = '\0';
        for (size_t i = 0; request->enters_folders && i < request->path_count; i++)
            if (request->paths[i] && is_same_folder(request->paths[i], folder))
                return true;
    }
    return false;
}

Problem *originals_list(Originals *originals, const MarkingRequest *request,
                        const huf_options *options)
{
    FileList list = {COMPRESS, .enters_folders = true, .keeps_repeats = true, .limit = MAX_MARKS,
                     .options = options};
    Problem *problem = NULL;

    file_list_add(&list, request->original);
    *originals =
        (Originals){allocate(list.count, sizeof(char *)), allocate(list.count, sizeof(char *)), 0};
    for (size_t i = 0; i < list.count && !problem; i++) {
        const ListedFile *file = &list.files[i];

        if (has_compressed_extension(file->path) || is_students_own(file->path, request))
            continue;
        problem = listed_file_problem(file, file->path);
        originals->names[originals->count] =
            compose_accents(path_inside(request->original, file->path));
        originals->paths[originals->count++] = copy_string(file->path);
    }
    if (!problem && list.count > MAX_MARKS)
        problem = problem_new(PROBLEM_TOO_MANY_TO_CHECK, .limit = MAX_MARKS);
    if (!problem && originals->count == 0)
        problem = problem_new(PROBLEM_NO_ORIGINALS, .file = request->original);
    file_list_clear(&list);
    return problem;
}

void originals_clear(Originals *originals)
{
    for (size_t i = 0; i < originals->count; i++) {
        free(originals->paths[i]);
        free(originals->names[i]);
    }
    free(originals->paths);
    free(originals->names);
}

typedef enum {
    MATCH_NONE,
    MATCH_WITHOUT_EXTENSION,
    MATCH_IN_ANY_CASE,
    MATCH_NAME,
    MATCH_FOLDERS_TOO, /* it grows with the length of the part that matches */
} Match;

static size_t match(const char *original, const char *wanted)
{
    const char *name = file_name_of(original);
    const char *wanted_name = file_name_of(wanted);
    const char *dot = strrchr(name, '.');
    size_t length = strlen(original);
    size_t wanted_length = strlen(wanted);

    if (strcmp(name, wanted_name) == 0)
        return length <= wanted_length && strcmp(wanted + wanted_length - length, original) == 0 &&
                       (length == wanted_length || wanted[wanted_length - length - 1] == '/')
                   ? MATCH_FOLDERS_TOO + length
                   : MATCH_NAME;
    if (strcasecmp(name, wanted_name) == 0)
        return MATCH_IN_ANY_CASE;
    return dot && strlen(wanted_name) == (size_t)(dot - name) &&
                   strncasecmp(name, wanted_name, (size_t)(dot - name)) == 0
               ? MATCH_WITHOUT_EXTENSION
               : MATCH_NONE;
}

size_t originals_match(const Originals *originals, const char *path, size_t *index)
{
    AUTO_FREE char *composed = path ? compose_accents(path) : NULL;
    AUTO_FREE char *wanted = path ? path_before_compression(composed) : NULL;
    size_t best = MATCH_NONE;
    size_t count = 0;

    for (size_t i = 0; wanted && i < originals->count; i++) {
        size_t quality = match(originals->names[i], wanted);

        if (quality > best) {
            best = quality;
            count = 0;
            *index = i;
        }
        count += quality == best && best != MATCH_NONE;
    }
    return count;
}
